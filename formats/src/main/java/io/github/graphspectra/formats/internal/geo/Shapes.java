package io.github.graphspectra.formats.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** Makes JTS geometries of the points and rings that files list, and takes them apart again. */
final class Shapes {
  private static final GeometryFactory FACTORY =
      new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
  private static final int SHORTEST_RING = 4;

  private Shapes() {}

  static Geometry none() {
    return FACTORY.createPoint();
  }

  static Geometry points(List<Coordinate> points) {
    return FACTORY.createMultiPointFromCoords(points.toArray(Coordinate[]::new));
  }

  /** Stands for any line, which is kept only so that the attributes can be read. */
  static Geometry line() {
    return FACTORY.createLineString(new Coordinate[] {new CoordinateXY(), new CoordinateXY()});
  }

  /** Closes the ring if the file did not. */
  static LinearRing ring(List<Coordinate> points) {
    List<Coordinate> closed = new ArrayList<>(points);
    while (!closed.isEmpty()
        && (closed.size() < SHORTEST_RING
            || !closed.get(0).equals2D(closed.get(closed.size() - 1)))) {
      closed.add(closed.get(0));
    }
    return FACTORY.createLinearRing(closed.toArray(Coordinate[]::new));
  }

  /** Takes for each polygon its outer ring and then its holes. */
  static Geometry polygons(Collection<List<LinearRing>> polygons) {
    return FACTORY.createMultiPolygon(
        polygons.stream()
            .filter(rings -> !rings.isEmpty() && !rings.get(0).isEmpty())
            .map(
                rings ->
                    FACTORY.createPolygon(
                        rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)))
            .toArray(Polygon[]::new));
  }

  /**
   * Takes rings in any order, the outer ones clockwise, as a shapefile has them. A hole that lies
   * in no outer ring is one that was written the wrong way round.
   */
  static Geometry polygonsByWinding(List<LinearRing> rings) {
    List<LinearRing> smallestFirst =
        rings.stream()
            .sorted(Comparator.comparingDouble(ring -> Area.ofRing(ring.getCoordinateSequence())))
            .toList();
    List<List<LinearRing>> polygons = new ArrayList<>();
    smallestFirst.stream()
        .filter(Shapes::isClockwise)
        .forEach(ring -> polygons.add(new ArrayList<>(List.of(ring))));
    List<List<LinearRing>> strays = new ArrayList<>();
    for (LinearRing hole : smallestFirst) {
      if (!isClockwise(hole)) {
        polygons.stream()
            .filter(polygon -> encloses(polygon.get(0), hole))
            .findFirst()
            .ifPresentOrElse(polygon -> polygon.add(hole), () -> strays.add(List.of(hole)));
      }
    }
    polygons.addAll(strays);
    return polygons(polygons);
  }

  private static boolean isClockwise(LinearRing ring) {
    return Area.ofRingSigned(ring.getCoordinateSequence()) >= 0;
  }

  private static boolean encloses(LinearRing outer, LinearRing hole) {
    return outer.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
        && Arrays.stream(hole.getCoordinates())
                .mapToInt(
                    point ->
                        RayCrossingCounter.locatePointInRing(point, outer.getCoordinateSequence()))
                .filter(location -> location != Location.BOUNDARY)
                .findFirst()
                .orElse(Location.EXTERIOR)
            == Location.INTERIOR;
  }

  /** Returns one shape for several. Clipping often leaves stray points and lines by a polygon. */
  static Geometry ofHighestDimension(List<Geometry> members) {
    List<Geometry> parts =
        members.stream().flatMap(Shapes::parts).filter(part -> !part.isEmpty()).toList();
    int highest = parts.stream().mapToInt(Geometry::getDimension).max().orElse(0);
    return FACTORY.buildGeometry(
        parts.stream().filter(part -> part.getDimension() == highest).toList());
  }

  static Stream<Geometry> parts(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries()).mapToObj(shape::getGeometryN);
  }

  /** Returns each ring of a polygonal shape as x, y, x, y and so on, the outer ones clockwise. */
  static List<double[]> rings(Geometry shape) {
    return parts(shape)
        .filter(Polygon.class::isInstance)
        .flatMap(polygon -> parts(polygon.norm().getBoundary()))
        .map(
            ring ->
                Arrays.stream(ring.getCoordinates())
                    .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                    .toArray())
        .toList();
  }

  /** Returns whether every point could be a longitude and a latitude. */
  static boolean fitsTheGlobe(List<Geometry> shapes) {
    Envelope globe = new Envelope(-360, 360, -90.001, 90.001);
    return shapes.stream()
        .allMatch(shape -> shape.isEmpty() || globe.covers(shape.getEnvelopeInternal()));
  }
}
