/** Files of bare arrays: NumPy's .npz and MATLAB's v7.3. */
@NullMarked
package io.github.graphspectra.formats.internal.array;

import org.jspecify.annotations.NullMarked;
