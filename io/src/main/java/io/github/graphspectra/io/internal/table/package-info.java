/** Internal: streams text and workbooks as rows of cells, whatever the dialect. */
@NullMarked
package io.github.graphspectra.io.internal.table;

import org.jspecify.annotations.NullMarked;
