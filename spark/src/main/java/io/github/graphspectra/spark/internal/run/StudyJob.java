package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.runner.SampleWork;
import io.github.graphspectra.internal.study.PairPooling;
import io.github.graphspectra.internal.study.SampleFigures;
import io.github.graphspectra.spark.internal.transport.Failures;
import io.github.graphspectra.spark.internal.transport.Jobs;
import io.github.graphspectra.spark.internal.transport.Partitions;
import io.github.graphspectra.spark.internal.transport.Shared;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Tests the pairs of a study. A task takes a whole sample, and cuts its figures into blocks of
 * pairs. Another pools one block over all samples.
 */
@SuppressWarnings("serial") // Spark serializes lambdas, which here call code that is not public.
final class StudyJob<T> {
  /** With so many blocks for each task that runs at once, few cores wait for the last. */
  private static final int BLOCKS_OF_A_CORE = 2;

  /** The outcome of each sample, and the ranking of each block, which is yet to be computed. */
  record Compared<T>(List<T> outcomes, JavaRDD<RankedPart> parts) {}

  private final Jobs jobs;
  private final Capacity capacity;
  private final SampleTasks<T> study;

  StudyJob(Jobs jobs, Capacity capacity, SampleWork<T> work, PairList pairs) {
    this.jobs = jobs;
    this.capacity = capacity;
    study = new SampleTasks<>(work, work.nodes(), pairs);
  }

  /** Refuses a study of which one sample's figures are too many for a task. */
  Compared<T> run(JavaRDD<StoredMap> maps, Usage usage, int top) {
    Shared<SampleTasks<T>> tasks = jobs.share(study);
    double budget = capacity.ofATask((double) tasks.bytes() + tasks.bytesInTransit());
    try {
      SampleFigures.requireRoom(study.pairs().slots(), study.work().mostScales(), budget);
    } catch (InputException refusal) {
      throw Failures.ofTasks(refusal, jobs.context().sc());
    }
    int slots = slotsOfABlock(budget);
    int blocks = (int) ((study.pairs().slots() + slots - 1) / slots);

    JavaRDD<SampleTasks.Piece<T>> ofSamples =
        Partitions.routed(maps.flatMapToPair(map -> tasks.get().cut(map)), study.nodes().size())
            .mapPartitionsWithIndex(
                (sample, own) -> {
                  usage.note(tasks.get().work().operator());
                  return tasks.get().compare(sample, own, slots, budget);
                },
                false);
    JavaRDD<SampleTasks.Piece<T>> byBlock =
        Partitions.routed(
            ofSamples.mapToPair(piece -> new Tuple2<>(piece.block, piece)), blocks + 1);
    List<T> outcomes =
        jobs
            .collect("Comparing samples", Partitions.gathered(byBlock, new int[][] {{blocks}}))
            .stream()
            .sorted(Comparator.comparingInt(piece -> piece.sample))
            .map(piece -> Objects.requireNonNull(piece.outcome).open())
            .toList();

    Shared<PairPooling> pooling = jobs.share(study.work().pooling(study.pairs(), outcomes));
    int[][] ofFigures =
        IntStream.range(0, blocks).mapToObj(block -> new int[] {block}).toArray(int[][]::new);
    return new Compared<>(
        outcomes,
        Partitions.gathered(byBlock, ofFigures)
            .mapPartitionsWithIndex(
                (block, pieces) ->
                    List.of(tasks.get().pool(block, slots, pieces, pooling.get(), top)).iterator(),
                false));
  }

  private int slotsOfABlock(double budget) {
    int scales = study.work().mostScales();
    // A pair's figures are held by sample, by pair and packed, and its groups have tests by scale.
    double ofAPair =
        3 * PairPooling.bytesOfAKeptPair(study.nodes().size(), scales)
            + Ranking.BYTES_OF_A_PAIR * (scales + 1.0);
    double even = Math.ceil((double) study.pairs().slots() / BLOCKS_OF_A_CORE / capacity.tasks());
    return (int) Math.max(1, Math.min(even, budget / ofAPair));
  }
}
