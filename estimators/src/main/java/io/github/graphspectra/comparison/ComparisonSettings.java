package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.internal.wording.Wording;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What the user asked of a comparison. */
record ComparisonSettings(
    ShiftOperator operator,
    Optional<Coordinates> coordinates,
    Maps covariates,
    boolean ranked,
    OptionalInt scales,
    int top,
    Solver solver) {

  static ComparisonSettings of(ShiftOperator operator) {
    return new ComparisonSettings(
        operator,
        Optional.empty(),
        Maps.builder(operator.size()).build(),
        false,
        OptionalInt.empty(),
        Integer.MAX_VALUE,
        Solver.AUTO);
  }

  ComparisonSettings withCoordinates(Coordinates value) {
    return new ComparisonSettings(
        operator, Optional.of(value), covariates, ranked, scales, top, solver);
  }

  ComparisonSettings withCovariates(Maps value) {
    return new ComparisonSettings(operator, coordinates, value, ranked, scales, top, solver);
  }

  ComparisonSettings withRanks() {
    return new ComparisonSettings(operator, coordinates, covariates, true, scales, top, solver);
  }

  ComparisonSettings withScales(int value) {
    return new ComparisonSettings(
        operator, coordinates, covariates, ranked, OptionalInt.of(value), top, solver);
  }

  ComparisonSettings withTop(int value) {
    return new ComparisonSettings(operator, coordinates, covariates, ranked, scales, value, solver);
  }

  ComparisonSettings withSolver(Solver value) {
    return new ComparisonSettings(operator, coordinates, covariates, ranked, scales, top, value);
  }

  /** Refuses maps that do not fit the graph, and a graph on which nothing can be tested. */
  void require(PairList pairs) {
    int nodes = operator.size();
    for (Maps maps : List.of(pairs.first(), pairs.second(), covariates)) {
      if (maps.nodeCount() != nodes) {
        throw new InputException(
            "The graph has %s, but there are %s; give each map one value for each node"
                .formatted(Wording.count(nodes, "node"), maps));
      }
    }
    int needed = Scales.FEWEST_DEGREES_OF_FREEDOM + 1 + covariates.count();
    if (nodes < needed) {
      throw new InputException(
          "%s are too few to test a correlation; give at least %s%s"
              .formatted(
                  Wording.count(nodes, "node"),
                  needed,
                  covariates.count() > 0 ? ", or fewer covariates" : ""));
    }
    List<int[]> pieces = Components.of(operator.real());
    int inSmallPieces =
        pieces.stream()
            .mapToInt(piece -> piece.length)
            .filter(size -> size <= Scales.FEWEST_DEGREES_OF_FREEDOM)
            .sum();
    if (2L * inSmallPieces > nodes) {
      throw new InputException(
          "The graph falls into %s pieces, and %s of its %s nodes lie in pieces of %s or fewer, so it cannot show how smooth a map is"
              .formatted(pieces.size(), inSmallPieces, nodes, Scales.FEWEST_DEGREES_OF_FREEDOM),
          Remedy.of("join more neighbours", Setting.NEIGHBORS),
          Remedy.of("check that the graph's labels match the maps'"));
    }
  }
}
