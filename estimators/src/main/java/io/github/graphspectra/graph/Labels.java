package io.github.graphspectra.graph;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.nodes.Numbered;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The distinct names of a graph's nodes, in order: an immutable list with a fast look-up. */
public abstract sealed class Labels extends AbstractList<String> implements RandomAccess {
  private Labels() {}

  /** Returns the labels "1" to "{@code count}". */
  public static Labels numbered(int count) {
    return new Integers(LongStream.rangeClosed(1, count).toArray());
  }

  /** Returns labels that are ascending integers. They take 8 bytes each, as no text is kept. */
  public static Labels ofIntegers(long[] ascending) {
    for (int i = 1; i < ascending.length; i++) {
      if (ascending[i] <= ascending[i - 1]) {
        throw new InputException(
            "The label %s follows %s; give integer labels in ascending order, each once"
                .formatted(ascending[i], ascending[i - 1]));
      }
    }
    return new Integers(ascending.clone());
  }

  /** Returns these labels, which must be distinct. */
  public static Labels of(List<String> labels) {
    return labels instanceof Labels same ? same : new Words(labels);
  }

  /** Returns the index of the node whose label is this integer, or -1. */
  public abstract int indexOfInteger(long label);

  @Override
  public final boolean contains(Object label) {
    return indexOf(label) >= 0;
  }

  /** Returns the labels at these indices, in their order. */
  Labels select(int[] nodes) {
    return new Words(Arrays.stream(nodes).mapToObj(this::get).toList());
  }

  private static final class Words extends Labels {
    private final List<String> words;
    private final Map<String, Integer> indices = new HashMap<>();

    Words(List<String> labels) {
      words = List.copyOf(labels);
      for (String word : words) {
        if (indices.putIfAbsent(word, indices.size()) != null) {
          throw new InputException("Two nodes are labelled '" + word + "'; rename one of them");
        }
      }
    }

    @Override
    public int size() {
      return words.size();
    }

    @Override
    public String get(int node) {
      return words.get(node);
    }

    @Override
    public int indexOf(@Nullable Object label) {
      return indices.getOrDefault(label, -1);
    }

    @Override
    public int indexOfInteger(long label) {
      return indexOf(Long.toString(label));
    }
  }

  private static final class Integers extends Labels implements Numbered {
    private final long[] ascending;
    private final boolean consecutive;

    Integers(long[] ascending) {
      this.ascending = ascending;
      int last = ascending.length - 1;
      consecutive = last >= 0 && ascending[last] - ascending[0] == last;
    }

    @Override
    public long[] integers() {
      return ascending.clone();
    }

    @Override
    public int size() {
      return ascending.length;
    }

    @Override
    public String get(int node) {
      return Long.toString(ascending[node]);
    }

    @Override
    public int indexOf(@Nullable Object label) {
      try {
        int node = label instanceof String text ? indexOfInteger(Long.parseLong(text)) : -1;
        return node >= 0 && get(node).equals(label) ? node : -1;
      } catch (NumberFormatException notAnInteger) {
        return -1;
      }
    }

    @Override
    public int indexOfInteger(long label) {
      if (!consecutive) {
        return Math.max(-1, Arrays.binarySearch(ascending, label));
      }
      boolean within = label >= ascending[0] && label <= ascending[size() - 1];
      return within ? (int) (label - ascending[0]) : -1;
    }

    @Override
    Labels select(int[] nodes) {
      for (int i = 1; i < nodes.length; i++) {
        if (nodes[i] <= nodes[i - 1]) {
          return super.select(nodes);
        }
      }
      return new Integers(Arrays.stream(nodes).mapToLong(node -> ascending[node]).toArray());
    }
  }
}
