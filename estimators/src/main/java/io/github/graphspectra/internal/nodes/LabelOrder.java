package io.github.graphspectra.internal.nodes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Orders labels by length and then alphabetically, which puts whole numbers in numeric order. */
public final class LabelOrder {
  /** Puts whole numbers first and in numeric order, and other names alphabetically. */
  public static final Comparator<String> NATURAL =
      Comparator.<String>comparingInt(
              name -> name.chars().allMatch(Character::isDigit) ? name.length() : Integer.MAX_VALUE)
          .thenComparing(Comparator.naturalOrder());

  private LabelOrder() {}

  /** Returns each label's place in that order, counting from 0. */
  public static int[] ranks(List<String> labels) {
    return ranks(labels, List.of());
  }

  /** Returns each node's place in the order of some keys, whose ties go by the labels. */
  public static int[] ranks(List<String> labels, List<double[]> keys) {
    String[] names = labels.toArray(new String[0]);
    double[][] columns = keys.toArray(double[][]::new);
    Integer[] nodes = new Integer[names.length];
    Arrays.setAll(nodes, node -> node);
    Arrays.sort(
        nodes,
        (a, b) -> {
          for (double[] key : columns) {
            if (key[a] != key[b]) {
              return key[a] < key[b] ? -1 : 1;
            }
          }
          int longer = names[a].length() - names[b].length();
          return longer != 0 ? longer : names[a].compareTo(names[b]);
        });
    int[] ranks = new int[nodes.length];
    for (int rank = 0; rank < nodes.length; rank++) {
      ranks[nodes[rank]] = rank;
    }
    return ranks;
  }
}
