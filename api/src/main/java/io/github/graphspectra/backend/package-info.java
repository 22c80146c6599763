/** The SPI that a linear-algebra library implements, and how one is found, chosen and checked. */
@NullMarked
package io.github.graphspectra.backend;

import org.jspecify.annotations.NullMarked;
