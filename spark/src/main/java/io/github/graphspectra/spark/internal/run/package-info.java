/** The steps of a comparison as Spark jobs. */
@NullMarked
package io.github.graphspectra.spark.internal.run;

import org.jspecify.annotations.NullMarked;
