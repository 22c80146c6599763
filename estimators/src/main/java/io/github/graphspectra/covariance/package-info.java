/** Internal: sample covariance matrices, plain and windowed. */
@NullMarked
package io.github.graphspectra.covariance;

import org.jspecify.annotations.NullMarked;
