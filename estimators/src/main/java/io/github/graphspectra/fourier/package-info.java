/** Shift operators, their Fourier bases and the graph Fourier transform. */
@NullMarked
package io.github.graphspectra.fourier;

import org.jspecify.annotations.NullMarked;
