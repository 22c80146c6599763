/** Huber estimators, which keep a few wild readings from swamping a spectrum. */
@NullMarked
package io.github.graphspectra.robust;

import org.jspecify.annotations.NullMarked;
