package io.github.graphspectra.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.internal.nullmodel.Landmarks;
import io.github.graphspectra.internal.nullmodel.MirrorPlane;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What the user asked of a comparison. */
record ComparisonSettings(
    ShiftOperator operator,
    Optional<Coordinates> coordinates,
    Mirror mirror,
    Maps covariates,
    boolean ranked,
    OptionalInt scales,
    int top,
    Solver solver) {

  static final List<Mirror> AXES = List.of(Mirror.X, Mirror.Y, Mirror.Z);

  static ComparisonSettings of(ShiftOperator operator) {
    return new ComparisonSettings(
        operator,
        Optional.empty(),
        Mirror.AUTO,
        Maps.builder(operator.size()).build(),
        false,
        OptionalInt.empty(),
        Integer.MAX_VALUE,
        Solver.AUTO);
  }

  ComparisonSettings withCoordinates(Coordinates value) {
    return new ComparisonSettings(
        operator, Optional.of(value), mirror, covariates, ranked, scales, top, solver);
  }

  ComparisonSettings withMirror(Mirror value) {
    return new ComparisonSettings(
        operator, coordinates, value, covariates, ranked, scales, top, solver);
  }

  ComparisonSettings withCovariates(Maps value) {
    return new ComparisonSettings(
        operator, coordinates, mirror, value, ranked, scales, top, solver);
  }

  ComparisonSettings withRanks() {
    return new ComparisonSettings(
        operator, coordinates, mirror, covariates, true, scales, top, solver);
  }

  ComparisonSettings withScales(int value) {
    return new ComparisonSettings(
        operator, coordinates, mirror, covariates, ranked, OptionalInt.of(value), top, solver);
  }

  ComparisonSettings withTop(int value) {
    return new ComparisonSettings(
        operator, coordinates, mirror, covariates, ranked, scales, value, solver);
  }

  ComparisonSettings withSolver(Solver value) {
    return new ComparisonSettings(
        operator, coordinates, mirror, covariates, ranked, scales, top, value);
  }

  boolean isGeographic() {
    return coordinates.filter(Coordinates::isGeographic).isPresent();
  }

  /** Returns the order in which the nodes are worked on. Only a large graph repays a new one. */
  NodeOrder order() {
    return Question.isSinglePrecision(operator, solver)
        ? NodeOrder.local(operator.real())
        : NodeOrder.asGiven(operator.size());
  }

  Question question(NodeOrder order) {
    ShiftOperator ordered =
        Question.isSinglePrecision(operator, solver)
            ? operator.withShift(order.apply(operator.engines().shift()))
            : operator;
    Optional<Places> places =
        coordinates.map(
            given ->
                Places.of(
                    ordered.labels(),
                    given.labels(),
                    given.axisCount(),
                    given::get,
                    given.isGeographic()));
    return new Question(
        ordered, places, this::plane, covariates.asSet().in(order), ranked, scales, solver);
  }

  private Optional<MirrorPlane> plane(Landmarks landmarks) {
    return switch (mirror) {
      case AUTO -> isGeographic() ? Optional.empty() : MirrorPlane.find(landmarks);
      case NONE -> Optional.empty();
      case X, Y, Z -> Optional.of(MirrorPlane.across(AXES.indexOf(mirror), landmarks));
    };
  }
}
