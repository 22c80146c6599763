package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.FloatBands;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Workers;
import java.util.List;

/** The model of unrelated maps on one graph, with the filters that fit it to each map. */
public record NullModel(Question question, BandFilters filters, GraphModel graph) {
  /** Does the work that all maps share, in the memory that so many would take to filter. */
  public static NullModel of(Question question, int chunk) {
    int threads = question.threadsOfSetup();
    Lazy<BandFilters> filters = new Lazy<>(() -> new BandFilters(question));
    Lazy<SpatialModel> spatial = new Lazy<>(() -> new SpatialModel(question));
    Workers.sideBySide(threads, List.of(spatial, filters));
    int together = Math.min(threads, chunk / FloatBands.WIDTH);
    return new NullModel(
        question, filters.get(), new GraphModel(question, filters.get(), spatial.get(), together));
  }

  /** Takes a model that another process has made, and prepares only the filters. */
  public static NullModel of(Question question, GraphModel graph) {
    return new NullModel(question, new BandFilters(question, graph.counts), graph);
  }

  /** Returns a new encoder. */
  public MapEncoder encoder() {
    return new MapEncoder(graph, question, filters, false);
  }

  /** Returns one that also takes the fine lags of a map whose detail is noise. */
  public MapEncoder encoderOfEveryView() {
    return new MapEncoder(graph, question, filters, true);
  }

  /** Returns the sums over the nodes of two maps. */
  public PairSums sums(MapFeatures x, MapFeatures y) {
    return PairSums.of(graph.layout, x, y);
  }

  /** Returns the tests of two maps. */
  public TestedPair test(MapFeatures x, MapFeatures y) {
    return test(x, y, sums(x, y));
  }

  /** Returns the same where their sums are known. */
  public TestedPair test(MapFeatures x, MapFeatures y, PairSums sums) {
    return PairTest.of(graph, x.model(), y.model(), sums, false);
  }
}
