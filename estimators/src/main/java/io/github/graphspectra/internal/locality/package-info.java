/** Internal: where on the graph two signals share a range of frequencies. */
@NullMarked
package io.github.graphspectra.internal.locality;

import org.jspecify.annotations.NullMarked;
