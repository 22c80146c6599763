package io.github.graphspectra.inference;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.JointSpectrum;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The wording of what a joint cross-spectrum shows. */
record DelayFindings(JointSpectrum<CrossSpectrum> spectrum, SignalNames names) {
  String headline(long significant, int tested, boolean trusted, Uncertainty uncertainty) {
    String rate = "at a false discovery rate of " + Wording.percent(uncertainty.level());
    if (tested == 0) {
      return Findings.noPower(names);
    }
    return significant == 0
        ? "No coherence was found at any scale and period%s.".formatted(trusted ? ", " + rate : "")
        : "%s are coherent in %s of %s of scale and period, %s."
            .formatted(
                names.both(),
                significant,
                Wording.count(tested, "cell"),
                trusted ? rate : "but there is reason for doubt");
  }

  String of(DelayFit fit) {
    IntSummaryStatistics indices = fit.range(DelayFit.PhaseCell::index);
    String periods =
        indices.getMin() == indices.getMax()
            ? "a period of " + time(period(indices.getMin()))
            : "periods of %s to %s"
                .formatted(
                    Wording.number(period(indices.getMax())), time(period(indices.getMin())));
    String place = "At %s and %s, ".formatted(periods, scales(fit.range(DelayFit.PhaseCell::band)));
    if (!fit.fits()) {
      return place + names.both() + " are coherent, but no single delay fits their phases.";
    }
    List<DelayFit.TriedDelay> candidates = fit.candidates();
    String best =
        "%s %s %s rises".formatted(names.y(), response(candidates.get(0), fit), names.x());
    return candidates.size() == 1
        ? place + best + "."
        : "%s%s, or it %s that: over so narrow a range a phase cannot tell an opposite sign from half a period, nor a lead from a lag of a whole one."
            .formatted(place, best, response(candidates.get(1), fit));
  }

  /** Words a delay that is too long for the segments, with a length that would resolve it. */
  Notice of(LongDelays.Peak peak) {
    int steps = Math.abs(peak.lag());
    int length = spectrum.segmentLength();
    String problem =
        "Over the whole series, at %s, %s %s %s by about %s. Segments of %s cannot resolve that, so the cells' delays there are not to be trusted."
            .formatted(
                scales(peak.bands()),
                names.y(),
                peak.lag() > 0 ? "follows" : "leads",
                names.x(),
                time(steps * period(1) / length),
                Wording.count(length, "step"));
    int wanted = (int) Math.min(spectrum.segments().longest(), Math.ceil(steps / LongDelays.SHORT));
    return Notice.of(
        problem,
        wanted > length && wanted > 2 * steps
            ? Remedy.of(
                "use segments of %s steps".formatted(wanted),
                Setting.SEGMENT,
                Integer.toString(wanted))
            : Remedy.of(
                "give a series of at least %s steps, for segments of %s"
                    .formatted(6 * steps, 4 * steps),
                Setting.SEGMENT));
  }

  private String response(DelayFit.TriedDelay one, DelayFit fit) {
    String verb = one.sign() > 0 ? "rises" : "falls";
    double step = period(1) / spectrum.segmentLength();
    return Math.abs(one.delay()) <= Math.max(2 * fit.standardError(), step / 10)
        ? verb + " as"
        : "%s %s %s"
            .formatted(
                verb,
                time(Double.parseDouble(Wording.number(Math.abs(one.delay()), 2))),
                one.delay() > 0 ? "after" : "before");
  }

  private String scales(IntSummaryStatistics bands) {
    CrossSpectrum any = spectrum.spectra().get(0);
    double[] lengths = any.wavelengths();
    boolean fromFirst = bands.getMin() == 0;
    boolean toLast = bands.getMax() == any.size() - 1;
    if (fromFirst && toLast) {
      return "all scales";
    }
    String range =
        lengths.length > 0 && Double.isFinite(lengths[bands.getMin()] + lengths[bands.getMax()])
            ? Wording.wavelengths(
                Math.min(lengths[bands.getMin()], lengths[bands.getMax()]),
                Math.max(lengths[bands.getMin()], lengths[bands.getMax()]),
                any.wavelengthUnit())
            : bands.getMin() == bands.getMax()
                ? "graph frequency " + Wording.number(any.frequencies()[bands.getMin()])
                : "graph frequencies %s to %s"
                    .formatted(
                        Wording.number(any.frequencies()[bands.getMin()]),
                        Wording.number(any.frequencies()[bands.getMax()]));
    // Only a Laplacian, whose frequencies are not negative, has its large scales first.
    return any.frequencies()[0] > 0 && (fromFirst || toLast)
        ? "the %s scales (%s)".formatted(fromFirst ? "largest" : "finest", range)
        : range;
  }

  String periods(List<Integer> indices) {
    return (indices.size() == 1 ? "a period of about " : "periods of about ")
        + Wording.list(indices.stream().map(index -> time(period(index))).toList());
  }

  private double period(int index) {
    return 1 / spectrum.timeFrequencies()[index];
  }

  private String time(double value) {
    String number = Wording.number(value);
    String unit = spectrum.timeUnit();
    return (number
            + " "
            + (number.equals("1")
                ? unit.replaceFirst("(?<=step|day|week|month|year)s$", "")
                : unit))
        .strip();
  }
}
