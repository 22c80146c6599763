/** Values measured on the nodes of a graph. */
@NullMarked
package io.github.graphspectra.signal;

import org.jspecify.annotations.NullMarked;
