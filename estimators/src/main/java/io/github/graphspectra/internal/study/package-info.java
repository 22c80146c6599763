/** Internal: pools the correlations of many samples over subjects, and compares groups of those. */
@NullMarked
package io.github.graphspectra.internal.study;

import org.jspecify.annotations.NullMarked;
