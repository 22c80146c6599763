/** The Spark side of the command line. */
@NullMarked
package io.github.graphspectra.spark.internal.cli;

import org.jspecify.annotations.NullMarked;
