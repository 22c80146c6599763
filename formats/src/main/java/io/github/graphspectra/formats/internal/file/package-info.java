/** What every reader needs of its file: io's parsers and limits, the selector, and names. */
@NullMarked
package io.github.graphspectra.formats.internal.file;

import org.jspecify.annotations.NullMarked;
