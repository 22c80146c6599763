package io.github.graphspectra.inference;

import static io.github.graphspectra.internal.wording.Wording.count;
import static io.github.graphspectra.internal.wording.Wording.number;
import static io.github.graphspectra.internal.wording.Wording.percent;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.spectrum.CrossSpectrum;

/** The wording of what a cross-spectrum shows. */
final class Findings {
  private static final int NODES_NAMED = 5;
  private static final double SMALLEST_Q_SHOWN = 0.001;

  /** A phase within this many degrees of 0 or 180 is worded as a sign. */
  private static final double SIGN_DEGREES = 10;

  private Findings() {}

  static String headline(int components, Uncertainty uncertainty) {
    return "x and y share %s, at a false discovery rate of %s."
        .formatted(count(components, "component"), percent(uncertainty.level()));
  }

  static String none(Uncertainty uncertainty, double threshold) {
    return ("No shared component was found, at a false discovery rate of %s. A coherence below"
            + " about %s would not stand out at a typical frequency.")
        .formatted(percent(uncertainty.level()), number(threshold, 2));
  }

  static String tooLittleData(CrossSpectrum spectrum, double typical, int needed) {
    return ("There is too little data to tell whether x and y share a component: a typical"
            + " frequency has %s of the %s degrees of freedom that a test needs. Give more"
            + " independent realizations, or %s.")
        .formatted(
            number(Math.floor(10 * typical) / 10, 2),
            needed,
            spectrum.hasBands() ? "use fewer --bands" : "pool frequencies with --method wgft");
  }

  static String noPower() {
    return "There is too little data to tell whether x and y share a component: at no frequency"
        + " do both of them vary.";
  }

  static String more(int components) {
    return "The spectrum's q-values mark %s.".formatted(count(components, "weaker component"));
  }

  static String of(SharedComponent component) {
    double q = component.qValue();
    return "%s, %s: coherence %s, gain %s, q %s."
        .formatted(
            range(component),
            relation(component),
            number(component.coherence(), 2),
            number(component.gain(), 3),
            q < SMALLEST_Q_SHOWN ? "< " + SMALLEST_Q_SHOWN : "= " + number(q, 2));
  }

  static String whereabouts(SharedComponent component) {
    return "Half of it lies on %s of the %s nodes, led by %s."
        .formatted(
            component.nodesHoldingHalf(),
            component.nodeCount(),
            String.join(", ", component.leadingNodes(NODES_NAMED)));
  }

  private static String range(SharedComponent component) {
    String low = number(component.lowFrequency(), 4);
    String high = number(component.highFrequency(), 4);
    double imaginary = component.imaginaryPeakFrequency();
    String peak =
        number(component.peakFrequency(), 4)
            + (imaginary == 0 ? "" : "+" + number(imaginary, 4) + "i");
    return low.equals(high)
        ? "At frequency " + peak
        : "At frequencies %s to %s (peak %s)".formatted(low, high, peak);
  }

  private static String relation(SharedComponent component) {
    double degrees = Math.toDegrees(component.phase());
    if (Math.abs(degrees) < SIGN_DEGREES || Math.abs(degrees) > 180 - SIGN_DEGREES) {
      return Wording.relation(component.sign());
    }
    return "y follows x with a phase of %s degrees".formatted(Math.round(degrees));
  }
}
