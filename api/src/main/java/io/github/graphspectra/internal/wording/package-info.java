/** Internal: numbers, counts and users' text as messages show them. */
@NullMarked
package io.github.graphspectra.internal.wording;

import org.jspecify.annotations.NullMarked;
