/** The public data sets of Kim and Oh's experiments, read as they were published. */
@NullMarked
package io.github.graphspectra.dataset;

import org.jspecify.annotations.NullMarked;
