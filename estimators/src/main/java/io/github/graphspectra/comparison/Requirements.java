package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.List;

/** Refuses maps that do not fit the graph, and nodes on which nothing can be tested. */
final class Requirements {
  private static final int FEW = Scales.FEWEST_DEGREES_OF_FREEDOM;

  private Requirements() {}

  /** Refuses the settings that only pairs of maps can use. */
  static void refusePairSettings(ComparisonSettings settings, String job) {
    if (settings.betweenNodes || settings.top != Integer.MAX_VALUE) {
      throw new InputException(
          job + " has no pairs of maps; leave out betweenNodes() and top(), which are for those");
    }
    if (settings
        .samples
        .filter(all -> !all.subjectNames().equals(all.names()) || !all.groupNames().isEmpty())
        .isPresent()) {
      throw new InputException(job + " has no test over subjects or groups; leave those out");
    }
  }

  static void refuseAllButOneGraph(ComparisonSettings settings, String job) {
    if (settings.samples.isPresent()) {
      throw new InputException(job + " is made on one graph; take the samples one by one");
    }
    refusePairSettings(settings, job);
  }

  static void checkSizes(ComparisonSettings settings, List<Maps> sets) {
    int nodes = settings.operator.size();
    for (Maps maps : sets) {
      if (maps.nodeCount() != nodes) {
        throw new InputException(
            "The graph has %s, but there are %s; give each map one value for each node"
                .formatted(Wording.count(nodes, "node"), maps));
      }
    }
  }

  static void check(ComparisonSettings settings, Question question) {
    int nodes = settings.operator.size();
    int covariates = settings.covariates.count();
    if (nodes <= FEW + covariates) {
      throw new InputException(
          "%s are too few to test a correlation; give at least %s%s"
              .formatted(
                  Wording.count(nodes, "node"),
                  FEW + 1 + covariates,
                  covariates > 0 ? ", or fewer covariates" : ""));
    }
    question.places().ifPresent(Requirements::requireSpread);
    // Places show how smooth a map is across small pieces, so those of the default graph will do.
    requireJoined(
        question.operator().real(), question.places().isPresent() ? Comparison.NEIGHBOURS : FEW);
    int axis = ComparisonSettings.AXES.indexOf(settings.mirror);
    if (axis >= 0
        && (settings.isGeographic()
            || axis >= settings.coordinates.map(Coordinates::axisCount).orElse(0))) {
      Notice refusal =
          Notice.of(
              "A mirror across %s needs flat coordinates that have that axis"
                  .formatted("xyz".charAt(axis)),
              Remedy.without("do without it", Setting.MIRROR_AXIS));
      throw new InputException(
          settings.coordinates.isEmpty() ? refusal.or(Remedies.GIVE_COORDINATES) : refusal);
    }
  }

  /** Nodes at one position are joined by their labels alone, which say nothing of their maps. */
  private static void requireSpread(Places places) {
    int crowded = places.nodesInCrowds(Math.max(FEW, places.size() / 3));
    if (2L * crowded > places.size()) {
      throw new InputException(
          "%s of the %s nodes lie at one or two points, so the coordinates cannot show how smooth a map is"
              .formatted(crowded, places.size()),
          Remedy.of("give each node its own position, and leave out those that have none"));
    }
  }

  private static void requireJoined(SparseMatrix edges, int small) {
    List<int[]> pieces = Components.of(edges);
    int inSmallPieces =
        pieces.stream().mapToInt(piece -> piece.length).filter(size -> size <= small).sum();
    if (2L * inSmallPieces > edges.size()) {
      throw new InputException(
          "The graph falls into %s pieces, and %s of its %s nodes lie in pieces of %s or fewer, so it cannot show how smooth a map is"
              .formatted(pieces.size(), inSmallPieces, edges.size(), small),
          Remedy.of("join more neighbours", Setting.NEIGHBORS),
          Remedy.of("check that the graph's labels match the maps'"));
    }
  }
}
