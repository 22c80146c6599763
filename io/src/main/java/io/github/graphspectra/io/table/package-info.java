/** Internal: streams text and workbooks as rows of cells, whatever the dialect. */
@NullMarked
package io.github.graphspectra.io.table;

import org.jspecify.annotations.NullMarked;
