/** Dense, sparse and complex matrices, as plain containers of numbers. */
@NullMarked
package io.github.graphspectra.matrix;

import org.jspecify.annotations.NullMarked;
