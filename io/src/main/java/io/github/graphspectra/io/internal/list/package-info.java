/** Internal: lists of primitives that grow as a file is read. */
@NullMarked
package io.github.graphspectra.io.internal.list;

import org.jspecify.annotations.NullMarked;
