/** Internal: checks of the model, against the scatter among realizations, regions and segments. */
@NullMarked
package io.github.graphspectra.internal.check;

import org.jspecify.annotations.NullMarked;
