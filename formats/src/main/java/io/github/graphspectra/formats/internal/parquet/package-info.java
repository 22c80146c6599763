/** Apache Parquet, as text for the reader of tables. */
@NullMarked
package io.github.graphspectra.formats.internal.parquet;

import org.jspecify.annotations.NullMarked;
