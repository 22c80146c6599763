package io.github.graphspectra.report;

import static io.github.graphspectra.wording.Wording.number;

import io.github.graphspectra.filter.GraphFilter;
import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.inference.SharedComponent;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A range of frequencies that the reader can pick.
 *
 * @param finding what is known of it, in plain words
 * @param shares each node's share of the product of x and y in the range; they sum to 1
 */
record Range(Span span, String label, String finding, Supplier<double[]> shares) {
  static Range of(SharedComponent component, double[] frequencies) {
    double low = component.lowFrequency();
    double high = component.highFrequency();
    return new Range(
        Span.of(frequencies, low, high, component.peakRow()),
        low == high ? number(low, 4) : number(low, 4) + " to " + number(high, 4),
        component.description(),
        component::nodeShares);
  }

  /** Returns a peak of the cross-spectrum that no test vouches for, on a real operator. */
  static Range ofPeak(Span span, CrossAnalysis analysis) {
    String frequency = number(analysis.spectrum().frequencies()[span.peakRow()], 4);
    double csd = analysis.spectrum().csd().real(span.peakRow());
    String relation = csd < 0 ? "y falls where x rises" : "x and y rise and fall together";
    return new Range(
        span,
        "around " + frequency,
        "Around frequency %s, %s: the cross-spectrum is %s."
            .formatted(frequency, relation, number(csd, 4)),
        () -> shares(span, analysis));
  }

  private static double[] shares(Span span, CrossAnalysis analysis) {
    double centre = (span.from() + span.to()) / 2;
    double width = (span.to() - span.from()) / 2;
    GraphFilter filter =
        GraphFilter.on(
            analysis.operator(), Kernel.of(f -> Math.exp(-Math.pow((f - centre) / width, 2))));
    Signals x = filter.apply(analysis.x());
    Signals y = filter.apply(analysis.y());
    double[] products = new double[x.nodeCount()];
    for (int realization = 0; realization < x.realizationCount(); realization++) {
      for (int node = 0; node < products.length; node++) {
        products[node] += x.get(node, realization) * y.get(node, realization);
      }
    }
    double total = Arrays.stream(products).sum();
    return Arrays.stream(products).map(product -> total == 0 ? 0 : product / total).toArray();
  }
}
