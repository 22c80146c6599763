/** The benchmark command: what it measures, and the tables it prints. */
@NullMarked
package io.github.graphspectra.benchmarks;

import org.jspecify.annotations.NullMarked;
