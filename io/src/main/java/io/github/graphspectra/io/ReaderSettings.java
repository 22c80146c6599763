package io.github.graphspectra.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.io.internal.edge.EdgeRules;
import io.github.graphspectra.io.internal.source.TextOptions;
import java.nio.charset.Charset;

/** The options of an {@link InputReader}, which changes them only in a fresh copy. */
final class ReaderSettings {
  boolean directed;
  boolean symmetrize;
  boolean sumRepeated;
  String weightColumn = "";
  GraphLayout graphLayout = GraphLayout.AUTO;
  SignalLayout layout = SignalLayout.AUTO;
  MissingPolicy missing = MissingPolicy.ERROR;
  Charset encoding = UTF_8;
  DecimalMark decimalMark = DecimalMark.AUTO;

  ReaderSettings copy() {
    ReaderSettings copy = new ReaderSettings();
    copy.directed = directed;
    copy.symmetrize = symmetrize;
    copy.sumRepeated = sumRepeated;
    copy.weightColumn = weightColumn;
    copy.graphLayout = graphLayout;
    copy.layout = layout;
    copy.missing = missing;
    copy.encoding = encoding;
    copy.decimalMark = decimalMark;
    return copy;
  }

  EdgeRules edgeRules() {
    return new EdgeRules(directed, symmetrize, sumRepeated, weightColumn);
  }

  TextOptions textOptions() {
    char mark =
        switch (decimalMark) {
          case AUTO -> 0;
          case POINT -> '.';
          case COMMA -> ',';
        };
    return new TextOptions(encoding, mark);
  }
}
