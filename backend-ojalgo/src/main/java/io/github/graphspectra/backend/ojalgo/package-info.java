/** The backend that computes with ojAlgo. */
@NullMarked
package io.github.graphspectra.backend.ojalgo;

import org.jspecify.annotations.NullMarked;
