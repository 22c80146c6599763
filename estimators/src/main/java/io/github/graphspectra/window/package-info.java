/** Banks of windows, which turn one realization into many tapered copies. */
@NullMarked
package io.github.graphspectra.window;

import org.jspecify.annotations.NullMarked;
