/** Internal: numbers, counts and users' text as messages show them. */
@NullMarked
package io.github.graphspectra.wording;

import org.jspecify.annotations.NullMarked;
