package io.github.graphspectra.formats.internal.file;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.table.LabelText;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names that files give to nodes and maps. */
public final class Names {
  private Names() {}

  /** Returns nodes with these labels, spelled as a table's would be. */
  public static NodeSet nodes(List<String> labels, String noun, InputFile file) {
    List<String> spelled = labels.stream().map(LabelText::canonical).toList();
    List<String> repeats = repeats(spelled);
    if (!repeats.isEmpty()) {
      throw file.error(
          "more than one row has the %s %s. Give each node its own"
              .formatted(noun, Wording.list(repeats)));
    }
    return NodeSet.of(spelled);
  }

  /** Returns the names that occur more than once. */
  public static List<String> repeats(List<String> names) {
    Set<String> seen = new HashSet<>();
    return names.stream().filter(name -> !seen.add(name)).distinct().toList();
  }

  /** Tells repeated names apart as AnnData does: the second A becomes A-1. Empty names stay. */
  public static List<String> unique(List<String> names, InputFile file) {
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> suffixes = new HashMap<>();
    List<String> unique = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    for (String name : names) {
      String own = name;
      if (!name.isEmpty() && suffixes.putIfAbsent(name, 0) != null) {
        do {
          own = name + "-" + suffixes.merge(name, 1, Integer::sum);
        } while (!taken.add(own));
        renamed.add(own);
      }
      unique.add(own);
    }
    if (!renamed.isEmpty()) {
      file.warn("names that repeat were numbered from their second use: " + Wording.list(renamed));
    }
    return unique;
  }

  /** Returns a number as an id: 7 and not 7.0. */
  public static String of(double number) {
    boolean isWhole = number == Math.rint(number) && Math.abs(number) < 0x1p53;
    return isWhole ? Long.toString((long) number) : Double.toString(number);
  }
}
