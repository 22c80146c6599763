/** Internal: work shared between threads, with progress reports and cancellation. */
@NullMarked
package io.github.graphspectra.parallel;

import org.jspecify.annotations.NullMarked;
