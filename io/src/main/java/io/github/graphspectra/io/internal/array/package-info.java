/** Internal: reads the binary arrays of MATLAB and NumPy. */
@NullMarked
package io.github.graphspectra.io.internal.array;

import org.jspecify.annotations.NullMarked;
