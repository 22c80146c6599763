package io.github.graphspectra.report;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.inference.SharedComponent;
import io.github.graphspectra.inference.SharedComponents;
import io.github.graphspectra.internal.locality.RangeFilter;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.GraphMap;
import io.github.graphspectra.report.internal.page.Page;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import java.util.Arrays;
import java.util.List;

/** The report of x and y. */
record CrossAnalysis(ShiftOperator operator, Signals x, Signals y, CrossSpectrum spectrum)
    implements SpectralAnalysis {
  /** The ranges that can be picked, each of which costs a filter. */
  private static final List<String> TAGS = List.of("A", "B", "C", "D", "E");

  private static final int MAX_SHADED = 500;
  private static final int UNTESTED_PEAKS = 3;
  private static final double LEAST_RELATIVE_HEIGHT = 0.2;

  @Override
  public List<String> symbols() {
    return List.of("x", "y");
  }

  @Override
  public void describe(Page page, Presentation presentation) {
    List<String> names = presentation.words();
    SharedComponents shared =
        SharedComponents.find(spectrum, operator, x, y, presentation.uncertainty())
            .named(names.get(0), names.get(1));
    List<SharedComponent> components = shared.components();
    List<Range> ranges = components.isEmpty() ? tallestPeaks(names) : strongest(components);
    CrossChart figure = new CrossChart(spectrum, presentation);
    Chart chart = figure.chart();
    page.conclusion(shared.conclusion(), () -> tag(ranges, components, chart, page));
    page.advice(spectrum.advice());
    String shading = components.isEmpty() ? " The tallest peaks" : " The shared ranges";
    page.warnings(presentation.warnings())
        .figure(chart, figure.caption(ranges.isEmpty() ? "" : shading + " are marked."))
        .figure(map(presentation, ranges), mapCaption(ranges));
  }

  /** Gives each range one tag in the findings and in the chart. */
  private void tag(List<Range> ranges, List<SharedComponent> components, Chart chart, Page page) {
    if (components.isEmpty() && !ranges.isEmpty()) {
      page.paragraph("These are the cross-spectrum's tallest peaks, which may be due to chance:");
    }
    for (int i = 0; i < ranges.size(); i++) {
      page.finding(TAGS.get(i), ranges.get(i).finding());
      chart.range(TAGS.get(i), ranges.get(i).span().from(), ranges.get(i).span().to());
    }
    if (components.size() > ranges.size()) {
      shadeWeaker(components.subList(ranges.size(), components.size()), chart, page);
    }
  }

  private List<Range> strongest(List<SharedComponent> components) {

    return components.stream().limit(TAGS.size()).map(one -> Range.of(one, spectrum)).toList();
  }

  private List<Range> tallestPeaks(List<String> names) {
    if (operator.isComplex() || !operator.isHermitian()) {
      return List.of();
    }
    int[] peaks = spectrum.peaks();
    ComplexVector csd = spectrum.csd();
    RangeFilter filter = new RangeFilter(spectrum, operator, x, y);
    return Arrays.stream(peaks)
        .limit(UNTESTED_PEAKS)
        .filter(row -> csd.modulus(row) >= LEAST_RELATIVE_HEIGHT * csd.modulus(peaks[0]))
        .mapToObj(row -> Range.ofPeak(row, filter, names))
        .filter(range -> range.span().from() < range.span().to())
        .toList();
  }

  private void shadeWeaker(List<SharedComponent> weaker, Chart chart, Page page) {

    List<SharedComponent> shaded = weaker.subList(0, Math.min(weaker.size(), MAX_SHADED));
    for (SharedComponent one : shaded) {
      Span span = Span.of(spectrum, one.lowFrequency(), one.highFrequency());
      chart.range("", span.from(), span.to());
    }
    page.paragraph(
        shaded.size() == 1
            ? "The next strongest is shaded without a letter."
            : "The next " + shaded.size() + " are shaded without a letter.");
  }

  private GraphMap map(Presentation presentation, List<Range> ranges) {
    GraphMap map =
        new GraphMap(presentation.sketch())
            .layer(presentation.names().get(0), x.realization(0))
            .layer(presentation.names().get(1), y.realization(0));
    for (int i = 0; i < ranges.size(); i++) {
      String tag = TAGS.get(i);
      double[] shares = ranges.get(i).shares().get();
      double[] relative = Arrays.stream(shares).map(share -> share * shares.length).toArray();
      map.choice(tag, tag + ": " + ranges.get(i).label(), "Shared in range " + tag, relative);
    }
    return map;
  }

  private String mapCaption(List<Range> ranges) {
    String signals = "The graph, coloured by each signal" + Presentation.whichRealization(x);
    return ranges.isEmpty()
        ? signals + "."
        : signals
            + ", and by each node's part in what they share in the picked range: 1 is an average"
            + " part, and a node below 0 goes against the rest.";
  }
}
