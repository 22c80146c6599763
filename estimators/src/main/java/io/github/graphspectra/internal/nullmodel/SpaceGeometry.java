package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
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
    double[][] axes = new double[places.axisCount()][points.length];
    for (int row = 0; row < points.length; row++) {
      for (int axis = 0; axis < axes.length; axis++) {
        axes[axis][row] = points[row][axis];
      }
    }
    Workers.forEach(
        threads,
        threads,
        first -> {
          double[] values = new double[points.length];
          for (int column = first; column < covariance.columns(); column += threads) {
            squareDistances(axes, placing.apply(landmarks.points[column]), values);
            decay(values, landmarks.meanDistance);
            System.arraycopy(values, 0, covariance.data(), column * values.length, values.length);
          }
        });
    return covariance;
  }

  private static void squareDistances(double[][] axes, double[] point, double[] squares) {
    Arrays.fill(squares, 0);
    for (int axis = 0; axis < axes.length; axis++) {
      double[] along = axes[axis];
      double own = point[axis];
      for (int i = 0; i < squares.length; i++) {
        squares[i] += (along[i] - own) * (along[i] - own);
      }
    }
  }

  /**
   * Turns squared distances d² into exp(−d/length), within 1e-13, as the 128th power of a Padé
   * approximant. Unlike {@link Math#exp}, loops this short are compiled to vector instructions.
   */
  private static void decay(double[] values, double length) {
    double scale = 1 / (128 * length);
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.min(1, Math.sqrt(values[i]) * scale);
    }
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      double even = 120 + 12 * (x * x);
      double odd = x * (60 + x * x);
      values[i] = (even - odd) / (even + odd);
    }
    for (int i = 0; i < values.length; i++) {
      double square = values[i] * values[i];
      double fourth = square * square;
      double eighth = fourth * fourth;
      double sixteenth = eighth * eighth;
      double thirtySecond = sixteenth * sixteenth;
      values[i] = (thirtySecond * thirtySecond) * (thirtySecond * thirtySecond);
    }
  }
}
