/** Reads graphs and signals from the files that users have, and writes them as CSV. */
@NullMarked
package io.github.graphspectra.io;

import org.jspecify.annotations.NullMarked;
