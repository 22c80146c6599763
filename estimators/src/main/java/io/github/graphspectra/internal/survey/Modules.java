package io.github.graphspectra.internal.survey;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.comparison.Standardizer;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Groups maps by the correlation of their signatures, which is corrected for their noise as
 * Spearman (1904) did. The surest maps form the modules, and the others may only join them, so that
 * false discoveries form none.
 */
public final class Modules {
  /** The least mean correlation of a map with the others of its module. */
  public static final double LEAST_CORRELATION = 0.5;

  /** So many of the surest maps form modules. It bounds the cost. */
  private static final int MOST_FOUNDERS = 2000;

  /** A signature that is less reliable is corrected no further, as its error would take over. */
  private static final double LEAST_RELIABILITY = 0.25;

  private static final int POWER_STEPS = 30;

  /**
   * The maps of a module, by their places in the survey.
   *
   * @param loadings their weights in its leading component, falling
   */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
  public record Members(int[] maps, double[] loadings) {}

  private final List<MapProfile> profiles;

  private Modules(List<MapProfile> profiles) {
    this.profiles = profiles;
  }

  /**
   * Returns the modules, the largest first.
   *
   * @param structured the maps that may be in one, the surest first
   * @param sure how many of them may form one
   */
  public static List<Members> of(
      List<MapProfile> profiles, int[] structured, int sure, LinearAlgebra algebra) {
    Modules modules = new Modules(profiles);
    int[] founders = Arrays.copyOf(structured, Math.min(sure, MOST_FOUNDERS));
    if (founders.length < 2) {
      return List.of();
    }
    List<List<Integer>> found =
        Linkage.clusters(modules.correlations(founders, algebra), LEAST_CORRELATION).stream()
            .map(items -> items.stream().map(item -> founders[item]).toList())
            .toList();
    return modules.joinedBy(structured, found).stream()
        .map(modules::leadingComponent)
        .sorted(Comparator.comparingInt(module -> -module.maps.length))
        .toList();
  }

  private double[] signature(int map) {
    float[] signature = profiles.get(map).signature;
    return IntStream.range(0, signature.length).mapToDouble(slot -> signature[slot]).toArray();
  }

  /** Returns a signature whose part without noise has the norm 1. */
  private double[] corrected(int map) {
    double[] signature = signature(map);
    Standardizer.normalize(signature, 0);
    double norm = Math.sqrt(Math.max(LEAST_RELIABILITY, profiles.get(map).reliability()));
    return Arrays.stream(signature).map(value -> value / norm).toArray();
  }

  private float[][] correlations(int[] maps, LinearAlgebra algebra) {
    DenseMatrix all =
        SignalColumns.asMatrix(Arrays.stream(maps).mapToObj(this::corrected).toList());
    DenseMatrix products = algebra.multiply(all, YES, all, NO);
    float[][] correlations = new float[maps.length][maps.length];
    for (int a = 0; a < maps.length; a++) {
      for (int b = 0; b < a; b++) {
        correlations[a][b] = (float) Math.min(1, products.get(b, a));
        correlations[b][a] = correlations[a][b];
      }
    }
    return correlations;
  }

  private List<List<Integer>> joinedBy(int[] maps, List<List<Integer>> modules) {
    Set<Integer> placed = modules.stream().flatMap(List::stream).collect(Collectors.toSet());
    List<double[]> means = modules.stream().map(this::mean).toList();
    List<List<Integer>> joined = modules.stream().<List<Integer>>map(ArrayList::new).toList();
    for (int map : Arrays.stream(maps).filter(one -> !placed.contains(one)).toArray()) {
      double[] own = corrected(map);
      double[] correlations =
          means.stream().mapToDouble(mean -> SignalColumns.dot(mean, own)).toArray();
      IntStream.range(0, means.size())
          .filter(module -> correlations[module] >= LEAST_CORRELATION)
          .boxed()
          .max(Comparator.comparingDouble(module -> correlations[module]))
          .ifPresent(module -> joined.get(module).add(map));
    }
    return joined;
  }

  private double[] mean(List<Integer> maps) {
    double[] mean = new double[profiles.get(0).signature.length];
    maps.forEach(map -> SignalColumns.addTo(mean, 1.0 / maps.size(), corrected(map)));
    return mean;
  }

  /** The power method converges at once, as the members correlate. Their mean sets the sign. */
  private Members leadingComponent(List<Integer> maps) {
    List<double[]> signatures = maps.stream().map(this::signature).toList();
    double[] component = mean(maps);
    double[] loadings = new double[maps.size()];
    for (int step = 0; step < POWER_STEPS; step++) {
      Arrays.setAll(loadings, i -> SignalColumns.dot(signatures.get(i), component));
      Standardizer.normalize(loadings, 0);
      Arrays.fill(component, 0);
      for (int i = 0; i < loadings.length; i++) {
        SignalColumns.addTo(component, loadings[i], signatures.get(i));
      }
    }
    List<Integer> order =
        IntStream.range(0, maps.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -loadings[i]))
            .toList();
    return new Members(
        order.stream().mapToInt(maps::get).toArray(),
        order.stream().mapToDouble(i -> loadings[i]).toArray());
  }
}
