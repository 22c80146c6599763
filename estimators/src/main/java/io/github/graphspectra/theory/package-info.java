/** What a true spectrum implies: covariances, and the errors of its estimators. */
@NullMarked
package io.github.graphspectra.theory;

import org.jspecify.annotations.NullMarked;
