/** Internal: control of the false discovery rate over many tests. */
@NullMarked
package io.github.graphspectra.internal.significance;

import org.jspecify.annotations.NullMarked;
