package io.github.graphspectra.cli;

import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.cluster.Cluster;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.MapOptions;
import io.github.graphspectra.cli.option.MirrorOption;
import io.github.graphspectra.cli.option.ModelOptions;
import io.github.graphspectra.cli.option.Order;
import io.github.graphspectra.cli.option.PairOptions;
import io.github.graphspectra.cli.option.SparkOption;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.ScaleRelation;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.MapInputs;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis =
        "graphspectra compare (--graph FILE | --coordinates FILE) --maps FILE... [OPTIONS]",
    description =
        "Find which maps are related, at what scale, and whether that is more than chance.",
    footer = {
      "%nExamples:",
      "  graphspectra compare --coordinates places.csv --maps rates.csv --report report.html",
      "  graphspectra compare --graph edges.csv --maps genes.csv#Penk --with genes.csv \\",
      "      --given depth.csv --top 20 --out pairs.csv --by-scale scales.csv",
      "  graphspectra compare --coordinates cells.csv#x,y --maps cells.csv#type \\",
      "      --samples cells.csv#image --subjects cells.csv#donor --groups cells.csv#stage"
    })
final class CompareCommand implements Runnable {
  private final CommonOptions common;

  @Mixin private final MapOptions input = new MapOptions();
  @Mixin private final PairOptions pairing = new PairOptions();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final MirrorOption mirror = new MirrorOption();
  @Mixin private final SparkOption spark = new SparkOption();
  @Mixin private final PairOutputs outputs = new PairOutputs();

  @Option(
      names = "--between-nodes",
      order = Order.METHOD,
      description =
          "Leave out what two maps share at the same node. Default: only for the categories of one column.")
  private boolean betweenNodes;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Values.Count.class,
      order = Order.OUTPUT,
      description = "Keep only the N strongest pairs. Their q-values still allow for all.")
  private @Nullable Integer top;

  CompareCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    Optional<Cluster> cluster = spark.cluster(common);
    try {
      run(cluster);
    } finally {
      cluster.ifPresent(Cluster::close);
    }
  }

  private void run(Optional<Cluster> cluster) {
    cluster.ifPresent(any -> common.given().ruleOut("--spark"));
    outputs.check(common, pairing.hasSamples(), cluster);
    MapInputs inputs = read(cluster.isPresent());
    outputs.checkSizeOfLocal(inputs, top);
    MapJob job = new MapJob(common, model, inputs);
    Comparison comparison = configured(job.comparison);
    if (cluster.isPresent()) {
      comparison = cluster.get().start(comparison, inputs, outputs.needsAllPairs());
    }
    ComparisonResult result = compare(comparison, inputs);
    summarize(job, result, cluster);
    outputs.write(job, result, cluster, common.terminal());
  }

  private MapInputs read(boolean deferred) {
    try {
      return input.read(
          common, reader -> pairing.addTo(deferred ? reader.deferred() : reader, common.given()));
    } catch (InputException refusal) {
      throw Remedies.orOnSpark(refusal);
    }
  }

  private Comparison configured(Comparison plain) {
    Comparison comparison = (betweenNodes ? plain.betweenNodes() : plain).mirror(mirror.axis());
    return top == null ? comparison : comparison.top(top);
  }

  private static ComparisonResult compare(Comparison comparison, MapInputs inputs) {
    if (inputs.with().isPresent()) {
      return comparison.between(inputs.maps(), inputs.with().get());
    }
    return inputs.pairs().isEmpty()
        ? comparison.among(inputs.maps())
        : comparison.pairs(inputs.maps(), inputs.pairs());
  }

  private void summarize(MapJob job, ComparisonResult result, Optional<Cluster> cluster) {
    job.noteMethod(
        "correlation",
        "overall and at",
        result.pairs().get(0).scales().stream().map(ScaleRelation::wavelength).toList(),
        result.wavelengthUnit());
    result.samples().ifPresent(samples -> job.note("Study", samples.toString()));
    if (result.pairs().stream().anyMatch(Relation::isBetweenNodes)) {
      job.note("Between nodes", betweenNodes ? "all pairs" : "the categories of one column");
    }
    job.noteMirror(result.mirror());
    cluster.ifPresent(used -> job.note("Spark", used.describe()));
    job.conclude(result.solverDescription(), result.conclusion(), result.warnings());
  }
}
