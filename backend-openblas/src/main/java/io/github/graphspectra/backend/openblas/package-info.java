/** The backend that computes with OpenBLAS. */
@NullMarked
package io.github.graphspectra.backend.openblas;

import org.jspecify.annotations.NullMarked;
