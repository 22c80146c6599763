/** How the Python and R packages hand over their objects, and how the rows of those are matched. */
@NullMarked
package io.github.graphspectra.cli.exchange;

import org.jspecify.annotations.NullMarked;
