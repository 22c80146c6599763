/** Matrices that stay in their files, and their use as graphs, positions and maps. */
@NullMarked
package io.github.graphspectra.formats.internal.matrix;

import org.jspecify.annotations.NullMarked;
