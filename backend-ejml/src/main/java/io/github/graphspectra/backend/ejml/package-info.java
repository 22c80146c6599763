/** The backend that computes with EJML. */
@NullMarked
package io.github.graphspectra.backend.ejml;

import org.jspecify.annotations.NullMarked;
