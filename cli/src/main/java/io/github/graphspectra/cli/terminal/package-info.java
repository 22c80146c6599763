/** What the user sees: results, notes, warnings and the progress bar. */
@NullMarked
package io.github.graphspectra.cli.terminal;

import org.jspecify.annotations.NullMarked;
