package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.comparison.GraphModel;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One sample's own scales.
 *
 * @param modes the effective number in the whole maps, and then at each scale; 0 if it has no test
 */
public record SampleScales(Ladder ladder, List<Double> modes) {
  /** Those of a sample that was left out. */
  public static final SampleScales NONE = new SampleScales(new Ladder(List.of()), List.of(0.0));

  /** Returns those of a graph. */
  public static SampleScales of(GraphModel graph) {
    int count = graph.scales().count();
    return new SampleScales(
        Ladder.of(graph),
        IntStream.rangeClosed(0, count)
            .mapToObj(
                level ->
                    level == 0
                        ? graph.modes(count)
                        : graph.isTested(level - 1) ? graph.modes(level - 1) : 0)
            .toList());
  }
}
