/** Internal: an order and random bits that follow the nodes' labels, not their places in a file. */
@NullMarked
package io.github.graphspectra.label;

import org.jspecify.annotations.NullMarked;
