/** Internal: files that appear whole or not at all. */
@NullMarked
package io.github.graphspectra.output.file;

import org.jspecify.annotations.NullMarked;
