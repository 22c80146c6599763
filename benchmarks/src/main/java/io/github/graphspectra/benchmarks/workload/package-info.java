/** The graphs, signals and files that the benchmarks work on. */
@NullMarked
package io.github.graphspectra.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
