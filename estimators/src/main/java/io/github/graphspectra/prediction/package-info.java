/** Filling in and denoising one quantity, from its own spectrum and from another quantity. */
@NullMarked
package io.github.graphspectra.prediction;

import org.jspecify.annotations.NullMarked;
