package io.github.graphspectra.spectrum;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.sums.JointSpectra;
import io.github.graphspectra.internal.time.WelchSegments;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.signal.TimeStep;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The joint time-vertex spectrum of series on a graph: Welch's cross-spectrum in time of each graph
 * Fourier coefficient, as SciPy's {@code csd(y, x)} gives it, averaged over each band with the
 * weights g². The realizations are the steps in time.
 *
 * <pre>{@code
 * JointSpectrum<CrossSpectrum> spectrum = JointWelch.on(WindowedFourier.on(laplacian)).estimate(x, y);
 * Delays.find(spectrum).findings().forEach(System.out::println);
 * }</pre>
 *
 * <p>Two series cost up to ten times the bands' own estimate of the same signals. It is immutable
 * and safe to share.
 */
public final class JointWelch {
  private final WindowedFourier bands;
  private final OptionalInt length;
  private final double interval;
  private final String unit;

  private JointWelch(WindowedFourier bands, OptionalInt length, double interval, String unit) {
    this.bands = bands;
    this.length = length;
    this.interval = interval;
    this.unit = unit;
  }

  /** Returns the estimator with the bands, the solver and the coordinates of this one. */
  public static JointWelch on(WindowedFourier bands) {
    if (bands.operator().isComplex()) {
      throw new InputException(
          "Delays in time cannot be told from the magnetic Laplacian's own phases",
          Remedies.SYMMETRIZE);
    }
    return new JointWelch(bands, OptionalInt.empty(), 1, "steps");
  }

  /**
   * Sets the steps in a segment. The default is the largest power of two, up to 256, that leaves
   * eight.
   */
  public JointWelch segment(int steps) {
    return new JointWelch(bands, OptionalInt.of(steps), interval, unit);
  }

  /** Sets the time between steps, and the name of its unit, which may be empty. */
  public JointWelch interval(double time, String timeUnit) {
    if (!(time > 0 && Double.isFinite(time))) {
      throw new InputException(
          "The interval is " + time, Remedy.of("give a positive number", Setting.INTERVAL));
    }
    return new JointWelch(bands, length, time, timeUnit);
  }

  /** Sets the time between steps. */
  public JointWelch interval(TimeStep step) {
    return interval(step.length(), step.unit());
  }

  /** Returns the solver that is used for series of so many steps; never AUTO. */
  public Solver solverFor(int steps) {
    return bands.solverFor(columns(steps));
  }

  /** Returns the joint power of x. */
  public JointSpectrum<PowerSpectrum> estimate(Signals x) {
    Operands.require(bands.operator().size(), x);
    JointSpectra joint = prepare(x);
    return result(joint, joint.of(x).stream().map(PowerSpectrum::new).toList(), x);
  }

  /** Returns the joint powers and cross-spectrum of x and y. */
  public JointSpectrum<CrossSpectrum> estimate(Signals x, Signals y) {
    Operands.require(bands.operator().size(), x, y);
    JointSpectra joint = prepare(x);
    return result(joint, joint.of(x, y).stream().map(CrossSpectrum::new).toList(), x, y);
  }

  /** Each step lies in two segments. */
  private static int columns(int steps) {
    return 2 * steps;
  }

  private JointSpectra prepare(Signals x) {
    int steps = x.realizationCount();
    WelchSegments segments =
        length.isPresent()
            ? new WelchSegments(steps, length.getAsInt())
            : WelchSegments.byDefault(steps);
    return new JointSpectra(
        bands.spectraFor(columns(steps)), segments, interval, bands.operator().algebra());
  }

  private <S extends Spectrum> JointSpectrum<S> result(
      JointSpectra joint, List<S> spectra, Signals... series) {
    Notices warnings =
        bands
            .warningsFor(columns(series[0].realizationCount()))
            .union(Operands.warnings(bands.operator().warnings(), series));

    if (joint.segments().areFew()) {
      warnings =
          warnings.union(
              Notices.from(
                  Notice.of(
                      "There are only %s segments, so the check of the model can miss much."
                          .formatted(joint.segments().count()),
                      Remedy.of("give a longer series"))));
    }
    return new JointSpectrum<>(
        spectra,
        joint.segments(),
        interval,
        unit,
        warnings,
        series.length == 2
            ? Optional.of(joint.bands().correlation(series[0], series[1]))
            : Optional.empty());
  }
}
