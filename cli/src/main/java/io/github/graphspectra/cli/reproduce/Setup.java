package io.github.graphspectra.cli.reproduce;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.dataset.Datasets;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/** What the experiments share: the data, the backend and the seeds. */
final class Setup {
  private final Datasets data;
  private final CommonOptions common;
  private final int seedCount;

  Setup(Datasets data, CommonOptions common, int seedCount) {
    this.data = data;
    this.common = common;
    this.seedCount = seedCount;
  }

  Datasets data() {
    return data;
  }

  ShiftOperator laplacian(Graph graph) {
    return common.configure(graph.laplacian());
  }

  /** Returns the seed of every figure. */
  long firstSeed() {
    return common.seed();
  }

  <T> List<T> forEachSeed(LongFunction<T> run) {
    List<T> results = new ArrayList<>();
    for (int i = 0; i < seedCount; i++) {
      results.add(run.apply(firstSeed() + i));
      common.terminal().progress().progressed("Seeds", i + 1, seedCount);
    }
    return results;
  }

  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Seeds", seedCount + ", counting from " + firstSeed());
    facts.put("Backend", common.backend().orElseGet(() -> LinearAlgebra.preferred().backendName()));
    return facts;
  }
}
