package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.workload.Cohort;
import java.io.IOException;
import java.nio.file.Path;

/** A whole study, from its file to its table, against one call of the library for each sample. */
final class StudySection {
  private static final String HEAP = "-Xmx1g";

  private StudySection() {}

  static TimingTable measure(BenchmarkOptions settings, Path scratch)
      throws IOException, InterruptedException {
    int images = settings.typicalNodes() < 1_000_000 ? 12 : 120;
    Path file = new Cohort(images).write(scratch.resolve("cohort.csv"));
    Command study =
        new Command(
            settings.launcher(),
            "compare",
            "--coordinates=" + file + "#x,y",
            "--maps=" + file + "#type",
            "--samples=" + file + "#image",
            "--subjects=" + file + "#donor",
            "--groups=" + file + "#group");
    Command calls = new Command(settings.launcher(), images).withMain(Cohort.class);
    Targets targets = Targets.titled("A study in a 1 GB heap. Times are in seconds.");
    targets.atMost(
        1.5,
        "16 cell types in %s samples: compare --samples / a call of the library for each"
            .formatted(images),
        study.withJavaOptions(HEAP).median(settings.rounds()).seconds(),
        Double.parseDouble(calls.withJavaOptions(HEAP).median(settings.rounds()).output()));
    return targets.table();
  }
}
