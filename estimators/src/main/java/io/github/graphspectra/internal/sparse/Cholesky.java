package io.github.graphspectra.internal.sparse;

import io.github.graphspectra.internal.job.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Factors a sparse positive definite matrix as LDLᵀ by the multifrontal method (Duff and Reid,
 * 1983). Each supernode gathers its rows and its children's updates in a dense front, eliminates
 * its own rows, and leaves the rest as an update for its parent. The factor is handed over column
 * by column, and never held here.
 */
public final class Cholesky {
  /** So many columns update the rest of a front in one pass. */
  private static final int TOGETHER = 4;

  /** Takes the columns of the factor in the order of elimination, by which rows are numbered. */
  @FunctionalInterface
  public interface Columns {
    /** Takes an entry of D, and L's entries below it, which lie in a stretch of ascending rows. */
    void add(double pivot, int[] rows, double[] values, int from, int to);
  }

  /** What a front leaves: its last rows, and their lower triangle by columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Update(int[] rows, double[] triangle) {}

  private final AssemblyTree tree;
  private final int[] steps;
  private final int[] rowStarts;
  private final int[] columns;
  private final double[] values;
  private final double[] diagonal;
  private final List<Update> pending = new ArrayList<>();

  /** The rows of the front, and each row's place among them. */
  private final int[] rows;

  private final int[] places;
  private int height;

  /** The front's columns, of which the lower triangle is used. */
  private double[][] front = new double[0][];

  /** Takes a symmetric matrix as compressed rows, with its diagonal apart. */
  public Cholesky(
      AssemblyTree tree, int[] rowStarts, int[] columns, double[] values, double[] diagonal) {
    this.tree = tree;
    this.rowStarts = rowStarts;
    this.columns = columns;
    this.values = values;
    this.diagonal = diagonal;
    steps = tree.steps();
    rows = new int[steps.length];
    places = new int[steps.length];
  }

  /** Factors the matrix plus a multiple of the identity. */
  public void factor(double shift, Columns factor) {
    for (int supernode = 0; supernode < tree.childCounts().length; supernode++) {
      int first = tree.starts()[supernode];
      int count = tree.starts()[supernode + 1] - first;
      List<Update> children =
          pending.subList(pending.size() - tree.childCounts()[supernode], pending.size());
      findRows(first, count, children);
      clearFront();
      addOwnRows(first, count, shift);
      children.forEach(this::addUpdate);
      children.clear();
      for (int from = 0; from < count; from += TOGETHER) {
        Workers.stopIfInterrupted();
        eliminate(from, Math.min(count, from + TOGETHER), factor);
      }
      if (height > count) {
        pending.add(update(count));
      }
    }
  }

  private void findRows(int first, int count, List<Update> children) {
    height = 0;
    for (int step = first; step < first + count; step++) {
      include(step);
    }
    for (int step = first; step < first + count; step++) {
      int row = tree.order()[step];
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        include(Math.max(step, steps[columns[entry]]));
      }
    }
    for (Update child : children) {
      for (int row : child.rows()) {
        include(row);
      }
    }
    Arrays.sort(rows, count, height);
    for (int place = count; place < height; place++) {
      places[rows[place]] = place;
    }
  }

  private void include(int row) {
    if (places[row] >= height || rows[places[row]] != row) {
      places[row] = height;
      rows[height++] = row;
    }
  }

  private void clearFront() {
    if (front.length < height) {
      front = new double[height + height / 4][height + height / 4];
    }
    for (int column = 0; column < height; column++) {
      Arrays.fill(front[column], column, height, 0);
    }
  }

  private void addOwnRows(int first, int count, double shift) {
    for (int column = 0; column < count; column++) {
      int row = tree.order()[first + column];
      front[column][column] = diagonal[row] + shift;
      for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
        if (steps[columns[entry]] > first + column) {
          front[column][places[steps[columns[entry]]]] = values[entry];
        }
      }
    }
  }

  private void addUpdate(Update child) {
    int[] targets = child.rows();
    double[] triangle = child.triangle();
    for (int i = 0; i < targets.length; i++) {
      targets[i] = places[targets[i]];
    }
    for (int column = 0, at = 0; column < targets.length; column++) {
      double[] target = front[targets[column]];
      for (int i = column; i < targets.length; i++) {
        target[targets[i]] += triangle[at++];
      }
    }
  }

  /** Turns a few columns of the front into columns of L, and updates all later ones. */
  private void eliminate(int from, int to, Columns factor) {
    for (int column = from; column < to; column++) {
      subtract(from, column, column);
      double[] own = front[column];
      double inverse = 1 / own[column];
      for (int i = column + 1; i < height; i++) {
        own[i] *= inverse;
      }
      factor.add(own[column], rows, own, column + 1, height);
    }
    for (int column = to; column < height; column++) {
      subtract(from, to, column);
    }
  }

  /** Subtracts from a column what some finished ones contribute to it. */
  private void subtract(int from, int to, int column) {
    double[] target = front[column];
    int end = height;
    if (to - from == TOGETHER) {
      double[] a = front[from], b = front[from + 1], c = front[from + 2], d = front[from + 3];
      double ofA = a[column] * a[from], ofB = b[column] * b[from + 1];
      double ofC = c[column] * c[from + 2], ofD = d[column] * d[from + 3];
      for (int i = column; i < end; i++) {
        target[i] -= ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
      }
      return;
    }
    for (int finished = from; finished < to; finished++) {
      double[] source = front[finished];
      double multiple = source[column] * source[finished];
      for (int i = column; i < end; i++) {
        target[i] -= multiple * source[i];
      }
    }
  }

  private Update update(int eliminated) {
    int size = height - eliminated;
    double[] triangle = new double[size * (size + 1) / 2];
    for (int column = eliminated, at = 0; column < height; at += height - column++) {
      System.arraycopy(front[column], column, triangle, at, height - column);
    }
    return new Update(Arrays.copyOfRange(rows, eliminated, height), triangle);
  }
}
