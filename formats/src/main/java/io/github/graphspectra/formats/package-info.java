/** Readers for the files of particular fields. */
@NullMarked
package io.github.graphspectra.formats;

import org.jspecify.annotations.NullMarked;
