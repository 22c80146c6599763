/** One analysis from data to spectrum, and its summary in plain words. */
@NullMarked
package io.github.graphspectra.cli.analysis;

import org.jspecify.annotations.NullMarked;
