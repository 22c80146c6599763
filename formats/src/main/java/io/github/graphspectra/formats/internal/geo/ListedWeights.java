package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.DoubleList;
import io.github.graphspectra.io.internal.list.IntList;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The nodes and weights of a GAL or GWT file, as its lines name them. */
final class ListedWeights {
  private final WeightsHeader header;
  private final InputFile file;
  private final Map<String, Integer> codes = new LinkedHashMap<>();
  private final Set<String> origins = new LinkedHashSet<>();
  private final IntList ends = new IntList();
  private final DoubleList weights = new DoubleList();

  ListedWeights(WeightsHeader header, InputFile file) {
    this.header = header;
    this.file = file;
  }

  /** Notes a node that has lines of its own, and returns whether it is new as such. */
  boolean declare(String id) {
    code(id);
    return origins.add(id);
  }

  void add(String from, String to, double weight) {
    ends.add(code(from));
    ends.add(code(to));
    weights.add(weight);
    Limits.EDGES.check(weights.size(), file);
  }

  private int code(String id) {
    return codes.computeIfAbsent(id, unused -> codes.size());
  }

  /** Returns the ids that occur only as neighbours. */
  List<String> undeclared() {
    return codes.keySet().stream().filter(id -> !origins.contains(id)).toList();
  }

  /** The nodes keep the order of their own lines, which is that of the layer's table. */
  GraphData toGraph(String format) {
    Labels ids = Labels.of(Stream.concat(origins.stream(), undeclared().stream()).toList());
    if (ids.size() > header.count()) {
      throw Blocks.damaged(
          file, "it names " + ids.size() + " nodes, and its header says " + header.count());
    }
    if (ids.size() < header.count()) {
      file.warn(
          "it names only %s of the %s nodes in its header. The rest have no neighbours, or the file is cut off"
              .formatted(ids.size(), header.count()));
    }
    int[] places = codes.keySet().stream().mapToInt(ids::indexOf).toArray();
    SparseMatrix.Builder matrix = SparseMatrix.builder(ids.size(), weights.size());
    SparseMatrix.Builder times = SparseMatrix.builder(ids.size(), weights.size());
    for (int entry = 0; entry < weights.size(); entry++) {
      int from = places[ends.get(2 * entry)];
      int to = places[ends.get(2 * entry + 1)];
      matrix.add(from, to, weights.get(entry));
      times.add(from, to, 1);
    }
    times
        .build()
        .forEach(
            (from, to, count) -> {
              if (count > 1) {
                throw file.error(
                    "%s has the neighbour %s more than once. List it once"
                        .formatted(Wording.quote(ids.get(from)), Wording.quote(ids.get(to))));
              }
            });
    NodeSet nodes = NodeSet.of(ids).withIdField(header.idField(), ids).withSpace(header);
    String keyed = header.idField().isEmpty() ? "" : " by " + Wording.shorten(header.idField());
    return new GraphData(format + " weights" + keyed, nodes, matrix.build(), Optional.empty());
  }
}
