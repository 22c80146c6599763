/** Internal: functions of a sparse operator by Chebyshev polynomials, with no eigenvectors. */
@NullMarked
package io.github.graphspectra.internal.chebyshev;

import org.jspecify.annotations.NullMarked;
