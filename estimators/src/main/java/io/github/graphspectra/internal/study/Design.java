package io.github.graphspectra.internal.study;

import java.util.List;

/**
 * Which samples belong to each subject, and which subjects to each group, all counted from 0.
 *
 * @param groups none if the study has no groups
 */
public record Design(List<List<Integer>> subjects, List<List<Integer>> groups) {}
