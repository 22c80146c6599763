package io.github.graphspectra.cli.reproduce;

import io.github.graphspectra.dataset.Dataset;
import io.github.graphspectra.report.internal.page.Chart;
import io.github.graphspectra.report.internal.page.GraphMap;
import io.github.graphspectra.report.internal.page.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects what one experiment found, for the terminal and for the page. */
final class Outcome {
  private final String title;
  private final String method;
  private final List<Claim> claims = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private final List<Consumer<Page>> figures = new ArrayList<>();

  Outcome(String title, String method) {
    this.title = title;
    this.method = method;
  }

  Outcome claim(Claim claim) {
    claims.add(claim);
    return this;
  }

  Outcome figure(Chart chart, String caption) {
    figures.add(page -> page.figure(chart, caption));
    return this;
  }

  Outcome figure(GraphMap map, String caption) {
    figures.add(page -> page.figure(map, caption));
    return this;
  }

  Outcome without(Dataset dataset) {
    omissions.add("Not run, for lack of " + String.join(" and ", dataset.fileNames()) + ".");
    return this;
  }

  List<Claim> claims() {
    return List.copyOf(claims);
  }

  boolean isComplete() {
    return omissions.isEmpty();
  }

  String text() {
    StringBuilder text = new StringBuilder(title).append("\n\n");
    for (Claim claim : claims) {
      text.append("  Claim:    ").append(claim.statement()).append('\n');
      text.append("  Measured: ").append(claim.measured()).append('\n');
      text.append("  Verdict:  ").append(claim.conclusion()).append("\n\n");
    }
    omissions.forEach(omission -> text.append("  ").append(omission).append("\n\n"));
    return text.toString();
  }

  void addTo(Page page) {
    page.heading(title).paragraph(method).warnings(omissions);
    if (!claims.isEmpty()) {
      page.claims(claims.stream().map(Claim::row).toList());
    }
    figures.forEach(figure -> figure.accept(page));
  }
}
