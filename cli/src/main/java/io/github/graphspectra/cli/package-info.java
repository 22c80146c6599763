/** The graphspectra command: one thin class for each subcommand. */
@NullMarked
package io.github.graphspectra.cli;

import org.jspecify.annotations.NullMarked;
