/** Random signals whose true spectra are known. */
@NullMarked
package io.github.graphspectra.simulation;

import org.jspecify.annotations.NullMarked;
