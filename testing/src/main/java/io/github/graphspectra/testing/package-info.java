/** Helpers that the tests of several modules share. */
@NullMarked
package io.github.graphspectra.testing;

import org.jspecify.annotations.NullMarked;
