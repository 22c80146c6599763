package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.table.LabelText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Gives each label an {@code int} code while a file is read. A small natural number is its own
 * code, so the usual large file needs no look-up; any other label gets a negative one.
 */
final class NodeCodes {
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> words = new ArrayList<>();
  private boolean allIntegers = true;
  private int largest;

  int code(long natural) {
    if (natural > Integer.MAX_VALUE) {
      return word(Long.toString(natural));
    }
    largest = Math.max(largest, (int) natural);
    return (int) natural;
  }

  int code(String label) {
    boolean integer = LabelText.isInteger(label);
    allIntegers &= integer;
    return integer && label.charAt(0) != '-' ? code(Long.parseLong(label)) : word(label);
  }

  private int word(String label) {
    Integer code = codes.get(label);
    if (code == null) {
      code = ~words.size();
      codes.put(label, code);
      words.add(label);
    }
    return code;
  }

  /**
   * Replaces each code in the lists by the index of its node, and returns the labels. Integers are
   * put in numeric order, and other labels in the order in which the lists first have them.
   */
  Labels resolve(IntList... lists) {
    if (!allIntegers) {
      return inOrderOfAppearance(lists);
    }
    long count = 0;
    for (IntList list : lists) {
      count += list.size();
    }
    return words.isEmpty() && largest < 4 * count ? byTable(lists) : bySorting(lists);
  }

  private Labels byTable(IntList... lists) {
    BitSet used = new BitSet(largest + 1);
    for (IntList list : lists) {
      for (int i = 0; i < list.size(); i++) {
        used.set(list.get(i));
      }
    }
    long[] labels = new long[used.cardinality()];
    int[] indices = new int[largest + 1];
    for (int node = 0, code = -1; node < labels.length; node++) {
      code = used.nextSetBit(code + 1);
      labels[node] = code;
      indices[code] = node;
    }
    int first = (int) labels[0];
    boolean consecutive = largest - first + 1 == labels.length;
    for (IntList list : lists) {
      for (int i = 0; i < list.size(); i++) {
        list.set(i, consecutive ? list.get(i) - first : indices[list.get(i)]);
      }
    }
    return Labels.ofIntegers(labels);
  }

  private Labels bySorting(IntList... lists) {
    long[] large = words.stream().mapToLong(Long::parseLong).toArray();
    LongStream.Builder all = LongStream.builder();
    for (IntList list : lists) {
      for (int i = 0; i < list.size(); i++) {
        all.add(list.get(i) < 0 ? large[~list.get(i)] : list.get(i));
      }
    }
    Labels labels = Labels.ofIntegers(all.build().sorted().distinct().toArray());
    for (IntList list : lists) {
      for (int i = 0; i < list.size(); i++) {
        list.set(i, labels.indexOfInteger(list.get(i) < 0 ? large[~list.get(i)] : list.get(i)));
      }
    }
    return labels;
  }

  Labels inOrderOfAppearance(IntList... lists) {
    List<String> labels = new ArrayList<>();
    Map<Integer, Integer> numberIndices = new HashMap<>();
    int[] wordIndices = new int[words.size()];
    Arrays.fill(wordIndices, -1);
    for (IntList list : lists) {
      for (int i = 0; i < list.size(); i++) {
        int code = list.get(i);
        if (code < 0 && wordIndices[~code] < 0) {
          wordIndices[~code] = labels.size();
          labels.add(words.get(~code));
        } else if (code >= 0 && numberIndices.putIfAbsent(code, labels.size()) == null) {
          labels.add(Integer.toString(code));
        }
        list.set(i, code < 0 ? wordIndices[~code] : numberIndices.getOrDefault(code, -1));
      }
    }
    return Labels.of(labels);
  }
}
