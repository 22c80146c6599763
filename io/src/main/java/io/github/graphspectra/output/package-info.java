/** Spectra, graphs and signals as tables in CSV or JSON. */
@NullMarked
package io.github.graphspectra.output;

import org.jspecify.annotations.NullMarked;
