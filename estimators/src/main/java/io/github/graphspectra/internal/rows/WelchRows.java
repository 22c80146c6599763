package io.github.graphspectra.internal.rows;

import io.github.graphspectra.internal.engine.PowerSpread;

/**
 * The spectra of one time frequency, their spread over the groups of segments, and whether all
 * series repeat there.
 */
public record WelchRows(CrossRows cross, PowerSpread byGroup, boolean inCycle) {}
