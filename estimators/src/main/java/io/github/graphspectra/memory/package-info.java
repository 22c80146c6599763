/** Internal: the check that a dense job fits before it allocates. */
@NullMarked
package io.github.graphspectra.memory;

import org.jspecify.annotations.NullMarked;
