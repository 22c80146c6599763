/** Internal: what a sample of signals is worth: covariances and degrees of freedom. */
@NullMarked
package io.github.graphspectra.internal.sampling;

import org.jspecify.annotations.NullMarked;
