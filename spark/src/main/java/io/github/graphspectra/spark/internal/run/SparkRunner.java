package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.comparison.MemoryNeeds;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.runner.Runner;
import io.github.graphspectra.internal.runner.SampleWork;
import io.github.graphspectra.internal.study.PairPooling;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.spark.internal.transport.Failures;
import io.github.graphspectra.spark.internal.transport.Jobs;
import io.github.graphspectra.spark.internal.transport.Parcel;
import io.github.graphspectra.spark.internal.transport.Partitions;
import io.github.graphspectra.spark.internal.transport.Shared;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Runs one comparison on Spark, and keeps its pairs on the executors until its jobs are closed. */
@SuppressWarnings("serial") // Spark serializes lambdas, which here call code that is not public.
public final class SparkRunner implements Runner {
  /** Where the executors keep all pairs, so many come to the driver for the findings. */
  public static final int STRONGEST = 10_000;

  /** The share of a task's memory for the maps that it reads. Spark's shuffle takes the rest. */
  private static final double SHARE_FOR_READING = 0.5;

  private final Jobs jobs;
  private final Usage usage;
  private final MapFeed first;
  private final MapFeed second;
  private final boolean collectsAll;
  private @Nullable JavaRDD<Ranked> finished;

  /**
   * Takes the two sets of maps, which may be one.
   *
   * @param collectsAll whether every pair comes to the driver, unless a top is set
   */
  public SparkRunner(Jobs jobs, MapFeed first, MapFeed second, boolean collectsAll) {
    this.jobs = jobs;
    this.first = first;
    this.second = second;
    this.collectsAll = collectsAll;
    usage = new Usage(jobs.context());
  }

  @Override
  public Screened screen(Question question, NodeOrder order, PairList pairs, int top) {
    return jobs.whileRunning(() -> inTiles(question, order, pairs, top));
  }

  @Override
  public <T> Pooled<T> pool(SampleWork<T> work, PairList pairs, int top) {
    return jobs.whileRunning(() -> bySamples(work, pairs, top));
  }

  private Screened inTiles(Question question, NodeOrder order, PairList pairs, int top) {
    requireRoom(pairs, top, Ranking.bytesOfAKeptPair(question.likelyScales()));
    // The executors start meanwhile.
    NullModel model =
        NullModel.of(question, new Chunking(question, 0, false, DenseBudget.spareBytes()).guess());
    Capacity capacity = Capacity.of(jobs);
    Shared<GraphTasks> tasks = jobs.share(new GraphTasks(model, order, pairs));
    MemoryNeeds needs = MemoryNeeds.of(model, capacity.threads());
    double budget = capacity.ofATask(tasks.bytesInTransit() + needs.filtering().ofGraph());
    TaskPlan plan;
    try {
      plan = TaskPlan.of(pairs, needs, top, budget, capacity.tasks());
    } catch (InputException refusal) {
      throw Failures.ofTasks(refusal, jobs.context().sc());
    }
    TileJob job = new TileJob(pairs, model.graph(), plan, tasks);
    JavaRDD<FeaturePiece> features = job.encoded(maps(pairs, capacity), usage);
    // Asking for one partition filters all maps, whose progress then has its own name.
    jobs.run("Filtering maps", Partitions.gathered(features, new int[][] {{0}})::count);
    JavaRDD<RankedPart> parts = jobs.store(job.tested(features, top));
    Set<String> emptyMaps = new TreeSet<>();
    jobs.collect("Testing pairs", parts.map(part -> part.emptyMaps))
        .forEach(names -> emptyMaps.addAll(List.of(names)));
    return new Screened(model, List.copyOf(emptyMaps), rank(parts, pairs, top));
  }

  private <T> Pooled<T> bySamples(SampleWork<T> work, PairList pairs, int top) {
    requireRoom(pairs, top, PairPooling.bytesOfAKeptPair(work.nodes().size(), work.mostScales()));
    Capacity capacity = Capacity.of(jobs);
    StudyJob.Compared<T> compared =
        new StudyJob<>(jobs, capacity, work, pairs).run(maps(pairs, capacity), usage, top);
    JavaRDD<RankedPart> parts = jobs.store(compared.parts());
    jobs.run("Pooling samples", parts::count);
    return new Pooled<>(compared.outcomes(), rank(parts, pairs, top));
  }

  private int collected(int top) {
    return top == Integer.MAX_VALUE && !collectsAll ? STRONGEST : top;
  }

  private void requireRoom(PairList pairs, int top, double bytesOfAPair) {
    long kept =
        top == Integer.MAX_VALUE && collectsAll
            ? pairs.size()
            : Math.min(pairs.size(), collected(top));
    // They arrive packed.
    DenseBudget.requireBytes(
        2 * kept * bytesOfAPair,
        Wording.count(kept, "pair") + " in the driver",
        Remedy.of("keep only the strongest pairs", Setting.TOP),
        Remedy.of("let the executors write all pairs, to tables whose names end in .parquet"));
  }

  private JavaRDD<StoredMap> maps(PairList pairs, Capacity capacity) {
    double budget = SHARE_FOR_READING * capacity.ofATask(0);
    JavaRDD<StoredMap> ofX = first.read(jobs, pairs.used(pairs.first()), 0, budget);
    return pairs.isOneSet()
        ? ofX
        : ofX.union(second.read(jobs, pairs.used(pairs.second()), pairs.first().count(), budget));
  }

  /** Gives all pairs their q-values, and fetches the strongest. */
  private Ranked rank(JavaRDD<RankedPart> parts, PairList pairs, int top) {
    JavaRDD<Ranked> all =
        parts.zipPartitions(
            QValues.of(jobs, parts.map(part -> part.families), QValues.RANGE),
            (own, slices) -> {
              RankedPart part = own.next();
              return List.of(part.finish(QValues.ofPart(slices, part.families.length))).iterator();
            });
    int count = collected(top);
    long weakest = count < pairs.size() ? weakest(parts, count) : Long.MAX_VALUE;
    Ranked strongest =
        Ranked.merged(
            jobs
                .collect("Ranking pairs", all.map(part -> new Parcel<>(part.upTo(weakest))))
                .stream()
                .map(Parcel::open)
                .toList(),
            count);
    finished =
        top == Integer.MAX_VALUE
            ? all
            : jobs.context().parallelize(List.of(new Parcel<>(strongest)), 1).map(Parcel::open);
    return strongest;
  }

  /** Returns the weakness of the last of so many pairs, so that no part sends a weaker one. */
  private long weakest(JavaRDD<RankedPart> parts, int count) {
    JavaRDD<long[]> ofParts = parts.map(part -> least(count, part.weaknesses, new long[0]));
    long[] all =
        jobs.run(
            "Ranking pairs", () -> ofParts.treeReduce((some, more) -> least(count, some, more)));
    return all[all.length - 1];
  }

  private static long[] least(int count, long[] some, long[] more) {
    return LongStream.concat(Arrays.stream(some), Arrays.stream(more))
        .sorted()
        .limit(count)
        .toArray();
  }

  /** Returns the pairs of the finished comparison in parts: all, or the top if one was set. */
  public JavaRDD<Ranked> parts() {
    return Objects.requireNonNull(finished);
  }

  /** Returns how many executors have worked, and with which backend and loops. */
  public String describe() {
    return usage.describe();
  }
}
