/** Internal: offline HTML pages of text, tables, charts and maps of a graph. */
@NullMarked
package io.github.graphspectra.report.internal.page;

import org.jspecify.annotations.NullMarked;
