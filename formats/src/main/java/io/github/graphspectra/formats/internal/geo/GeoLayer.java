package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.formats.internal.file.FormatRemedies;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The features of a map: points or polygons, with their attributes.
 *
 * @param shapes an empty geometry stands for a feature that has none
 * @param geographic whether the axes are longitude and latitude
 */
record GeoLayer(String format, List<Geometry> shapes, Attributes attributes, boolean geographic) {
  private static final double FULL_TURN = 360;

  GraphData graph(InputFile file) {
    if (!hasPolygons(file)) {
      throw file.error(
          "points do not say which are neighbours",
          FormatRemedies.AS_COORDINATES,
          FormatRemedies.JOIN_NEAREST);
    }
    Positions centroids = positions(file);
    return new GraphData(
        format + " polygons that share a point",
        centroids.nodes(),
        contiguity(),
        Optional.of(centroids));
  }

  /** Returns whether the selector lists fields, which then serve as the axes. */
  static boolean namesAxes(InputFile file) {
    return file.selector().contains(",") || file.selector().contains(":");
  }

  Positions positions(InputFile file, NodeSet known) {
    return known.size() == 0 || !file.selector().isEmpty()
        ? positions(file)
        : positions(new IdSearch(attributes, known, file).match(), file);
  }

  private Positions positions(InputFile file) {
    return positions(RowMatch.inOrder("", attributes.nodes(file)), file);
  }

  private Positions positions(RowMatch match, InputFile file) {
    boolean hasPolygons = hasPolygons(file);
    DenseMatrix values = DenseMatrix.zeros(match.nodes().size(), 2);
    List<List<double[]>> outlines = new ArrayList<>();
    for (int node = 0; node < values.rows(); node++) {
      int row = match.rowOfNode().applyAsInt(node);
      Geometry shape = row < 0 ? Shapes.none() : shapes.get(row);
      Coordinate centre =
          shape.isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : centroid(shape);
      values.set(node, 0, centre.getX());
      values.set(node, 1, centre.getY());
      outlines.add(Shapes.rings(shape));
    }
    String form =
        format
            + (hasPolygons ? " centroids" : " points")
            + (geographic ? " in longitude and latitude" : "")
            + match.describe();
    return new Positions(
        form, match.nodes(), values, geographic, hasPolygons ? outlines : List.of());
  }

  /** A country on both sides of the 180th meridian does not lie half a world away. */
  private Coordinate centroid(Geometry shape) {
    if (!geographic || shape.getNumGeometries() == 1) {
      return shape.getCentroid().getCoordinate();
    }
    AffineTransformation eastwards = AffineTransformation.translationInstance(FULL_TURN, 0);
    Geometry joined =
        shape
            .getFactory()
            .buildGeometry(
                Shapes.parts(shape)
                    .map(
                        part ->
                            part.getEnvelopeInternal().getMaxX() < 0
                                ? eastwards.transform(part)
                                : part)
                    .toList());
    boolean isSplit =
        joined.getEnvelopeInternal().getWidth() < shape.getEnvelopeInternal().getWidth() - 1;
    Coordinate centre = (isSplit ? joined : shape).getCentroid().getCoordinate();
    return isSplit
        ? new Coordinate(Math.IEEEremainder(centre.getX(), FULL_TURN), centre.getY())
        : centre;
  }

  private boolean hasPolygons(InputFile file) {
    Set<Integer> dimensions =
        shapes.stream()
            .filter(shape -> !shape.isEmpty())
            .map(Geometry::getDimension)
            .collect(Collectors.toSet());
    if (dimensions.size() != 1 || dimensions.contains(1)) {
      throw file.error(
          "its features are not all points or all polygons. Save a layer of one of these kinds");
    }
    long shapeless = shapes.stream().filter(Geometry::isEmpty).count();
    if (shapeless > 0) {
      file.warn(
          "no shape, and so no position or neighbour, for " + Wording.count(shapeless, "feature"));
    }
    return dimensions.contains(2);
  }

  /** A shared point need not be a vertex of both, as where a border ends on a straight one. */
  private SparseMatrix contiguity() {
    STRtree boxes = new STRtree();
    for (int node = 0; node < shapes.size(); node++) {
      boxes.insert(shapes.get(node).getEnvelopeInternal(), node);
    }
    SparseMatrix.Builder weights = SparseMatrix.builder(shapes.size());
    for (int node = 0; node < shapes.size(); node++) {
      Workers.stopIfInterrupted();
      PreparedGeometry shape = PreparedGeometryFactory.prepare(shapes.get(node));
      for (Object near : boxes.query(shapes.get(node).getEnvelopeInternal())) {
        int other = (Integer) near;
        if (other > node && shape.intersects(shapes.get(other))) {
          weights.add(node, other, 1).add(other, node, 1);
        }
      }
    }
    return weights.build();
  }
}
