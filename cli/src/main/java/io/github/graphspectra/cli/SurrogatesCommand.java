package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.MapOptions;
import io.github.graphspectra.cli.option.MirrorOption;
import io.github.graphspectra.cli.option.ModelOptions;
import io.github.graphspectra.cli.option.Order;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.comparison.Surrogates;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.output.SurrogateTable;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis =
        "graphspectra surrogates (--graph FILE | --coordinates FILE) --maps FILE#NAME --count N [OPTIONS]",
    description = "Draw null maps with one map's values and smoothness, for your own statistic.",
    footer = {
      "%nExample:",
      "  graphspectra surrogates --graph surface.gii --maps thickness.shape.gii \\",
      "      --count 1000 --seed 1 --out nulls.npy",
      "%n--out may also be a .npy file, which is far quicker for many nodes."
    })
final class SurrogatesCommand implements Runnable {
  private final CommonOptions common;

  @Mixin private final MapOptions input = new MapOptions();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final MirrorOption mirror = new MirrorOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--count",
      paramLabel = "N",
      required = true,
      converter = Values.Count.class,
      order = Order.FIRST,
      description = "The number of surrogates.")
  private int count;

  SurrogatesCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    Optional<Path> array = output.checkedArray(common.outputs());
    MapJob job = new MapJob(common, model, input.read(common, reader -> {}));
    Surrogates surrogates = job.comparison.mirror(mirror.axis()).surrogates(job.inputs.maps());
    job.note(
        "Method",
        "%s from the %s, with the seed %s"
            .formatted(
                Wording.count(count, "surrogate"), model.describe("spectrum"), common.seed()));
    job.noteMirror(surrogates.mirror());
    job.conclude(surrogates.solverDescription(), surrogates.conclusion(), surrogates.warnings());
    SurrogateTable table =
        SurrogateTable.of(surrogates, count, common.seed()).inRows(job.inputs.allLabels());
    if (array.isPresent()) {
      table.writeNumpy(array.get());
      common.terminal().note("Wrote " + array.get());
    } else {
      output.write(table.asTable(), common.terminal());
    }
  }
}
