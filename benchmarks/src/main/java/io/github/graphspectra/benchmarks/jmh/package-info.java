/** The JMH benchmarks, each run in a JVM of its own. */
@NullMarked
package io.github.graphspectra.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
