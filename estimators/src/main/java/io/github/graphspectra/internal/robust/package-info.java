/** Internal: Huber's fit of a spectrum to a covariance matrix, which wild readings cannot swamp. */
@NullMarked
package io.github.graphspectra.internal.robust;

import org.jspecify.annotations.NullMarked;
