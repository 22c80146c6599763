/** Internal: opens a file within the size limits, and tells its format and encoding. */
@NullMarked
package io.github.graphspectra.io.internal.source;

import org.jspecify.annotations.NullMarked;
