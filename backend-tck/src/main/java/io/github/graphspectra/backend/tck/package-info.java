/** The contract tests that every backend passes, ours or a user's. */
@NullMarked
package io.github.graphspectra.backend.tck;

import org.jspecify.annotations.NullMarked;
