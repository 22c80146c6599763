/** The backend that computes with Apache Commons Math. */
@NullMarked
package io.github.graphspectra.backend.commonsmath;

import org.jspecify.annotations.NullMarked;
