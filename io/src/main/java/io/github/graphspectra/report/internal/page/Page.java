package io.github.graphspectra.report.internal.page;

import io.github.graphspectra.GraphSpectra;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.output.internal.AtomicFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Collects a page from top to bottom. Every text is escaped here, and so stays text. */
public final class Page {
  /** How a claim fared. */
  public enum ClaimStatus {
    HOLDS,
    PARTLY,
    FAILS
  }

  /**
   * A row in a table of claims.
   *
   * @param claim what is claimed
   * @param measured what was measured
   * @param verdict the row's colour and symbol
   * @param conclusion the verdict in words
   */
  public record ClaimRow(String claim, String measured, ClaimStatus verdict, String conclusion) {}

  private final String title;
  private final Function<Notice, String> wording;
  private final StringBuilder body = new StringBuilder();
  private int figureCount;

  /** Starts a page with its header. Its warnings, doubts and advice will be worded so. */
  public Page(String title, String subtitle, Function<Notice, String> wording) {
    this.title = title;
    this.wording = wording;
    markup("<header><p class=\"brand\">GraphSpectra</p>");
    element("h1", title).element("p", subtitle).markup("</header>\n");
  }

  /** Starts a section. */
  public Page heading(String text) {
    return element("h2", text);
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    return element("p", text);
  }

  /** Adds a paragraph for each piece of advice. */
  public Page advice(List<String> advice) {
    Notices.copyOf(advice).all().stream().map(wording).forEach(this::paragraph);
    return this;
  }

  /** Adds a sentence beside the tag that its range bears in the figures. */
  public Page finding(String tag, String text) {
    markup("<div class=\"finding\">");
    return element("b", tag).element("span", text).markup("</div>\n");
  }

  /** Adds the section of findings, which are numbered from 1. */
  public Page conclusion(Conclusion conclusion) {
    return conclusion(conclusion, () -> numbered(conclusion.findings()));
  }

  /** Adds that section, for a caller that adds the findings itself, with its figures' tags. */
  public Page conclusion(Conclusion conclusion, Runnable addFindings) {
    heading("Findings").paragraph(wording.apply(conclusion.headline()));
    box("Doubt", conclusion.doubts());
    addFindings.run();
    return conclusion.assumption().equals(conclusion.headline())
        ? this
        : paragraph(wording.apply(conclusion.assumption()));
  }

  private void numbered(List<Notice> findings) {
    for (int i = 0; i < findings.size(); i++) {
      finding(Integer.toString(i + 1), wording.apply(findings.get(i)));
    }
  }

  /** Adds a box of warnings, unless there are none. */
  public Page warnings(List<String> warnings) {
    return box("Warning", Notices.copyOf(warnings).all());
  }

  private Page box(String label, List<Notice> notices) {
    if (notices.isEmpty()) {
      return this;
    }
    markup("<div class=\"warnings\" role=\"note\">");
    for (Notice notice : notices) {
      markup("<p><b>").markup(label).markup(":</b> ").text(wording.apply(notice)).markup("</p>\n");
    }
    return markup("</div>\n");
  }

  /** Adds the closing section: names and values, our version, and a command unless it is empty. */
  public Page provenance(Map<String, String> facts, String command) {
    Map<String, String> rows = new LinkedHashMap<>(facts);
    rows.putIfAbsent("Version", "GraphSpectra " + GraphSpectra.version());
    heading("How this was computed").markup("<table class=\"facts\">");
    rows.forEach(
        (name, value) -> markup("<tr>").element("th", name).element("td", value).markup("</tr>"));
    markup("</table>\n");
    return command.isEmpty() ? this : element("pre", command);
  }

  /** Adds a table of claims beside their measurements. */
  public Page claims(List<ClaimRow> rows) {
    markup("<table class=\"claims\"><thead><tr>");
    element("th", "The paper's claim").element("th", "Measured").element("th", "Verdict");
    markup("</tr></thead>");
    for (ClaimRow row : rows) {
      markup("<tr>").element("td", row.claim()).element("td", row.measured());
      markup("<td class=\"").markup(row.verdict().name().toLowerCase(Locale.ROOT)).markup("\">");
      text(row.conclusion()).markup("</td></tr>\n");
    }
    return markup("</table>\n");
  }

  /** Adds a chart as the next numbered figure. */
  public Page figure(Chart chart, String caption) {
    return figure("chart", chart.data(), caption);
  }

  /** Adds a map as the next numbered figure. Its caption goes on to say what was thinned. */
  public Page figure(GraphMap map, String caption) {
    return figure("map", map.data(), caption.concat(map.omissions()));
  }

  /** Adds a heat map as the next numbered figure. */
  public Page figure(HeatMap heat, String caption) {
    return figure("heat", heat.data(), caption);
  }

  /** Adds the chart that belongs to the picked tag; at first, the first. */
  public Page charts(Map<String, Chart> byTag, String caption) {
    List<?> variants =
        byTag.entrySet().stream().map(one -> List.of(one.getKey(), one.getValue().data())).toList();
    return figure("charts", Map.of("variants", variants), caption);
  }

  /** Adds the forest plot that belongs to the picked tag, or else a sentence. */
  public Page forest(Forest forest, String otherwise, String caption) {
    Map<String, Object> data = new HashMap<>(forest.data());
    data.put("otherwise", otherwise);
    return figure("forest", data, caption);
  }

  /** Adds the map that belongs to the picked tag, or else a sentence. All are on one sketch. */
  public Page maps(Map<String, GraphMap> byTag, String otherwise, String caption) {
    GraphMap first = byTag.values().iterator().next();
    Map<String, Object> data = new HashMap<>(first.data());
    data.put("layers", List.of());
    data.put("otherwise", otherwise);
    data.put(
        "variants",
        byTag.entrySet().stream()
            .map(one -> List.of(one.getKey(), one.getValue().layers()))
            .toList());
    return figure("maps", data, caption.concat(first.omissions()));
  }

  /**
   * Adds a table to sort and search. Each row is a tag, which a click picks, and then its cells.
   */
  public Page table(List<String> headers, List<List<Object>> rows) {
    markup("<div class=\"sortable\"><script type=\"application/json\">");
    return markup(Json.of(Map.of("headers", headers, "rows", rows))).markup("</script></div>\n");
  }

  private Page figure(String kind, Map<String, Object> data, String caption) {
    String number = Integer.toString(++figureCount);
    markup("<figure class=\"").markup(kind).markup("\" id=\"figure-").markup(number).markup("\">");
    markup("<script type=\"application/json\">").markup(Json.of(data)).markup("</script>\n");
    markup("<figcaption><b>Figure ").markup(number).markup(".</b> ").text(caption);
    return markup("</figcaption></figure>\n");
  }

  /** Writes the page, with its styles and scripts inside it, whole or not at all. */
  public void write(Path file) {
    Map<String, String> texts = Map.of("title", escaped(title), "body", body.toString());
    AtomicFile.writeBytes(file, out -> Template.fill(texts, out));
  }

  private Page element(String tag, String text) {
    body.append('<').append(tag).append('>').append(escaped(text));
    body.append("</").append(tag).append(">\n");
    return this;
  }

  private Page text(String text) {
    return markup(escaped(text));
  }

  private Page markup(String html) {
    body.append(html);
    return this;
  }

  /** Enough for the content of an element; no text goes into an attribute. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
