/** How data and work reach the executors, and how failures come back. */
@NullMarked
package io.github.graphspectra.spark.internal.transport;

import org.jspecify.annotations.NullMarked;
