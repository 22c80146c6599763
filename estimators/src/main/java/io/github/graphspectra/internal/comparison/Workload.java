package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.internal.job.Stage;

/**
 * Reports a comparison as one stage, whose steps take about equal times. So the share that is done
 * tells the time that is left. Only the ratios of the costs matter, which are in nanoseconds.
 */
final class Workload {
  private static final int STEPS = 1000;
  private static final double ENCODING_A_VALUE = 35;
  private static final double SUMMING_A_ROW = 0.04;
  private static final double TESTING_A_PAIR = 4000;

  private final Stage stage;
  private final double ofMap;
  private final double total;
  private double done;

  Workload(ProgressListener listener, GraphModel graph, PairList pairs) {
    ofMap = ENCODING_A_VALUE * graph.nodes * graph.levels();
    int rows = graph.layout.channels.stream().mapToInt(Channel::length).sum();
    total = ofMap * pairs.mapCount() + (SUMMING_A_ROW * rows + TESTING_A_PAIR) * pairs.size();
    stage = new Stage(listener, "Comparing maps", STEPS);
  }

  void encoded(int maps) {
    advance(ofMap * maps);
  }

  void summed(int pairs, int someRows) {
    advance(SUMMING_A_ROW * pairs * someRows);
  }

  void tested(int pairs) {
    advance(pairs * TESTING_A_PAIR);
  }

  void finish() {
    stage.finish();
  }

  private synchronized void advance(double cost) {
    long before = steps();
    done += cost;
    if (steps() > before) {
      stage.advance(steps() - before);
    }
  }

  private long steps() {
    return Math.min(STEPS - 1, (long) (STEPS * done / total));
  }
}
