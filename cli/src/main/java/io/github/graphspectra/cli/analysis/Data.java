package io.github.graphspectra.cli.analysis;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Estimator;
import io.github.graphspectra.spectrum.Spectrum;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** What is analysed: a graph, its operator and one or two centred signals. */
public record Data(
    Graph graph,
    ShiftOperator operator,
    String operatorName,
    Signals x,
    Optional<Signals> y,
    Optional<Inputs> files) {

  /** Creates data that come from no files. */
  public Data(
      Graph graph, ShiftOperator operator, String operatorName, Signals x, Optional<Signals> y) {
    this(graph, operator, operatorName, x, y, Optional.empty());
  }

  /** Returns what the file calls x, or "x". */
  public String nameOfX() {
    return name(0, "x");
  }

  /** Returns what the file calls y, or "y". */
  public String nameOfY() {
    return name(1, "y");
  }

  /** Names serve only if every signal has one of its own. */
  private String name(int signal, String otherwise) {
    List<String> names = files.map(Inputs::signalNames).orElse(List.of());
    boolean areUseful =
        new HashSet<>(names).size() == names.size()
            && names.stream().noneMatch(name -> name.matches("(?i)|[xyv]|val(ues?)?|r?\\d+"));
    return areUseful && signal < names.size() ? Wording.shorten(names.get(signal)) : otherwise;
  }

  /** Returns a line for each file, with what was taken from it. */
  public List<String> taken() {
    return files.map(Inputs::summary).orElse(List.of());
  }

  /** Returns where the nodes lie, by the file of coordinates or else by that of the graph. */
  public Optional<Coordinates> coordinates() {
    return files.flatMap(Inputs::coordinates);
  }

  Spectrum spectrumBy(Estimator estimator) {
    return y.isPresent() ? estimator.estimate(x, y.get()) : estimator.estimate(x);
  }

  /** Returns the operator and the centring in words. */
  public String description() {
    String centring =
        switch (x.centering()) {
          case NODES -> "each realization centred over the nodes";
          case REALIZATIONS -> "each node centred over the realizations";
          case NONE -> "not centred";
        };
    return operatorName + " operator, " + centring;
  }
}
