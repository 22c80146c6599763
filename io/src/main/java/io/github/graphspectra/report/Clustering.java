package io.github.graphspectra.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Orders some profiles so that like ones stand together: the leaves of an average-linkage tree. */
final class Clustering {
  private Clustering() {}

  static List<Integer> order(double[][] profiles) {
    double[][] distances = new double[profiles.length][profiles.length];
    for (int a = 0; a < profiles.length; a++) {
      double[] one = profiles[a];
      Arrays.setAll(
          distances[a],
          b ->
              Math.sqrt(
                  IntStream.range(0, one.length)
                      .mapToDouble(i -> Math.pow(one[i] - profiles[b][i], 2))
                      .sum()));
    }
    List<List<Integer>> clusters =
        new ArrayList<>(IntStream.range(0, profiles.length).mapToObj(List::of).toList());
    while (clusters.size() > 1) {
      int first = 0;
      int second = 1;
      double least = Double.POSITIVE_INFINITY;
      for (int a = 0; a < clusters.size(); a++) {
        for (int b = a + 1; b < clusters.size(); b++) {
          double distance = meanDistance(distances, clusters.get(a), clusters.get(b));
          if (distance < least) {
            least = distance;
            first = a;
            second = b;
          }
        }
      }
      List<Integer> later = clusters.remove(second);
      clusters.set(first, Stream.concat(clusters.get(first).stream(), later.stream()).toList());
    }
    return clusters.get(0);
  }

  private static double meanDistance(
      double[][] distances, List<Integer> some, List<Integer> others) {
    double sum = 0;
    for (int a : some) {
      for (int b : others) {
        sum += distances[a][b];
      }
    }
    return sum / (some.size() * others.size());
  }
}
