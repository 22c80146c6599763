/** Takes graphs from JGraphT, which must then be on the path. */
@NullMarked
package io.github.graphspectra.io.jgrapht;

import org.jspecify.annotations.NullMarked;
