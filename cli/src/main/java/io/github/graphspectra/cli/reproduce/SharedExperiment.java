package io.github.graphspectra.cli.reproduce;

import static java.util.Locale.ROOT;

import io.github.graphspectra.cli.reproduce.HiddenComponent.FoundPeaks;
import io.github.graphspectra.cli.reproduce.HiddenComponent.Planting;
import io.github.graphspectra.dataset.Dataset;
import io.github.graphspectra.dataset.Datasets;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.report.internal.sketch.Sketch;
import java.util.List;
import java.util.function.LongFunction;

/** The cross-spectrum reveals a shared component that neither power spectrum shows. */
final class SharedExperiment {
  private static final int SENSORS = 400;

  private final Setup setup;
  private final Outcome outcome =
      new Outcome(
          "3. A hidden shared component",
          "Two signals share one eigenvector with amplitude 5, and each has its own with amplitude"
              + " 100. The windowed average uses 100 random windows, and its peak must be at the"
              + " very eigenvalue; that of the windowed GFT must be within a band's width of it."
              + " Each seed draws new windows and a new sensor network.");

  private SharedExperiment(Setup setup) {
    this.setup = setup;
  }

  static Outcome run(Setup setup) {
    SharedExperiment experiment = new SharedExperiment(setup);
    experiment.onSeoul();
    experiment.onSensors();
    experiment.onMinnesota();
    return experiment.outcome;
  }

  private void onSeoul() {
    if (!setup.data().has(Dataset.SEOUL)) {
      outcome.without(Dataset.SEOUL);
      return;
    }
    Graph metro = setup.data().seoul();
    Planting design = new Planting(100, 50, 150, 100);
    onFixedGraph("Seoul", new HiddenComponent(setup.laplacian(metro), design), Sketch.of(metro));
  }

  private void onSensors() {
    Planting design = new Planting(300, 100, 200, 50);
    LongFunction<HiddenComponent> network =
        seed -> new HiddenComponent(setup.laplacian(Graphs.sensor(SENSORS, seed)), design);
    List<List<FoundPeaks>> runs =
        setup.forEachSeed(
            seed -> {
              HiddenComponent signals = network.apply(seed);
              return List.of(signals.peaksOfAverage(seed), signals.peaksOfTransform());
            });
    judge("Sensors, windowed average", runs.stream().map(run -> run.get(0)).toList());
    judge("Sensors, windowed GFT", runs.stream().map(run -> run.get(1)).toList());
    long first = setup.firstSeed();
    Sketch sketch =
        Sketch.of(Graphs.sensor(SENSORS, first), Graphs.sensorCoordinates(SENSORS, first));
    draw("Sensors", network.apply(first), sketch);
  }

  private void onMinnesota() {
    if (!setup.data().has(Dataset.MINNESOTA)) {
      outcome.without(Dataset.MINNESOTA);
      return;
    }
    Datasets.Roads roads = setup.data().minnesota();
    onFixedGraph(
        "Minnesota",
        new HiddenComponent(setup.laplacian(roads.graph()), new Planting(500, 1000, 2000, 100)),
        Sketch.of(roads.graph(), roads.coordinates()));
  }

  private void onFixedGraph(String name, HiddenComponent signals, Sketch sketch) {
    judge(name + ", windowed average", setup.forEachSeed(signals::peaksOfAverage));
    judge(name + ", windowed GFT", List.of(signals.peaksOfTransform()));
    draw(name, signals, sketch);
  }

  private void judge(String name, List<FoundPeaks> runs) {
    outcome.claim(
        Claim.over(
            runs,
            name
                + ": the powers peak at the signals' own components, and the cross-spectrum at the shared one.",
            runs.size() == 1 ? describe(runs.get(0)) : describe(runs),
            run -> run.powersPeakAtOwn() && run.sharedRank() == 1));
  }

  private static String describe(FoundPeaks run) {
    return String.format(
        ROOT,
        "The powers %s. The cross-spectrum is tallest at %.3f; the shared frequency is %.3f.",
        run.powersPeakAtOwn() ? "do so" : "do not",
        run.crossPeak(),
        run.sharedFrequency());
  }

  private static String describe(List<FoundPeaks> runs) {
    return String.format(
        ROOT,
        "The powers do so for %d seeds. The shared peak is the tallest for %d, and among the three tallest for %d.",
        runs.stream().filter(FoundPeaks::powersPeakAtOwn).count(),
        runs.stream().filter(run -> run.sharedRank() == 1).count(),
        runs.stream().filter(run -> run.sharedRank() <= 3).count());
  }

  private void draw(String name, HiddenComponent signals, Sketch sketch) {
    outcome
        .figure(
            signals.map(sketch), name + ": the two signals, and the eigenvector that they share.")
        .figure(
            signals.chart(setup.firstSeed()),
            name + ": the spectra by both estimators. The dotted line marks the shared frequency.");
  }
}
