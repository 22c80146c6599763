/** An analysis as one HTML file that works offline. */
@NullMarked
package io.github.graphspectra.report;

import org.jspecify.annotations.NullMarked;
