package io.github.graphspectra.spark.internal.transport;

import io.github.graphspectra.comparison.Maps;
import java.io.Serializable;
import java.util.Arrays;

/** One map on its way to a task, without its zeros if that is shorter. */
public final class StoredMap implements Serializable {
  private static final long serialVersionUID = 1;

  private final int id;
  private final int size;

  /** The nodes of the values, which are none if every node has one. */
  private final int[] nodes;

  private final double[] values;

  /** Takes a map over, with a number that tells it from the others. */
  public StoredMap(int id, double[] map) {
    this.id = id;
    size = map.length;
    int[] nonzero = new int[size];
    int count = 0;
    for (int node = 0; node < size; node++) {
      nonzero[count] = node;
      count += map[node] == 0 ? 0 : 1;
    }
    boolean sparse = count < size / 2;
    nodes = Arrays.copyOf(nonzero, sparse ? count : 0);
    values = sparse ? Arrays.stream(nodes).mapToDouble(node -> map[node]).toArray() : map;
  }

  /** Returns that number. */
  public int id() {
    return id;
  }

  /** Returns a copy of its values, zeros included. */
  public double[] values() {
    if (values.length == size) {
      return values.clone();
    }
    double[] map = new double[size];
    for (int entry = 0; entry < nodes.length; entry++) {
      map[nodes[entry]] = values[entry];
    }
    return map;
  }

  /** Returns the bytes that it takes. */
  public long bytes() {
    return (long) Integer.BYTES * nodes.length + (long) Double.BYTES * values.length;
  }

  void addTo(Maps.Builder maps, String name) {
    if (values.length == size) {
      maps.add(name, values);
    } else {
      maps.addSparse(name, nodes, values);
    }
  }
}
