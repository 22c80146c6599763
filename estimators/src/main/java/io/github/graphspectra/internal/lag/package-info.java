/** Internal: the cross-correlation of two whole series, which sees delays beyond a segment. */
@NullMarked
package io.github.graphspectra.internal.lag;

import org.jspecify.annotations.NullMarked;
