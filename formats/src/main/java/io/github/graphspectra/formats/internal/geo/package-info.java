/** Geography: shapefiles, GeoJSON, and GAL and GWT weights. */
@NullMarked
package io.github.graphspectra.formats.internal.geo;

import org.jspecify.annotations.NullMarked;
