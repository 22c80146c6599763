package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.io.internal.source.Decoding;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.XmlStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GraphML as a stream. A document type is ignored, so no entity is ever resolved. */
public final class GraphMlReader {
  private final XMLStreamReader xml;
  private final Source source;
  private final MarkupGraph graph;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private boolean directed;
  private int graphs;

  /** The edges that yEd, which calls every graph directed, draws without an arrow. */
  private int plainLines;

  private GraphMlReader(XMLStreamReader xml, Source source) {
    this.xml = xml;
    this.source = source;
    graph = new MarkupGraph(source);
  }

  /** Reads the one graph of a document. */
  public static Edges read(InputStream bytes, Source source, int naming) throws IOException {
    try {
      Reader characters = Decoding.xml(bytes, source);
      return new GraphMlReader(XmlStreams.open(characters), source).read(naming);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
      throw source.error(
          line,
          "the XML is malformed, is not in the encoding that it declares, or uses an entity,"
              + " which is never resolved. Export it again");
    }
  }

  private Edges read(int naming) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        readElement();
      }
    }
    if (graphs == 0) {
      throw source.error("this XML is not GraphML. Export the graph as GraphML, GML or CSV");
    }
    Edges edges = graph.toEdges("GraphML", directed, graph.hasGeneratedIds(), naming);
    if (directed && plainLines > 0 && plainLines == edges.count()) {
      edges.mirror("no edge is drawn with an arrow");
    }
    return edges;
  }

  private void readElement() throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    switch (xml.getLocalName()) {
      case "key" -> readKey();
      case "graph" -> {
        requireSimple(++graphs == 1);
        directed = "directed".equals(attribute("edgedefault"));
      }
      case "node" -> graph.addNode(attribute("id"), children(new HashMap<>()), line);
      case "edge" -> readEdge(line);
      case "gexf" ->
          throw source.error("GEXF is not read. Export the graph as GraphML, GML or CSV");
      default -> requireSimple(!xml.getLocalName().equals("hyperedge"));
    }
  }

  private void readKey() throws XMLStreamException {
    String id = Objects.requireNonNullElse(attribute("id"), "");
    String name = Objects.requireNonNullElse(attribute("attr.name"), id);
    boolean forEdges =
        List.of("edge", "all").contains(Objects.requireNonNullElse(attribute("for"), "all"));
    keyNames.put(id, name);
    String fallback = children(new HashMap<>()).get("default");
    if (fallback != null && forEdges) {
      edgeDefaults.put(name, fallback);
    }
  }

  private void readEdge(int line) throws XMLStreamException {
    Direction direction =
        switch (Objects.requireNonNullElse(attribute("directed"), "")) {
          case "true", "1" -> Direction.ONE_WAY;
          case "false", "0" -> Direction.BOTH_WAYS;
          default -> Direction.UNSTATED;
        };
    graph.addEdge(
        attribute("source"),
        attribute("target"),
        children(new LinkedHashMap<>(edgeDefaults)),
        direction,
        line);
  }

  /** Reads to the end of this element, and adds the text of each child under its key or tag. */
  private Map<String, String> children(Map<String, String> values) throws XMLStreamException {
    String name = "";
    StringBuilder text = new StringBuilder();
    for (int depth = 0; depth >= 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && depth++ == 0) {
        requireSimple(!xml.getLocalName().equals("graph"));
        String key = Objects.requireNonNullElse(attribute("key"), xml.getLocalName());
        name = keyNames.getOrDefault(key, key);
        text.setLength(0);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth -= readDrawing(values) ? 1 : 0;
      } else if (event == XMLStreamConstants.END_ELEMENT && --depth == 0) {
        values.put(name, text.toString());
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return values;
  }

  /**
   * Takes what yEd keeps in the drawing of a node or an edge, and returns whether it read on to the
   * element's end.
   */
  private boolean readDrawing(Map<String, String> values) throws XMLStreamException {
    if (xml.getLocalName().equals("Arrows")
        && "none".equals(attribute("source"))
        && "none".equals(attribute("target"))) {
      plainLines++;
    }
    if (!xml.getLocalName().equals("NodeLabel")) {
      return false;
    }
    StringBuilder label = new StringBuilder();
    for (int depth = 0; depth >= 0; ) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      if (depth == 0
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        label.append(xml.getText());
      }
    }
    if (!label.toString().isBlank()) {
      values.putIfAbsent("label", label.toString());
    }
    return true;
  }

  private @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  private void requireSimple(boolean simple) {
    if (!simple) {
      throw source.error(
          xml.getLocation().getLineNumber(),
          "several graphs, nested graphs and hyperedges are not read. Export one plain graph");
    }
  }
}
