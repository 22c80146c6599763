/** Internal: lists of primitives and of categories, which grow as a file is read. */
@NullMarked
package io.github.graphspectra.io.internal.list;

import org.jspecify.annotations.NullMarked;
