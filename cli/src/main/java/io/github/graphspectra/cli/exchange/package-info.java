/** The binary form in which the Python and R packages hand over their arrays. */
@NullMarked
package io.github.graphspectra.cli.exchange;

import org.jspecify.annotations.NullMarked;
