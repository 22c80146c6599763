package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Reads GML, the Graph Modelling Language. */
public final class GmlReader {
  private final GmlTokens tokens;
  private final Source source;
  private final MarkupGraph graph;
  private boolean directed;

  private GmlReader(GmlTokens tokens, Source source) {
    this.tokens = tokens;
    this.source = source;
    graph = new MarkupGraph(source);
  }

  /** Reads the one graph of a file. Nodes take their labels if each has one, and else their ids. */
  public static Edges read(InputStream bytes, Source source, int naming) throws IOException {
    return new GmlReader(new GmlTokens(bytes, source), source).read(naming);
  }

  private Edges read(int naming) throws IOException {
    int graphs = 0;
    while (!tokens.isAtEnd()) {
      String key = key(tokens.next());
      if (tokens.is(value(), "[")) {
        if (!key.equals("graph")) {
          skipList();
        } else if (++graphs == 1) {
          readGraph();
        } else {
          throw source.error(tokens.line(), "a second graph starts. Keep one to a file");
        }
      }
    }
    return graph.toEdges("GML", directed, true, naming);
  }

  private void readGraph() throws IOException {
    for (String token = tokens.next(); !tokens.is(token, "]"); token = tokens.next()) {
      int line = tokens.line();
      String key = key(token);
      String value = value();
      if (!tokens.is(value, "[")) {
        directed |= key.equals("directed") && value.equals("1");
        continue;
      }
      Map<String, String> attributes = attributes();
      if (key.equals("node")) {
        graph.addNode(attributes.get("id"), attributes, line);
      } else if (key.equals("edge")) {
        graph.addEdge(
            attributes.remove("source"),
            attributes.remove("target"),
            attributes,
            Direction.UNSTATED,
            line);
      }
    }
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String token = tokens.next(); !tokens.is(token, "]"); token = tokens.next()) {
      String key = key(token);
      String value = value();
      if (tokens.is(value, "[")) {
        skipList();
      } else {
        attributes.put(key, value);
      }
    }
    return attributes;
  }

  private void skipList() throws IOException {
    for (long depth = 1; depth > 0; ) {
      String token = tokens.next();
      depth += tokens.is(token, "[") ? 1 : tokens.is(token, "]") ? -1 : 0;
    }
  }

  private String key(String token) {
    if (token.isEmpty() || !(Character.isLetter(token.charAt(0)) || token.charAt(0) == '_')) {
      throw source.error(
          tokens.line(),
          "expected a key, not " + Wording.quote(token) + ". Export the graph again");
    }
    return token.toLowerCase(Locale.ROOT);
  }

  private String value() throws IOException {
    String value = tokens.next();
    if (tokens.is(value, "]")) {
      throw source.error(tokens.line(), "a key has no value. Export the graph again");
    }
    return value;
  }
}
