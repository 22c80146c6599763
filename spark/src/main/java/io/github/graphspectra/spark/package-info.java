/** Comparisons of maps on Apache Spark. */
@NullMarked
package io.github.graphspectra.spark;

import org.jspecify.annotations.NullMarked;
