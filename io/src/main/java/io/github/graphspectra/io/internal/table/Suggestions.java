package io.github.graphspectra.io.internal.table;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a label that matches nothing was probably meant to be. */
public final class Suggestions {
  private static final int MOST_CANDIDATES = 50_000;
  private static final int MOST_CHARACTERS = 64;

  private Suggestions() {}

  /** Returns the candidate that the fewest edits turn into the label, whatever the letter case. */
  public static Optional<String> nearest(String label, Stream<String> candidates) {
    return candidates
        .limit(MOST_CANDIDATES)
        .filter(candidate -> !candidate.equals(label))
        .min(Comparator.comparingInt(candidate -> distance(label, candidate)));
  }

  /** Returns the nearest candidate if a slip of the hand explains it. All numbers are that near. */
  public static Optional<String> likely(String label, Stream<String> candidates) {
    if (LabelText.isInteger(label)) {
      return Optional.empty();
    }
    return nearest(label, candidates).filter(near -> 4 * distance(label, near) <= label.length());
  }

  /** Levenshtein's distance. */
  private static int distance(String first, String second) {
    String a = folded(first);
    String b = folded(second);
    int[] costs = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = costs[0];
      costs[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
      }
    }
    return costs[b.length()];
  }

  private static String folded(String label) {
    return label.substring(0, Math.min(label.length(), MOST_CHARACTERS)).toLowerCase(Locale.ROOT);
  }
}
