/** What a library implements to add a file format. Start at {@code FileFormat}. */
@NullMarked
package io.github.graphspectra.io.spi;

import org.jspecify.annotations.NullMarked;
