/** Internal: realizations as a series in time. */
@NullMarked
package io.github.graphspectra.serial;

import org.jspecify.annotations.NullMarked;
