package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.MapSource;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Named maps, each one value at every node of a graph, in the order of its nodes. A map that is
 * mostly zeros can be given, and is kept, as its other values alone. Immutable.
 */
public final class Maps {
  private final int nodeCount;
  private final List<String> names;
  private final List<Column> values;
  private final List<String> warnings;
  private final Optional<MapSource> source;

  /** A map's values: all of them, or those at some ascending nodes. */
  private record Column(Supplier<double[]> all, Function<int[], double[]> at) {}

  private Maps(int nodeCount, List<String> names, List<Column> values, List<String> warnings) {
    this(nodeCount, names, values, warnings, Optional.empty());
  }

  private Maps(
      int nodeCount,
      List<String> names,
      List<Column> values,
      List<String> warnings,
      Optional<MapSource> source) {
    this.source = source;
    this.nodeCount = nodeCount;
    this.names = names;
    this.values = values;
    this.warnings = warnings;
  }

  /** Returns maps named 1, 2, and so on, from one array each. */
  public static Maps of(double[]... maps) {
    Builder builder = builder(maps.length == 0 ? 0 : maps[0].length);
    for (int map = 0; map < maps.length; map++) {
      builder.add(Integer.toString(map + 1), maps[map]);
    }
    return builder.build();
  }

  /**
   * Returns maps that are read only when their values are asked for.
   *
   * @hidden for the readers; its parameter's type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public static Maps storedIn(MapSource source, List<String> warnings) {
    List<String> names = source.names();
    List<Column> columns = new ArrayList<>();
    for (int map = 0; map < names.size(); map++) {
      int[] alone = {map};
      Supplier<double[]> all = () -> source.read(alone).values(0);
      columns.add(new Column(all, nodes -> at(nodes, all.get())));
    }
    return new Maps(source.nodeCount(), names, columns, warnings, Optional.of(source));
  }

  /**
   * Returns where such maps are stored.
   *
   * @hidden for the Spark module; its type is not exported
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public Optional<MapSource> source() {
    return source;
  }

  private static double[] at(int[] nodes, double[] map) {
    return Arrays.stream(nodes).mapToDouble(node -> map[node]).toArray();
  }

  /** Starts a set of maps on so many nodes. */
  public static Builder builder(int nodeCount) {
    return new Builder(nodeCount);
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return nodeCount;
  }

  /** Returns the number of maps. */
  public int count() {
    return names.size();
  }

  /** Returns the maps' names, no two of which are alike. */
  public List<String> names() {
    return names;
  }

  /** Returns a copy of a map's values, zeros included. */
  public double[] values(int map) {
    return values.get(map).all.get();
  }

  MapSet asSet() {
    return new MapSet(names, this::values);
  }

  /** Returns these maps on some ascending nodes, without copying them. */
  Maps on(int[] nodes) {
    List<Column> parts =
        values.stream()
            .map(
                column ->
                    new Column(
                        () -> column.at.apply(nodes),
                        some ->
                            column.at.apply(
                                Arrays.stream(some).map(node -> nodes[node]).toArray())))
            .toList();
    return new Maps(nodes.length, names, parts, warnings);
  }

  /** Returns these maps and then some others, whose names may repeat theirs. */
  Maps and(Maps others) {
    return new Maps(
        nodeCount,
        Stream.concat(names.stream(), others.names.stream()).toList(),
        Stream.concat(values.stream(), others.values.stream()).toList(),
        warnings);
  }

  Maps only(IntPredicate isKept) {
    int[] kept = IntStream.range(0, count()).filter(isKept).toArray();
    return new Maps(
        nodeCount,
        Arrays.stream(kept).mapToObj(names::get).toList(),
        Arrays.stream(kept).mapToObj(values::get).toList(),
        warnings);
  }

  /** Returns what was doubtful in reading the maps. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return Wording.count(count(), "map") + " on " + Wording.count(nodeCount, "node");
  }

  /** Collects maps one by one, and copies what it is given. */
  public static final class Builder {
    private final int nodeCount;
    private final Map<String, Column> values = new LinkedHashMap<>();
    private final List<Notice> warnings = new ArrayList<>();

    private Builder(int nodeCount) {
      this.nodeCount = nodeCount;
    }

    /** Adds a map with a value for every node. */
    public Builder add(String name, double[] map) {
      if (map.length != nodeCount) {
        throw new InputException(
            "The map '%s' has %s; give one for each of the %s"
                .formatted(
                    name, Wording.count(map.length, "value"), Wording.count(nodeCount, "node")));
      }
      double[] copy = finite(name, map);
      return put(name, new Column(copy::clone, nodes -> at(nodes, copy)));
    }

    /** Adds a map that is zero but at some nodes, which are counted from 0 and listed once each. */
    public Builder addSparse(String name, int[] nodes, double[] nonzeros) {
      BitSet seen = new BitSet();
      Arrays.stream(nodes).filter(node -> node >= 0 && node < nodeCount).forEach(seen::set);
      if (nodes.length != nonzeros.length || seen.cardinality() != nodes.length) {
        throw new InputException(
            "The map '%s' must list different nodes from 0 to %s, and one value for each"
                .formatted(name, nodeCount - 1));
      }
      int size = nodeCount;
      int[] at = nodes.clone();
      double[] copy = finite(name, nonzeros);
      return put(name, new Column(() -> scattered(size, at, copy), some -> among(some, at, copy)));
    }

    /** Adds a warning, which results will repeat. */
    public Builder warn(String warning) {
      return warn(Notice.of(warning));
    }

    /** Adds a warning with its remedies. */
    public Builder warn(Notice warning) {
      warnings.add(warning);
      return this;
    }

    /** Returns the maps. */
    public Maps build() {
      return new Maps(
          nodeCount,
          List.copyOf(values.keySet()),
          List.copyOf(values.values()),
          Notices.from(warnings));
    }

    private Builder put(String name, Column map) {
      if (values.putIfAbsent(name, map) != null) {
        throw new InputException(
            "Two maps are named '%s'; rename or leave out one".formatted(name));
      }
      return this;
    }

    private static double[] finite(String name, double[] values) {
      for (double value : values) {
        if (!Double.isFinite(value)) {
          throw new InputException(
              "The map '%s' has a missing or infinite value; fill it, or leave that node out of the graph"
                  .formatted(name));
        }
      }
      return values.clone();
    }

    private static double[] among(int[] wanted, int[] nodes, double[] nonzeros) {
      double[] map = new double[wanted.length];
      for (int entry = 0; entry < nodes.length; entry++) {
        boolean within = nodes[entry] >= wanted[0] && nodes[entry] <= wanted[wanted.length - 1];
        int place = within ? Arrays.binarySearch(wanted, nodes[entry]) : -1;
        if (place >= 0) {
          map[place] = nonzeros[entry];
        }
      }
      return map;
    }

    private static double[] scattered(int size, int[] nodes, double[] nonzeros) {
      double[] map = new double[size];
      for (int entry = 0; entry < nodes.length; entry++) {
        map[nodes[entry]] = nonzeros[entry];
      }
      return map;
    }
  }
}
