/** Internal: the fast Fourier transform. */
@NullMarked
package io.github.graphspectra.internal.fft;

import org.jspecify.annotations.NullMarked;
