package io.github.graphspectra.io;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.internal.value.Provenance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns of raw counts, which are related merely because large nodes have more of everything. */
final class CountAdvice {
  /** A table that may hold anything needs this many maps to be taken for genes or species. */
  private static final int FEWEST_IN_A_PLAIN_TABLE = 50;

  private static final double LEAST_CORRELATION_WITH_SIZE = 0.3;
  private static final Pattern SIZE =
      Pattern.compile("total|counts?|n?umis?|depth|pop(ulation)?|size");

  private CountAdvice() {}

  /** Warns of the first file of counts, unless a covariate takes the size of these nodes out. */
  static void give(List<MapFile> compared, List<MapFile> covariates, int[] nodes) {
    List<MapFile> counts = compared.stream().filter(MapFile::looksLikeCounts).toList();
    if (counts.isEmpty() || covariates.stream().anyMatch(file -> holdsSize(file, counts, nodes))) {
      return;
    }
    Optional<MapFile> genes = counts.stream().filter(CountAdvice::offersMany).findFirst();
    if (genes.isPresent()) {
      genes
          .get()
          .readings()
          .source()
          .warn(
              "the maps look like raw counts, which all rise with a node's total",
              Remedy.of("normalize them, if so", Setting.NORMALIZE_COUNTS));
    } else if (counts.stream().mapToInt(MapFile::keptCount).sum() > 1) {
      counts
          .get(0)
          .readings()
          .source()
          .warn(
              "the maps look like counts, which all rise with a node's size, such as its population",
              Remedy.of("divide them by that size, if so, and compare the rates"));
    }
  }

  /** Sparse maps are those of a gene-expression format, or stored as such. */
  private static boolean offersMany(MapFile file) {
    Provenance provenance = file.readings().provenance();
    boolean isSparse = file.readings().support(0).isPresent();
    return provenance.mayBeCounts()
        && provenance.offered()
            >= (isSparse ? Provenance.FEWEST_TO_NORMALIZE : FEWEST_IN_A_PLAIN_TABLE);
  }

  /** A size is known by its name, or by rising with the sum of the counts. */
  private static boolean holdsSize(MapFile covariates, List<MapFile> counts, int[] nodes) {
    if (covariates.names().stream()
        .filter(name -> !name.contains("="))
        .flatMap(name -> Role.words(name).stream())
        .anyMatch(SIZE.asMatchPredicate())) {
      return true;
    }
    double[] sums = new double[covariates.nodeCount()];
    counts.forEach(
        file ->
            file.forEachOfASample(
                (node, map, count) -> sums[node] += Double.isNaN(count) ? 0 : count));
    double[] totals = Arrays.stream(nodes).mapToDouble(node -> sums[node]).toArray();
    return IntStream.range(0, covariates.names().size())
        .mapToObj(
            map ->
                Arrays.stream(nodes)
                    .mapToDouble(node -> covariates.readings().get(node, map))
                    .toArray())
        .filter(values -> Arrays.stream(values).distinct().limit(3).count() > 2)
        .anyMatch(values -> correlation(values, totals) > LEAST_CORRELATION_WITH_SIZE);
  }

  private static double correlation(double[] x, double[] y) {
    return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
  }

  private static double covariance(double[] x, double[] y) {
    double mean = Arrays.stream(x).average().orElseThrow();
    return IntStream.range(0, x.length).mapToDouble(node -> (x[node] - mean) * y[node]).sum()
        / x.length;
  }
}
