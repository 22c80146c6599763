/** Reads graphs and signals from the files that users have. */
@NullMarked
package io.github.graphspectra.io;

import org.jspecify.annotations.NullMarked;
