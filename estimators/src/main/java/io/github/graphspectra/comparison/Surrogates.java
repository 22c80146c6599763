package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.comparison.MapPreparation;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.nodes.WeakTies;
import io.github.graphspectra.internal.surrogate.SurrogateModel;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Null maps for any statistic: each has exactly one map's values, in a random arrangement that is
 * as smooth and as symmetric. They come from the null model of a {@link Comparison}. With
 * covariates, they keep the map's relation to those. Immutable.
 *
 * <p>Each costs one filter and one sort, and needs no distances between the nodes.
 *
 * @see Comparison#surrogates
 */
public final class Surrogates {
  /** The batch, its noise, and the copies that go through the backend. */
  private static final int HELD_MAPS = 6 * SurrogateModel.BATCH;

  private final GraphJob job;
  private final SurrogateModel model;
  private final Run.Method method;
  private final Conclusion conclusion;
  private final List<String> warnings;

  Surrogates(GraphJob job, Maps map, Notices ofInputs) {
    this.job = job;
    double[] values = theOneOf(job.part(map));
    Chunking memory =
        new Chunking(
            job.question(), (double) HELD_MAPS * job.size(), true, DenseBudget.spareBytes());
    NullModel all = NullModel.of(job.question(), memory.guess());
    model = new SurrogateModel(all, values, memory.size(all.filters()));
    method = Run.Method.of(all);
    List<Notice> doubts = new ArrayList<>(ComparisonDoubts.ofInputs(ofInputs, Optional.empty()));
    warnings =
        ComparisonDoubts.without(
            doubts, ofInputs.union(new WeakTies(job.settings().operator.real()).warnings()));
    ComparisonDoubts.ofStacking(job.question()).ifPresent(doubts::add);
    ComparisonDoubts.withoutPlaces(job.question(), model.check().pairs()).ifPresent(doubts::add);
    conclusion =
        SurrogateFindings.conclusion(
            map.names().get(0), job.settings().covariates, model.check(), doubts);
  }

  private double[] theOneOf(MapSet maps) {
    if (maps.count() != 1) {
      throw new InputException(
          "Surrogates are drawn for one map, and there are %s: %s"
              .formatted(maps.count(), Wording.list(maps.names())),
          Remedy.of("choose one, as in FILE#NAME", Setting.MAPS));
    }
    double[] left = new MapPreparation(job.question()).apply(maps.values(0));
    if (SignalColumns.dot(left, left) == 0) {
      throw new InputException(
          "The map %s is constant%s, so it has no surrogates"
              .formatted(
                  Wording.quote(maps.names().get(0)),
                  job.settings().covariates.count() > 0 ? " or explained by the covariates" : ""),
          Remedy.of("choose another", Setting.MAPS));
    }
    return maps.values(0);
  }

  /**
   * Returns so many surrogates, which are drawn as they are read. One seed gives one sequence,
   * whatever the count, the threads and the heap.
   */
  public Stream<double[]> draw(int count, long seed) {
    if (count < 1) {
      throw new InputException("Cannot draw " + count + " surrogates; ask for 1 or more");
    }
    Stage stage = new Stage(job.settings().operator.progress(), "Drawing surrogates", count);
    return IntStream.rangeClosed(0, (count - 1) / SurrogateModel.BATCH)
        .boxed()
        .flatMap(
            batch -> {
              int wanted = Math.min(SurrogateModel.BATCH, count - batch * SurrogateModel.BATCH);
              List<double[]> maps = model.batch(seed, batch).subList(0, wanted);
              stage.advance(wanted);
              return maps.stream().map(job.order()::undo);
            });
  }

  /** Returns the label of each node, in the order of the values. */
  public List<String> labels() {
    return job.settings().operator.labels();
  }

  /** Returns the solver in a few words. */
  public String solverDescription() {
    return method.description();
  }

  /** Returns the axis across which the map's symmetry is kept, or NONE; never AUTO. */
  public Mirror mirror() {
    return method.mirror();
  }

  /** Returns what the surrogates keep, and as doubts how the model fits the map badly. */
  public Conclusion conclusion() {
    return conclusion;
  }

  /** Returns what else the reader should know; the inputs' warnings are among them. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return conclusion.toString();
  }
}
