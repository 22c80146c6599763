package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.runner.Runner;
import io.github.graphspectra.internal.study.Ladder;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Which maps on a graph are related, at what scale, and whether that is more than chance.
 *
 * <pre>{@code
 * ComparisonResult result = Comparison.on(Coordinates.of(xy)).among(Maps.of(a, b, c));
 * result.findings().forEach(System.out::println);
 * double p = result.pairs().get(0).pValue();
 * }</pre>
 *
 * <p>Each pair gets Pearson's correlation, and one at each octave scale. Their tests hold one map
 * fixed, and draw the other from a Gaussian field with its own spectrum, over broad spatial
 * patterns (Müller and Watson, 2022) and the graph's scales. No result depends on the other maps,
 * q-values aside.
 *
 * <p>The same graph, settings and model serve to {@link #survey} many maps, to {@link #explain}
 * some by others, and to draw a map's {@link #surrogates}.
 *
 * <p>The Chebyshev solver costs O(E·2^K) for each map, with E edges and K scales, and each pair
 * O(N·K) in the backend's products. From 20,000 nodes the default solver works in single precision,
 * and on a flat graph its cost hardly grows with K. A correlation at a scale is then within 1e-4,
 * or a twentieth of its standard error where that is more. Each map is filtered once, and what the
 * heap cannot hold waits in a scratch file. A comparison is immutable and safe to share.
 */
public final class Comparison {
  static final int NEIGHBOURS = 6;

  private final ComparisonSettings settings;

  private final Optional<Runner> cluster;

  Comparison(ComparisonSettings settings) {
    this(settings, Optional.empty());
  }

  private Comparison(ComparisonSettings settings, Optional<Runner> cluster) {
    this.settings = settings;
    this.cluster = cluster;
  }

  /** Compares maps on a graph's Laplacian. */
  public static Comparison on(Graph graph) {
    return on(graph.laplacian());
  }

  /** Compares maps on places, each of which is joined to its six nearest. */
  public static Comparison on(Coordinates coordinates) {
    NearestNeighbors nearest = NearestNeighbors.of(NEIGHBOURS);
    NearestNeighbors rule = coordinates.isGeographic() ? nearest.geographic() : nearest;
    return on(rule.graph(coordinates))
        .coordinates(coordinates)
        .with(copy -> copy.neighbors = Optional.of(rule));
  }

  /** Compares maps on a Laplacian, with its backend, threads and progress listener. */
  public static Comparison on(ShiftOperator operator) {
    if (!operator.isHermitian() || operator.isComplex()) {
      throw new InputException("Scales need an undirected graph", Remedies.SYMMETRIZE);
    }
    return new Comparison(new ComparisonSettings(operator));
  }

  /** Gives the nodes' places, matched by label: for wavelengths, and for more powerful tests. */
  public Comparison coordinates(Coordinates coordinates) {
    return with(copy -> copy.coordinates = Optional.of(coordinates));
  }

  /** Sets the axis across which maps may be symmetric; the default is {@link Mirror#AUTO}. */
  public Comparison mirror(Mirror axis) {
    return with(copy -> copy.mirror = axis);
  }

  /** Takes covariates out of every map, overall and at each scale. */
  public Comparison given(Maps covariates) {
    return with(copy -> copy.covariates = covariates);
  }

  /** Turns each map and covariate into normal scores first, so that only its ranks count. */
  public Comparison ranked() {
    return with(copy -> copy.ranked = true);
  }

  /** Uses so many of the finest scales. By default they run to the last that can be tested. */
  public Comparison scales(int count) {
    return with(copy -> copy.scales = OptionalInt.of(new Scales(1, count).count()));
  }

  /** Keeps only so many pairs, the strongest. Their q-values still allow for all pairs. */
  public Comparison top(int count) {
    if (count < 1) {
      throw new InputException(
          "Cannot keep " + count + " pairs", Remedy.of("keep 1 or more", Setting.TOP));
    }
    return with(copy -> copy.top = count);
  }

  /** Sets the solver; the default is {@link Solver#AUTO}. */
  public Comparison solver(Solver solver) {
    return with(copy -> copy.solver = solver);
  }

  /**
   * Leaves out what two maps share at the same node, so that only their relation between different
   * nodes remains. Two categories of one column, such as "type=a" and "type=b", always do.
   */
  public Comparison betweenNodes() {
    return with(copy -> copy.betweenNodes = true);
  }

  /**
   * Compares the maps within each sample, and pools the results over the subjects. Edges between
   * samples are left out, and a graph that was made from coordinates is made again within each.
   */
  public Comparison samples(Samples samples) {
    samples.requireNodes(settings.operator.size(), "The graph has");
    return with(
        copy -> {
          copy.samples = Optional.of(samples);
          copy.neighbors.ifPresent(
              rule ->
                  copy.operator = samples.graph(copy.coordinates.orElseThrow(), rule).laplacian());
        });
  }

  /**
   * Returns this comparison with its pairs tested elsewhere.
   *
   * @hidden for the Spark module; its parameter's type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public Comparison runBy(Runner runner) {
    return new Comparison(settings, Optional.of(runner));
  }

  /**
   * Returns the operator, with its size and its listener.
   *
   * @hidden for the Spark module
   */
  @SuppressWarnings("InvalidBlockTag")
  public ShiftOperator operator() {
    return settings.operator;
  }

  private Comparison with(Consumer<ComparisonSettings> change) {
    return new Comparison(settings.with(change), cluster);
  }

  /** Compares every two of some maps. */
  public ComparisonResult among(Maps maps) {
    return run(PairList.among(maps.asSet()), maps, maps);
  }

  /** Compares each of some maps with each of some others, but not a map with itself. */
  public ComparisonResult between(Maps maps, Maps others) {
    return run(PairList.between(maps.asSet(), others.asSet()), maps, others);
  }

  /** Compares the listed pairs of maps, each given by their names. */
  public ComparisonResult pairs(Maps maps, List<Map.Entry<String, String>> pairs) {
    return run(PairList.listed(maps.asSet(), pairs), maps, maps);
  }

  /**
   * Finds which maps have spatial structure, at what scale, and which belong together. It takes
   * samples, but no subjects or groups.
   */
  public Survey survey(Maps maps) {
    Requirements.refusePairSettings(settings, "A survey");
    return new SurveyRun(settings, maps).run(warningsOf(maps));
  }

  /** Finds how much of each map some predictors explain together. It takes no samples. */
  public Explanation explain(Maps maps, Maps predictors) {
    Requirements.refuseAllButOneGraph(settings, "An explanation");
    Notices ofInputs = warningsOf(maps, predictors);
    return new ExplanationRun(GraphJob.onWholeGraph(settings), maps, predictors).run(ofInputs);
  }

  /** Fits a model to the one map of a set, to draw null maps from. It takes no samples. */
  public Surrogates surrogates(Maps map) {
    Requirements.refuseAllButOneGraph(settings, "A surrogate");
    Notices ofInputs = warningsOf(map);
    return new Surrogates(GraphJob.onWholeGraph(settings), map, ofInputs);
  }

  /** Also refuses maps that do not fit the graph. */
  private Notices warningsOf(Maps... given) {
    List<Maps> sets = Stream.concat(Stream.of(given), Stream.of(settings.covariates)).toList();
    Requirements.checkSizes(settings, sets);
    return sets.stream()
        .map(maps -> Notices.copyOf(maps.warnings()))
        .reduce(Notices.copyOf(settings.operator.warnings()), Notices::union);
  }

  private ComparisonResult run(PairList listed, Maps ofX, Maps ofY) {
    Notices ofInputs = warningsOf(ofX, ofY);
    PairList pairs = settings.betweenNodes ? listed.allBetweenNodes() : listed;
    Runner runner = cluster.orElseGet(() -> new LocalRunner(ofX, ofY));
    if (settings.samples.isPresent()) {
      return new Study(settings, settings.samples.get()).run(runner, pairs, ofInputs);
    }
    GraphJob job = GraphJob.onWholeGraph(settings);
    Runner.Screened screened = runner.screen(job.question(), job.order(), pairs, settings.top);
    GraphRun single = GraphRun.of(job.order(), screened.model(), screened.emptyMaps());
    Ranked ranked = screened.ranked();
    Run run =
        new Run(
            job.settings(),
            pairs,
            Ladder.of(single.graph()),
            single.method(),
            Optional.of(single),
            Optional.empty());
    return new ComparisonResult(
        run,
        ranked,
        ComparisonDoubts.doubts(single, ranked),
        ofInputs.union(ComparisonDoubts.warnings(single, "pairs")));
  }
}
