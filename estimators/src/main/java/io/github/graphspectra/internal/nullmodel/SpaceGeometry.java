package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Distances along straight lines, and with a mirror also to the nodes' images. */
public record SpaceGeometry(
    Places places, Landmarks landmarks, Optional<MirrorPlane> mirror, int threads)
    implements Geometry {
  @Override
  public boolean landmarksAreNodes() {
    return places.size() <= ModelConstants.LANDMARKS;
  }

  @Override
  public int[] sample() {
    return landmarks.nodes.clone();
  }

  @Override
  public DenseMatrix amongLandmarks() {
    return withImages(landmarks.points);
  }

  @Override
  public DenseMatrix withLandmarks(int block) {
    return withImages(
        IntStream.range(block * BLOCK, Math.min(places.size(), (block + 1) * BLOCK))
            .mapToObj(node -> Landmarks.center(places, node))
            .toArray(double[][]::new));
  }

  @Override
  public Optional<DenseMatrix> acrossMirror() {
    return mirror.map(plane -> covariance(landmarks.points, plane::image));
  }

  private DenseMatrix withImages(double[][] points) {
    DenseMatrix covariance = covariance(points, landmark -> landmark);
    mirror.ifPresent(
        plane ->
            covariance.add(ModelConstants.MIRROR_COVARIANCE, covariance(points, plane::image)));
    return covariance;
  }

  private DenseMatrix covariance(double[][] points, UnaryOperator<double[]> placing) {
    DenseMatrix covariance = DenseMatrix.zeros(points.length, landmarks.points.length);
    double decay = -1 / landmarks.meanDistance;
    Workers.forEach(
        threads,
        covariance.columns(),
        column -> {
          double[] landmark = placing.apply(landmarks.points[column]);
          for (int row = 0; row < points.length; row++) {
            covariance.set(
                row, column, Math.exp(decay * Landmarks.distance(points[row], landmark)));
          }
        });
    return covariance;
  }
}
