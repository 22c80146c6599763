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
import io.github.graphspectra.internal.comparison.BandFilters;
import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.MemoryPlan;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.comparison.Screening;
import io.github.graphspectra.internal.comparison.SpatialModel;
import io.github.graphspectra.internal.engine.FloatBands;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
 * <p>The Chebyshev solver costs O(E·2^K) for each map, with E edges and K scales, and each pair
 * O(N·K) in the backend's products. From 20,000 nodes the default solver works in single precision,
 * and on a flat graph its cost hardly grows with K. A correlation at a scale is then within 1e-4,
 * or a twentieth of its standard error where that is more. Each map is filtered once, and what the
 * heap cannot hold waits in a scratch file. A comparison is immutable and safe to share.
 */
public final class Comparison {
  static final int NEIGHBOURS = 6;

  private final ComparisonSettings settings;

  private Comparison(ComparisonSettings settings) {
    this.settings = settings;
  }

  /** Compares maps on a graph's Laplacian. */
  public static Comparison on(Graph graph) {
    return on(graph.laplacian());
  }

  /** Compares maps on places, each of which is joined to its six nearest. */
  public static Comparison on(Coordinates coordinates) {
    NearestNeighbors nearest = NearestNeighbors.of(NEIGHBOURS);
    return on((coordinates.isGeographic() ? nearest.geographic() : nearest).graph(coordinates))
        .coordinates(coordinates);
  }

  /** Compares maps on a Laplacian, with its backend, threads and progress listener. */
  public static Comparison on(ShiftOperator operator) {
    if (!operator.isHermitian() || operator.isComplex()) {
      throw new InputException("Scales need an undirected graph", Remedies.SYMMETRIZE);
    }
    return new Comparison(ComparisonSettings.of(operator));
  }

  /** Gives the nodes' places, matched by label: for wavelengths, and for more powerful tests. */
  public Comparison coordinates(Coordinates coordinates) {
    return new Comparison(settings.withCoordinates(coordinates));
  }

  /** Sets the axis across which maps may be symmetric; the default is {@link Mirror#AUTO}. */
  public Comparison mirror(Mirror axis) {
    return new Comparison(settings.withMirror(axis));
  }

  /** Takes covariates out of every map, overall and at each scale. */
  public Comparison given(Maps covariates) {
    return new Comparison(settings.withCovariates(covariates));
  }

  /** Turns each map and covariate into normal scores first, so that only its ranks count. */
  public Comparison ranked() {
    return new Comparison(settings.withRanks());
  }

  /** Uses so many of the finest scales. By default they run to the last that can be tested. */
  public Comparison scales(int count) {
    return new Comparison(settings.withScales(new Scales(1, count).count()));
  }

  /** Keeps only so many pairs, the strongest. Their q-values still allow for all pairs. */
  public Comparison top(int count) {
    if (count < 1) {
      throw new InputException(
          "Cannot keep " + count + " pairs", Remedy.of("keep 1 or more", Setting.TOP));
    }
    return new Comparison(settings.withTop(count));
  }

  /** Sets the solver; the default is {@link Solver#AUTO}. */
  public Comparison solver(Solver solver) {
    return new Comparison(settings.withSolver(solver));
  }

  /** Compares every two of some maps. */
  public ComparisonResult among(Maps maps) {
    return run(order -> PairList.among(maps.asSet().in(order)), maps);
  }

  /** Compares each of some maps with each of some others, but not a map with itself. */
  public ComparisonResult between(Maps maps, Maps others) {
    return run(
        order -> PairList.between(maps.asSet().in(order), others.asSet().in(order)), maps, others);
  }

  /** Compares the listed pairs of maps, each given by their names. */
  public ComparisonResult pairs(Maps maps, List<Map.Entry<String, String>> pairs) {
    return run(order -> PairList.listed(maps.asSet().in(order), pairs), maps);
  }

  private ComparisonResult run(Function<NodeOrder, PairList> listing, Maps... compared) {
    List<Maps> sets = Stream.concat(Stream.of(compared), Stream.of(settings.covariates())).toList();
    Requirements.checkSizes(settings, sets);
    NodeOrder order = settings.order();
    PairList pairs = listing.apply(order);
    Question question = settings.question(order);
    Requirements.check(settings, question);
    int nodes = settings.operator().size();
    double budget = DenseBudget.spareBytes();
    // Asked with a guess at the scales, so that a hopeless job is refused before any work.
    int guess = settings.scales().orElse(Scales.likelyCount(nodes));
    int panels =
        MemoryPlan.requireRoom(pairs, question, guess, settings.top(), budget).chunk()
            / FloatBands.WIDTH;
    // On a large graph, each step has long stretches that keep only one thread busy.
    int threads = question.isSinglePrecision() ? settings.operator().threads() : 1;
    Lazy<BandFilters> filters = new Lazy<>(() -> new BandFilters(question));
    Lazy<SpatialModel> spatial = new Lazy<>(() -> new SpatialModel(question));
    Workers.sideBySide(threads, List.of(spatial, filters));
    GraphModel graph =
        new GraphModel(question, filters.get(), spatial.get(), Math.min(threads, panels));
    MemoryPlan memory =
        MemoryPlan.of(pairs, question, filters.get(), graph, settings.top(), budget);
    Screening screening = new Screening(graph, question, filters.get(), pairs, memory);
    Ranking.Ranked ranked = screening.run(settings.top());

    Run run = new Run(settings, order, question, graph, pairs, filters.get().solver());
    Notices ofInputs =
        sets.stream()
            .map(maps -> Notices.copyOf(maps.warnings()))
            .reduce(Notices.copyOf(settings.operator().warnings()), Notices::union);
    return new ComparisonResult(
        run, ranked, ofInputs.union(ComparisonDoubts.warnings(run, screening.emptyMaps())));
  }
}
