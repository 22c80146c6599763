package io.github.graphspectra.comparison;

import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.engine.LowestModes;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nodes.Parts;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The broad patterns that a map has if it is smooth in space, whatever the weights of the graph:
 * the principal components of the covariance exp(−distance/mean distance) among cells of nodes
 * (after Müller and Watson, 2022). Without coordinates, distances are hops between the cells.
 */
final class CellPatterns {
  private final int[][] cells;
  private final LowestModes modes;

  CellPatterns(Parts parts, Optional<Places> places, SparseMatrix edges, LinearAlgebra algebra) {
    cells =
        Arrays.stream(parts.members(parts.depth()))
            .filter(nodes -> nodes.length > 0)
            .toArray(int[][]::new);
    DenseMatrix distances = places.map(this::straightDistances).orElseGet(() -> hops(edges));
    Eigenpairs pairs = algebra.eigen(negatedCovariance(distances));
    modes = LowestModes.lowest(cells.length, pairs.values(), pairs.vectors());
  }

  private DenseMatrix straightDistances(Places places) {
    double[][] centers = new double[cells.length][places.axisCount()];
    for (int cell = 0; cell < cells.length; cell++) {
      int[] nodes = cells[cell];
      Arrays.setAll(
          centers[cell],
          axis ->
              Arrays.stream(nodes).mapToDouble(node -> places.get(node, axis)).sum()
                  / nodes.length);
    }
    DenseMatrix distances = DenseMatrix.zeros(cells.length, cells.length);
    for (int a = 0; a < cells.length; a++) {
      for (int b = 0; b < cells.length; b++) {
        double square = 0;
        for (int axis = 0; axis < places.axisCount(); axis++) {
          square += Math.pow(centers[a][axis] - centers[b][axis], 2);
        }
        distances.set(a, b, Math.sqrt(square));
      }
    }
    return distances;
  }

  /**
   * Floyd and Warshall's shortest paths. Cells that no path joins lie twice as far as any that are.
   */
  private DenseMatrix hops(SparseMatrix edges) {
    int count = cells.length;
    int[] cellOfNode = new int[edges.size()];
    for (int cell = 0; cell < count; cell++) {
      for (int node : cells[cell]) {
        cellOfNode[node] = cell;
      }
    }
    int[] hops = new int[count * count];
    Arrays.setAll(hops, i -> i % (count + 1) == 0 ? 0 : count);
    edges.forEach(
        (i, j, weight) ->
            hops[cellOfNode[i] * count + cellOfNode[j]] = cellOfNode[i] == cellOfNode[j] ? 0 : 1);
    for (int via = 0; via < count; via++) {
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
          hops[a * count + b] =
              Math.min(hops[a * count + b], hops[a * count + via] + hops[via * count + b]);
        }
      }
    }
    int furthest = Arrays.stream(hops).filter(length -> length < count).max().orElseThrow();
    return DenseMatrix.wrap(
        count,
        count,
        Arrays.stream(hops)
            .mapToDouble(length -> length < count ? length : 2 * furthest + 1)
            .toArray());
  }

  /** Returns that of maps without their mean, negated so that the broadest patterns come first. */
  private DenseMatrix negatedCovariance(DenseMatrix distances) {
    int count = cells.length;
    double range =
        Math.max(Double.MIN_NORMAL, Arrays.stream(distances.data()).average().orElseThrow());
    double nodes = Arrays.stream(cells).mapToInt(cell -> cell.length).sum();
    double[] shares = Arrays.stream(cells).mapToDouble(cell -> cell.length / nodes).toArray();
    DenseMatrix covariance =
        DenseMatrix.wrap(
            count,
            count,
            Arrays.stream(distances.data()).map(distance -> Math.exp(-distance / range)).toArray());
    double[] means =
        IntStream.range(0, count)
            .mapToDouble(cell -> SignalColumns.dot(covariance.column(cell), shares))
            .toArray();
    double mean = SignalColumns.dot(means, shares);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        covariance.set(
            a,
            b,
            (means[a] + means[b] - mean - covariance.get(a, b)) * Math.sqrt(shares[a] * shares[b]));
      }
    }
    return covariance;
  }

  /** Returns the patterns, as vectors over the cells. */
  LowestModes modes() {
    return modes;
  }

  /** Returns each column's coefficients on the cells, each of which has the norm 1. */
  DenseMatrix onCells(DenseMatrix maps) {
    DenseMatrix sums = DenseMatrix.zeros(cells.length, maps.columns());
    for (int map = 0; map < maps.columns(); map++) {
      for (int cell = 0; cell < cells.length; cell++) {
        double sum = 0;
        for (int node : cells[cell]) {
          sum += maps.data()[map * maps.rows() + node];
        }
        sums.set(cell, map, sum / Math.sqrt(cells[cell].length));
      }
    }
    return sums;
  }
}
