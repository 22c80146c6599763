package io.github.graphspectra.internal.runner;

import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.engine.NodeOrder;
import java.util.List;

/** Where the pairs of one comparison are tested: on this machine, or on a cluster. */
public interface Runner {
  /**
   * The pairs on one graph.
   *
   * @param emptyMaps the names of the maps of which nothing was left, sorted
   */
  record Screened(NullModel model, List<String> emptyMaps, Ranked ranked) {}

  /** The pairs of a study, with the outcome of each sample. */
  record Pooled<T>(List<T> samples, Ranked ranked) {}

  /** Tests all pairs on a question's graph, whose nodes are in another order than their maps'. */
  Screened screen(Question question, NodeOrder order, PairList pairs, int top);

  /** Tests all pairs in each sample, and pools them. */
  <T> Pooled<T> pool(SampleWork<T> work, PairList pairs, int top);
}
