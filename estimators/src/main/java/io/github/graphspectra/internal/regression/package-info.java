/** How much of a map some predictors explain, with its tests and the predictors' shares. */
@NullMarked
package io.github.graphspectra.internal.regression;

import org.jspecify.annotations.NullMarked;
