/** Maps from files or rows, and pairs as rows or Parquet. */
@NullMarked
package io.github.graphspectra.spark.internal.table;

import org.jspecify.annotations.NullMarked;
