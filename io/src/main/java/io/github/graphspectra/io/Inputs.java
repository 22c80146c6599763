package io.github.graphspectra.io;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.signal.TimeStep;
import java.util.List;
import java.util.Optional;

/** A graph and its signals, with an account of how they were read. Immutable. */
public final class Inputs {
  private final Graph graph;
  private final List<Signals> signals;
  private final List<String> realizationNames;
  private final List<String> signalNames;
  private final Optional<Coordinates> coordinates;
  private final List<String> summary;
  private final Optional<TimeStep> interval;

  Inputs(
      Graph graph,
      List<Signals> signals,
      List<String> realizationNames,
      List<String> signalNames,
      Optional<Coordinates> coordinates,
      List<String> summary,
      Optional<TimeStep> interval) {
    this.interval = interval;
    this.graph = graph;
    this.signals = List.copyOf(signals);
    this.realizationNames = List.copyOf(realizationNames);
    this.signalNames = List.copyOf(signalNames);
    this.coordinates = coordinates;
    this.summary = List.copyOf(summary);
  }

  /** Returns the graph, with the isolated nodes that the signals added and without dropped ones. */
  public Graph graph() {
    return graph;
  }

  /** Returns the signals of each file, in the order in which the files were given. */
  public List<Signals> signals() {
    return signals;
  }

  /** Returns the names of the realizations in the first signal file, or r1, r2 and so on. */
  public List<String> realizationNames() {
    return realizationNames;
  }

  /**
   * Returns the time between the steps of {@linkplain RealizationOrder#SERIES series}: as it was
   * given, or else from their dates, in hours or days.
   */
  public Optional<TimeStep> interval() {
    return interval;
  }

  /**
   * Returns what each file calls its signal: its only column, or its variable. Empty if nothing.
   */
  public List<String> signalNames() {
    return signalNames;
  }

  /** Returns where the nodes lie, if coordinates were read or the graph's file holds positions. */
  public Optional<Coordinates> coordinates() {
    return coordinates;
  }

  /** Returns a line for each file: its size, its form, and the sheet, variable or columns taken. */
  public List<String> summary() {
    return summary;
  }

  /** Returns what was guessed, skipped or dropped. The graph and the signals carry these too. */
  public List<String> warnings() {
    return graph.warnings();
  }
}
