/** What a comparison asks of the machine or the cluster that runs it. */
@NullMarked
package io.github.graphspectra.internal.runner;

import org.jspecify.annotations.NullMarked;
