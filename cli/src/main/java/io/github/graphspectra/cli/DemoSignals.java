package io.github.graphspectra.cli;

import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.simulation.StationaryProcess;
import io.github.graphspectra.simulation.StationaryProcess.Sample;

/**
 * The demo's signals, after Kim and Oh: each is a strong component of its own, plus a weak one that
 * both share. A component is noise in a narrow band rather than one eigenvector, so that none has
 * to be computed. Places and widths are shares of the highest frequency.
 */
final class DemoSignals {
  static final int REALIZATIONS = 4;
  static final double SHARED_PLACE = 0.2;
  static final double WIDTH = 0.05;

  /** The amplitude of each signal's own component, where the shared one has 1. */
  static final int OWN_AMPLITUDE = 10;

  private static final double PLACE_OF_X = 0.45;
  private static final double PLACE_OF_Y = 0.7;
  private static final double NOISE_AMPLITUDE = 0.15;

  private DemoSignals() {}

  static Sample draw(ShiftOperator operator, Solver solver, long seed) {
    StationaryProcess process = StationaryProcess.on(operator).solver(solver);
    Kernel weak = Kernel.normalized(frequency -> bump(frequency, SHARED_PLACE));
    Signals shared = process.filters(weak, weak).sample(REALIZATIONS, seed).x();
    Sample own =
        process
            .filters(strong(PLACE_OF_X), strong(PLACE_OF_Y))
            .correlation(0)
            .sample(REALIZATIONS, ~seed);
    return new Sample(sum(own.x(), shared), sum(own.y(), shared));
  }

  private static Kernel strong(double place) {
    return Kernel.normalized(frequency -> NOISE_AMPLITUDE + OWN_AMPLITUDE * bump(frequency, place));
  }

  private static double bump(double frequency, double place) {
    double distance = (frequency - place) / WIDTH;
    return Math.exp(-distance * distance);
  }

  private static Signals sum(Signals first, Signals second) {
    DenseMatrix sum = first.toMatrix();
    sum.add(1, second.toMatrix());
    return Signals.of(sum).centered();
  }
}
