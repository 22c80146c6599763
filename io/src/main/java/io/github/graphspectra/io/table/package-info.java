/** Opens files and streams their text as rows of cells, whatever the dialect. */
@NullMarked
package io.github.graphspectra.io.table;

import org.jspecify.annotations.NullMarked;
