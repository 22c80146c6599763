/**
 * Internal: orders, groups and random bits of nodes that do not depend on their places in a file.
 */
@NullMarked
package io.github.graphspectra.internal.nodes;

import org.jspecify.annotations.NullMarked;
