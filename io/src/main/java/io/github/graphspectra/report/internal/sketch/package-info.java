/** Internal: graphs made fit to draw: thinned when large, and laid out in the plane. */
@NullMarked
package io.github.graphspectra.report.internal.sketch;

import org.jspecify.annotations.NullMarked;
