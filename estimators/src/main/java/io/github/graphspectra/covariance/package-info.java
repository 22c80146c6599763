/** Sample covariance matrices, plain and windowed. Internal. */
@NullMarked
package io.github.graphspectra.covariance;

import org.jspecify.annotations.NullMarked;
