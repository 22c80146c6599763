/** Power spectra, cross-spectra and coherence, and the estimators that give them. */
@NullMarked
package io.github.graphspectra.spectrum;

import org.jspecify.annotations.NullMarked;
