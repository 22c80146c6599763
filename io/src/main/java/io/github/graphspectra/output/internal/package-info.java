/** Internal: files that appear whole or not at all. */
@NullMarked
package io.github.graphspectra.output.internal;

import org.jspecify.annotations.NullMarked;
