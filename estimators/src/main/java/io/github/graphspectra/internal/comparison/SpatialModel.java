package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.internal.nullmodel.Geometry;
import io.github.graphspectra.internal.nullmodel.HopGeometry;
import io.github.graphspectra.internal.nullmodel.HopLags;
import io.github.graphspectra.internal.nullmodel.Landmarks;
import io.github.graphspectra.internal.nullmodel.MirrorPlane;
import io.github.graphspectra.internal.nullmodel.PatternFinder;
import io.github.graphspectra.internal.nullmodel.Pieces;
import io.github.graphspectra.internal.nullmodel.SpaceGeometry;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import java.util.List;
import java.util.Optional;

/** The part of a {@link GraphModel} that needs no filter, and so can be made beside them. */
public final class SpatialModel {
  final MapPreparation preparation;
  final Optional<MirrorPlane> mirror;
  final HopLags hopLags;
  final SpatialPatterns patterns;

  /** Finds the patterns, apart from the covariates. */
  public SpatialModel(Question question) {
    ShiftOperator operator = question.operator();
    int nodes = operator.size();
    preparation = new MapPreparation(question);
    Optional<Places> places = question.places();
    Optional<Landmarks> landmarks = places.map(Landmarks::new);
    mirror = landmarks.flatMap(question.mirror());
    Geometry geometry =
        places.isPresent()
            ? new SpaceGeometry(places.get(), landmarks.orElseThrow(), mirror, operator.threads())
            : new HopGeometry(operator.real(), operator.labels(), operator.threads());
    hopLags = new HopLags(operator.real(), geometry.sample());
    patterns =
        PatternFinder.find(
            geometry,
            SignalColumns.joined(
                List.of(SignalColumns.unitConstant(nodes), preparation.covariates.columns())),
            Pieces.of(
                operator.real(),
                node -> mirror.isPresent() && mirror.get().isAbove(places.orElseThrow(), node)),
            operator.algebra(),
            question.isSinglePrecision());
  }
}
