package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.wording.Wording;
import java.util.List;
import java.util.stream.IntStream;

/** Some maps of a {@link Survey} that share a spatial pattern. Immutable. */
public final class MapModule {
  private final List<String> members;
  private final float[] scores;

  MapModule(List<String> members, float[] scores) {
    this.members = members;
    this.scores = scores;
  }

  /** Returns the names of its maps, by their weight in its scores. */
  public List<String> members() {
    return members;
  }

  /**
   * Returns its pattern: the leading component of its maps, without its white noise. It has the
   * mean 0 and the variance 1 in each sample where a member varies, and is NaN in one that was left
   * out.
   */
  public double[] scores() {
    return IntStream.range(0, scores.length).mapToDouble(node -> scores[node]).toArray();
  }

  @Override
  public String toString() {
    return "%s (%s)".formatted(Wording.count(members.size(), "map"), Wording.list(members));
  }
}
