package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Set;
import java.util.stream.IntStream;

/** Numbers that grow as nodes lie further apart, where weights shrink. */
final class Distances {
  /** Stands for a distance of 0, since a weight of 0 is no edge. */
  static final double NONE = Double.MIN_NORMAL;

  private static final Set<String> WORDS =
      Set.of(
          ("dist distance distances length len cost costs km kms kilometers kilometres meters metres miles mi mileage"
                  + " duration minutes traveltime impedance dissimilarity distanz entfernung distancia distanza")
              .split(" "));

  private Distances() {}

  /** Returns whether a name is like that of a distance or a cost. */
  static boolean areNamed(String name) {
    String key = Role.key(name);
    return key.contains("traveltime")
        || key.endsWith("dist")
        || key.endsWith("distance")
        || Role.words(name).stream().anyMatch(WORDS::contains);
  }

  /** Returns exp(−d²/mean(d)²) for each distance, as a graph of nearest neighbours has. */
  static SparseMatrix toWeights(SparseMatrix distances) {
    double mean =
        IntStream.range(0, distances.entryCount())
            .mapToDouble(distances::value)
            .average()
            .orElse(0);
    SparseMatrix.Builder weights = SparseMatrix.builder(distances.size(), distances.entryCount());
    distances.forEach(
        (from, to, distance) -> {
          double ratio = distance <= NONE ? 0 : distance / mean;
          weights.add(from, to, Math.max(Double.MIN_NORMAL, StrictMath.exp(-ratio * ratio)));
        });
    return weights.build();
  }
}
