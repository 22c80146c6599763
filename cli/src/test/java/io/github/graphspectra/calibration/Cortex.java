package io.github.graphspectra.calibration;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.ReferenceData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Independent maps on a cortical surface, after Markello and Misic (NeuroImage 236, 2021): Gaussian
 * fields in the volume, of amplitude |k|^−α, read at the vertices.
 */
final class Cortex {
  private static final int[] VOXELS = {90, 108, 90};
  private static final double[] CORNER = {-90, -126, -72};
  private static final double MILLIMETRES = 2;

  private Cortex() {}

  /** Returns fsaverage5's left pial surface. */
  static Network.Site site() {
    Inputs read =
        InputReader.create().read(ReferenceData.path("data/cortex/fsa5.pial.lh.gii"), new Path[0]);
    return new Network.Site(read.graph(), read.coordinates().orElseThrow());
  }

  /** Returns the centroids of an atlas on both hemispheres, each joined to its six nearest. */
  static Network.Site parcels(String atlas) {
    Coordinates centroids =
        Coordinates.of(
            ReferenceData.table("data/atlas/centroids_" + atlas + ".csv").stream()
                .skip(1)
                .map(row -> row.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new));
    return new Network.Site(NearestNeighbors.of(6).graph(centroids), centroids);
  }

  /** Returns maps whose hemispheres have 90% of their variance in common, as receptors do. */
  static DenseMatrix drawMirrored(Coordinates places, double alpha, int count, Random random) {
    double[][] folded = new double[places.nodeCount()][];
    Arrays.setAll(
        folded,
        node ->
            new double[] {
              -Math.abs(places.get(node, 0)), places.get(node, 1), places.get(node, 2)
            });
    DenseMatrix maps = draw(Coordinates.of(folded), alpha, count, random);
    maps.add(1.0 / 3, draw(places, alpha, count, random));
    return maps;
  }

  static DoubleStream smoothness(double... all) {
    return Effort.FULL ? Arrays.stream(all) : DoubleStream.of(2);
  }

  /** Returns a column for each of an even number of maps. */
  static DenseMatrix draw(Coordinates vertices, double alpha, int count, Random random) {
    int nodes = vertices.nodeCount();
    double[] amplitudes = amplitudes(alpha);
    DenseMatrix maps = DenseMatrix.zeros(nodes, count);
    for (int map = 0; map < count; map += 2) {
      double[][] parts = new double[2][amplitudes.length];
      for (double[] part : parts) {
        Arrays.setAll(part, i -> amplitudes[i] * random.nextGaussian());
      }
      // Each product transforms the first axis and moves it to the end.
      for (int size : VOXELS) {
        int rest = amplitudes.length / size;
        ComplexMatrix volume =
            ComplexMatrix.of(
                DenseMatrix.wrap(size, rest, parts[0]), DenseMatrix.wrap(size, rest, parts[1]));
        volume = LinearAlgebra.preferred().multiply(volume, YES, waves(size), NO);
        parts = new double[][] {volume.real().data(), volume.imaginary().data()};
      }
      for (int node = 0; node < nodes; node++) {
        maps.set(node, map, read(parts[0], vertices, node));
        maps.set(node, map + 1, read(parts[1], vertices, node));
      }
    }
    return maps;
  }

  private static double[] amplitudes(double alpha) {
    double[] amplitudes = new double[VOXELS[0] * VOXELS[1] * VOXELS[2]];
    for (int i = 1; i < amplitudes.length; i++) {
      double square = 0;
      for (int axis = 0, rest = i; axis < 3; rest /= VOXELS[axis++]) {
        square += Math.pow(Math.min(rest % VOXELS[axis], VOXELS[axis] - rest % VOXELS[axis]), 2);
      }
      amplitudes[i] = Math.pow(square, -alpha / 2);
    }
    return amplitudes;
  }

  private static ComplexMatrix waves(int size) {
    ComplexMatrix waves =
        ComplexMatrix.of(DenseMatrix.zeros(size, size), DenseMatrix.zeros(size, size));
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        waves.real().set(row, column, Math.cos(2 * Math.PI * row * column / size));
        waves.imaginary().set(row, column, Math.sin(2 * Math.PI * row * column / size));
      }
    }
    return waves;
  }

  /** Interpolates between the eight voxels around a vertex. */
  private static double read(double[] volume, Coordinates vertices, int node) {
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      double weight = 1;
      int index = 0;
      for (int axis = 2; axis >= 0; axis--) {
        double place = (vertices.get(node, axis) - CORNER[axis]) / MILLIMETRES;
        int voxel = (int) place + ((corner >> axis) & 1);
        weight *= 1 - Math.abs(place - voxel);
        index = index * VOXELS[axis] + voxel;
      }
      sum += weight * volume[index];
    }
    return sum;
  }
}
