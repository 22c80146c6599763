/** Internal: how a job runs: its operands, its memory, its threads and its progress. */
@NullMarked
package io.github.graphspectra.internal.job;

import org.jspecify.annotations.NullMarked;
