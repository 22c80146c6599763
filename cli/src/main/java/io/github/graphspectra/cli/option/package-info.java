/** The groups of options that commands share, and the checks on them. */
@NullMarked
package io.github.graphspectra.cli.option;

import org.jspecify.annotations.NullMarked;
