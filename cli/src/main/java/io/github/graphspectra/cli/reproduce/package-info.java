/** The experiments of Kim and Oh's paper, each claim beside what we measure. */
@NullMarked
package io.github.graphspectra.cli.reproduce;

import org.jspecify.annotations.NullMarked;
