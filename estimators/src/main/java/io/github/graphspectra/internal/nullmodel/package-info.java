/** The model of an unrelated map, and the distribution of a correlation under it. */
@NullMarked
package io.github.graphspectra.internal.nullmodel;

import org.jspecify.annotations.NullMarked;
