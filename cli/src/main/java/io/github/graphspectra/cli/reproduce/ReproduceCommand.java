package io.github.graphspectra.cli.reproduce;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.dataset.Dataset;
import io.github.graphspectra.dataset.Datasets;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the paper's experiments, prints a verdict on each claim, and draws the figures. */
@Command(
    customSynopsis = "graphspectra reproduce [EXPERIMENT...] [--data DIR] [--download] [OPTIONS]",
    description = "Run the paper's experiments, and test each of its claims.",
    footer = {
      "%nExamples:",
      "  graphspectra reproduce --download --out-dir paper",
      "  graphspectra reproduce brest --data public-files --out-dir paper"
    })
public final class ReproduceCommand implements Runnable {
  private static final String PAGE = "reproduction.html";

  private final CommonOptions common;

  @Parameters(
      paramLabel = "EXPERIMENT",
      description = "realizations, bands, shared, brest or robust; or 1 to 5. Default: all.")
  private List<String> chosen = new ArrayList<>();

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "The folder for reproduction.html. Default: graphspectra-paper.")
  private Path outDir = Path.of("graphspectra-paper");

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the four public files. Default: ~/.cache/graphspectra.")
  private @Nullable Path dataDir;

  @Option(names = "--download", description = "Fetch the public files that the folder lacks.")
  private boolean download;

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      description = "Where --download fetches them. Default: https://raw.githubusercontent.com.")
  private @Nullable URI mirror;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "How many seeds, from --seed on, test a random claim. Default: 40.")
  private int seedCount = 40;

  /** Creates the command for one run. */
  public ReproduceCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    Set<Experiment> experiments = Experiment.named(chosen);
    common.outputs().prepareFolder(outDir, PAGE);
    Datasets data = dataDir == null ? Datasets.inCache() : Datasets.in(dataDir);
    fetchIfAsked(data);
    Setup setup = new Setup(data, common, seedCount);
    Terminal terminal = common.terminal();
    List<Outcome> outcomes = new ArrayList<>();
    for (Experiment experiment : experiments) {
      Outcome outcome = experiment.run(setup);
      terminal.print(outcome.text());
      outcomes.add(outcome);
    }
    Scorecard summary = new Scorecard(outcomes);
    terminal.print(summary.tally() + "\n");
    terminal.warn(summary.missingData(data));
    summary.page(setup, common.commandLine(), terminal.advice()::text).write(outDir.resolve(PAGE));
    terminal.note("Wrote " + outDir.resolve(PAGE));
  }

  private void fetchIfAsked(Datasets data) {
    if (!download) {
      if (mirror != null) {
        throw new UsageException("--mirror does nothing alone; add --download");
      }
      return;
    }
    for (Dataset dataset : Dataset.values()) {
      List<Path> files = mirror == null ? data.download(dataset) : data.download(dataset, mirror);
      files.forEach(file -> common.terminal().note("Downloaded " + file));
    }
  }
}
