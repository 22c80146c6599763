/** Internal: spectra as sums over bands, eigenspaces and segments, and sample covariances. */
@NullMarked
package io.github.graphspectra.internal.sums;

import org.jspecify.annotations.NullMarked;
