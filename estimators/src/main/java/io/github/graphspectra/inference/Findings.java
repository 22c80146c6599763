package io.github.graphspectra.inference;

import static io.github.graphspectra.internal.wording.Wording.count;
import static io.github.graphspectra.internal.wording.Wording.number;
import static io.github.graphspectra.internal.wording.Wording.percent;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.spectrum.CrossSpectrum;

/** The wording of what a cross-spectrum shows. */
final class Findings {
  private static final int NODES_NAMED = 5;

  /** A phase within this many degrees of 0 or 180 is worded as a sign. */
  private static final double SIGN_DEGREES = 10;

  private Findings() {}

  static String headline(SignalNames names, int components, Uncertainty uncertainty) {
    return "%s share %s, at a false discovery rate of %s."
        .formatted(names.both(), count(components, "component"), percent(uncertainty.level()));
  }

  static String doubtful(SignalNames names, int components) {
    return components == 0
        ? "No shared component was found that can be trusted."
        : "%s seem to share %s, but there is reason for doubt."
            .formatted(names.both(), count(components, "component"));
  }

  static String none(Uncertainty uncertainty, double threshold) {
    return ("No shared component was found, at a false discovery rate of %s. A coherence below"
            + " about %s would not stand out at a typical frequency.")
        .formatted(percent(uncertainty.level()), number(threshold, 2));
  }

  static Notice tooLittleData(
      SignalNames names, CrossSpectrum spectrum, double typical, int needed) {
    Notice notice =
        Notice.of(
            "There is too little data to tell whether %s share a component: a typical frequency has %s of the %s degrees of freedom that a test needs."
                .formatted(names.both(), number(Math.floor(10 * typical) / 10, 2), needed),
            Remedy.of("give more independent realizations"));
    if (!spectrum.hasBands()) {
      return notice.or(Remedies.POOL_IN_BANDS);
    }
    return spectrum.size() > 1 ? notice.or(Remedies.FEWER_BANDS) : notice;
  }

  static String noPower(SignalNames names) {
    return "There is too little data to tell whether %s share a component: at no frequency do both of them vary."
        .formatted(names.both());
  }

  static String more(int components) {
    return "The spectrum's q-values mark %s.".formatted(count(components, "weaker component"));
  }

  static String of(SharedComponent component, SignalNames names) {

    return "At %s, %s: coherence %s, gain %s, q %s."
        .formatted(
            place(component),
            relation(component, names),
            number(component.coherence(), 2),
            number(component.gain(), 3),
            Wording.chance(component.qValue()));
  }

  static String whereabouts(SharedComponent component) {
    return "Half of it lies on %s of the %s nodes, led by %s."
        .formatted(
            component.nodesHoldingHalf(),
            component.nodeCount(),
            String.join(
                ", ", component.leadingNodes(Math.min(NODES_NAMED, component.nodesHoldingHalf()))));
  }

  /** Returns the range as wavelengths, if it has them, and as frequencies. */
  static String place(SharedComponent component) {
    CrossSpectrum spectrum = component.spectrum();
    double[] lengths = spectrum.wavelengths();
    if (lengths.length == 0) {
      return frequencies(component);
    }
    // A scale reaches halfway to its neighbours, whose wavelengths are half and twice its own.
    double reach = spectrum.hasScales() ? Math.sqrt(2) : 1;
    double first = lengths[component.rows().first()];
    double last = lengths[component.rows().last()];
    double longest = Double.isNaN(last) ? Double.POSITIVE_INFINITY : Math.max(first, last) * reach;
    double shortest = Double.isNaN(last) ? first : Math.min(first, last) / reach;
    return Double.isNaN(first)
        ? frequencies(component)
        : "%s (%s)"
            .formatted(
                Wording.wavelengths(shortest, longest, spectrum.wavelengthUnit()),
                frequencies(component).replace(" (", ", ").replace(")", ""));
  }

  private static String frequencies(SharedComponent component) {
    String low = number(component.lowFrequency(), 4);
    String high = number(component.highFrequency(), 4);
    double imaginary = component.imaginaryPeakFrequency();
    String peak =
        number(component.peakFrequency(), 4)
            + (imaginary == 0 ? "" : "+" + number(imaginary, 4) + "i");
    return low.equals(high)
        ? "frequency " + peak
        : "frequencies %s to %s (peak %s)".formatted(low, high, peak);
  }

  private static String relation(SharedComponent component, SignalNames names) {
    double degrees = Math.toDegrees(component.phase());
    if (Math.abs(degrees) < SIGN_DEGREES || Math.abs(degrees) > 180 - SIGN_DEGREES) {
      return Wording.relation(component.sign(), names.x(), names.y());
    }
    return "%s follows %s with a phase of %s degrees"
        .formatted(names.y(), names.x(), Math.round(degrees));
  }
}
