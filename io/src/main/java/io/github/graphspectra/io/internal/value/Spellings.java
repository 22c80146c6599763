package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.nodes.Numbered;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.spi.Hemisphere;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one file may spell the graph's nodes: as they are, with other leading zeros, or as another
 * tool names parcels of the brain.
 */
final class Spellings {
  private final Labels labels;
  private final String idField;

  /** The sides of the graph's labels and of the file's, where those do not tell their own. */
  private Optional<Hemisphere> graphSide = Optional.empty();

  private Optional<Hemisphere> fileSide = Optional.empty();
  private @Nullable Map<String, Integer> withoutZeros;
  private @Nullable Map<String, Integer> parcels;
  private boolean warned;

  Spellings(Labels labels) {
    this(labels, "");
  }

  Spellings(Labels labels, Optional<Hemisphere> graphSide, Optional<Hemisphere> fileSide) {
    this(labels, "");
    this.graphSide = graphSide;
    this.fileSide = fileSide.or(() -> graphSide);
  }

  /** Takes the values of an id field of the graph's file in place of its labels. */
  Spellings(Labels labels, String idField) {
    this.labels = labels;
    this.idField = idField;
  }

  boolean areIds() {
    return !idField.isEmpty();
  }

  /** An id that the graph lacks must not pass for the number of one of its nodes. */
  String ofStranger(String label) {
    return areIds() ? idField + " " + label : label;
  }

  int exactly(String label) {
    return labels.indexOf(label);
  }

  boolean has(String label) {
    return exactly(label) >= 0 || despiteZeros(label) >= 0 || asParcel(label) >= 0;
  }

  /** Returns the node of a label, or -1. */
  int find(String label, Source source) {
    int exact = exactly(label);
    int padded = exact >= 0 ? exact : despiteZeros(label);
    int node = padded >= 0 ? padded : asParcel(label);
    if (node != exact && !warned) {
      warned = true;
      source.warn(
          "labels such as %s were matched to the graph's %s, as %s"
              .formatted(
                  Wording.shorten(label),
                  Wording.shorten(labels.get(node)),
                  padded >= 0
                      ? "one of the files has lost its leading zeros"
                      : "two names of one parcel"));
    }
    return node;
  }

  /** Numbers are left alone, as they may count from 0 or from 1. */
  private int asParcel(String label) {
    if (labels.size() > Categories.MOST || labels instanceof Numbered || Numbers.isNumber(label)) {
      return -1;
    }
    return ParcelNames.key(label, fileSide).map(key -> parcels().get(key)).orElse(-1);
  }

  private Map<String, Integer> parcels() {
    if (parcels == null) {
      parcels = new HashMap<>();
      for (int node = 0; node < labels.size(); node++) {
        Optional<String> key = ParcelNames.key(labels.get(node), graphSide);
        if (key.isPresent()) {
          parcels.merge(key.get(), node, (one, other) -> -1);
        }
      }
    }
    return parcels;
  }

  /** A spreadsheet turns the code 01001 into 1001. */
  private int despiteZeros(String label) {
    if (!isDigits(label)) {
      return -1;
    }
    if (withoutZeros == null) {
      withoutZeros = labels instanceof Numbered ? Map.of() : paddedLabels();
    }
    return withoutZeros.getOrDefault(bare(label), exactly(bare(label)));
  }

  private Map<String, Integer> paddedLabels() {
    Map<String, Integer> nodes = new HashMap<>();
    for (int node = 0; node < labels.size(); node++) {
      String padded = labels.get(node);
      if (padded.startsWith("0") && isDigits(padded)) {
        nodes.merge(bare(padded), node, (one, other) -> -1);
      }
    }
    return nodes;
  }

  private static boolean isDigits(String label) {
    return !label.isEmpty() && label.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static String bare(String digits) {
    int first = 0;
    while (first < digits.length() - 1 && digits.charAt(first) == '0') {
      first++;
    }
    return digits.substring(first);
  }
}
