package io.github.graphspectra.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.comparison.Covariates;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.engine.NodeOrder;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.internal.nullmodel.Landmarks;
import io.github.graphspectra.internal.nullmodel.MirrorPlane;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What the user asked of a comparison. Only {@link #with} changes the fields, and of a copy. */
final class ComparisonSettings {
  static final List<Mirror> AXES = List.of(Mirror.X, Mirror.Y, Mirror.Z);

  ShiftOperator operator;

  /** The rule by which the coordinates made the graph, if they did. */
  Optional<NearestNeighbors> neighbors = Optional.empty();

  Optional<Coordinates> coordinates = Optional.empty();
  Optional<Samples> samples = Optional.empty();
  Mirror mirror = Mirror.AUTO;
  Maps covariates;
  boolean ranked;
  boolean betweenNodes;
  OptionalInt scales = OptionalInt.empty();
  int top = Integer.MAX_VALUE;
  Solver solver = Solver.AUTO;

  ComparisonSettings(ShiftOperator operator) {
    this.operator = operator;
    covariates = Maps.builder(operator.size()).build();
  }

  ComparisonSettings with(Consumer<ComparisonSettings> change) {
    ComparisonSettings copy = new ComparisonSettings(operator);
    copy.neighbors = neighbors;
    copy.coordinates = coordinates;
    copy.samples = samples;
    copy.mirror = mirror;
    copy.covariates = covariates;
    copy.ranked = ranked;
    copy.betweenNodes = betweenNodes;
    copy.scales = scales;
    copy.top = top;
    copy.solver = solver;
    change.accept(copy);
    return copy;
  }

  /** Returns the covariates, but for those that may be left out and add nothing to the others. */
  Maps covariatesLess(IntPredicate mayBeLeftOut) {
    int[] optional = IntStream.range(0, covariates.count()).filter(mayBeLeftOut).toArray();
    int[] independent =
        optional.length == 0
            ? optional
            : Covariates.independent(covariates.asSet(), operator.size(), ranked);
    return covariates.only(
        map ->
            Arrays.binarySearch(optional, map) < 0 || Arrays.binarySearch(independent, map) >= 0);
  }

  String wavelengthUnit() {
    return coordinates.map(Coordinates::unit).orElse("");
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
        ordered,
        places,
        new MirrorRule(mirror, isGeographic()),
        covariates.asSet().in(order),
        ranked,
        scales,
        solver);
  }

  /** No lambda, so that a question is plain data. */
  private record MirrorRule(Mirror mirror, boolean geographic)
      implements Function<Landmarks, Optional<MirrorPlane>> {
    @Override
    public Optional<MirrorPlane> apply(Landmarks landmarks) {
      return switch (mirror) {
        case AUTO -> geographic ? Optional.empty() : MirrorPlane.find(landmarks);
        case NONE -> Optional.empty();
        case X, Y, Z -> Optional.of(MirrorPlane.across(AXES.indexOf(mirror), landmarks));
      };
    }
  }
}
