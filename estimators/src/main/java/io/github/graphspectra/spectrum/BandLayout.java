package io.github.graphspectra.spectrum;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.rows.BandGrid;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;

/**
 * What the user asked of the bands. The rule fills in the rest, once the spectrum's ends are known.
 */
record BandLayout(
    BandRule rule,
    OptionalInt count,
    OptionalDouble step,
    OptionalDouble width,
    DoubleUnaryOperator shape) {

  private static final DoubleUnaryOperator GAUSSIAN = t -> Math.exp(-t * t);

  static final BandLayout DEFAULT =
      new BandLayout(
          BandRule.RELATIVE,
          OptionalInt.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          GAUSSIAN);

  private static final int MOST_BANDS = 10_000;

  BandLayout withRule(BandRule value) {
    return new BandLayout(value, count, step, width, shape);
  }

  BandLayout withCount(int value) {
    if (value < 1 || value > MOST_BANDS) {
      throw new InputException(
          "There cannot be " + value + " bands",
          Remedy.of("ask for 1 to " + MOST_BANDS, Setting.BANDS));
    }
    return new BandLayout(rule, OptionalInt.of(value), step, width, shape);
  }

  BandLayout withStep(double value) {
    return new BandLayout(rule, count, positive(value, "step"), width, shape);
  }

  BandLayout withWidth(double value) {
    return new BandLayout(rule, count, step, positive(value, "width"), shape);
  }

  BandLayout withShape(DoubleUnaryOperator value) {
    return new BandLayout(rule, count, step, width, value);
  }

  private static OptionalDouble positive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException("The band %s is %s; give a positive number".formatted(name, value));
    }
    return OptionalDouble.of(value);
  }

  BandGrid over(Engine engine, int defaultCount) {
    if (rule != BandRule.OCTAVE) {
      return evenly(engine, defaultCount);
    }
    if (step.isPresent() || width.isPresent() || !GAUSSIAN.equals(shape)) {
      throw new InputException(
          "Octave bands have a fixed kernel and spacing",
          Remedy.of("set no step, width or kernel"),
          Remedies.RELATIVE_BANDS);
    }
    return new BandGrid.Octaves(Scales.of(engine, count.orElse(defaultCount)));
  }

  private BandGrid evenly(Engine engine, int defaultCount) {
    boolean relative = rule == BandRule.RELATIVE;
    double origin = relative ? engine.lowest() : 0;
    double range = engine.highest() - origin;
    if (!(range > 1e-9 * (engine.highest() - engine.lowest()))) {
      throw new InputException(
          "The paper's band rule needs positive frequencies, and this operator has none",
          Remedies.RELATIVE_BANDS);
    }
    int bands = count.orElseGet(() -> step.isPresent() ? countCovering(range) : defaultCount);
    double tau = step.orElse(relative ? range / bands : (bands + 1.0) * range / bands / bands);
    return new BandGrid.Even(
        bands, origin, tau, width.orElse(relative ? 2 * tau : Math.sqrt(tau)), shape);
  }

  private int countCovering(double range) {
    // A step that divides the range must not gain a band from rounding.
    double bands = Math.ceil(range / step.orElseThrow() * (1 - 1e-9));
    if (bands > MOST_BANDS) {
      throw new InputException(
          "A band step of %s takes more than %s bands to cover a range of %s"
              .formatted(step.orElseThrow(), MOST_BANDS, range),
          Remedy.of("use a larger step", Setting.BAND_STEP));
    }
    return (int) bands;
  }
}
