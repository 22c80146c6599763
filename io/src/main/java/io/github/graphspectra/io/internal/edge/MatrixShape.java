package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Head;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.internal.table.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The head of a table, seen as a square matrix with labels along the top, down the side, both or
 * neither.
 */
final class MatrixShape {
  private static final Remedy READ_AS_MATRIX =
      Remedy.of("read it as a matrix", Setting.GRAPH_LAYOUT, "matrix");

  /** Source, target, weight and time. A square table that is any wider is a matrix. */
  private static final int WIDEST_EDGE_LIST = 4;

  /** An edge list with this many columns of numbers has names for its nodes' columns. */
  private static final int WIDE = 20;

  private final Head head;
  private final int side;
  private final int size;

  MatrixShape(Head guess) {
    head = hasNumbersOnTop(guess) ? guess.withTopRowAsHeader(true) : guess;
    side = head.hasIndexColumn() || head.isText(0) || hasSideLabelsOnTop() ? 1 : 0;
    size = head.width() - side;
  }

  Head head() {
    return head;
  }

  /** Returns the number of columns of labels: 0 or 1. */
  int side() {
    return side;
  }

  int size() {
    return size;
  }

  List<String> topLabels() {
    return head.hasHeader() ? head.names().subList(side, head.width()) : List.of();
  }

  /** Labels along the top may be numbers, and then only the shape gives them away. */
  private static boolean hasNumbersOnTop(Head guess) {
    List<String> top = guess.topRow();
    Head named = guess.withTopRowAsHeader(true);
    int side = named.width() - top.size();
    boolean oneRowOver = guess.isComplete() ? named.rowCount() == top.size() : top.size() > WIDE;
    return oneRowOver
        && (side == 1 || (top.size() > 2 && Head.isCounter(top)))
        && (top.size() > WIDEST_EDGE_LIST || hasZeroDiagonal(named, side));
  }

  private boolean hasSideLabelsOnTop() {
    if (head.header().size() < 2 || head.rowCount() == 0) {
      return false;
    }
    Set<String> top = new HashSet<>(head.names().subList(1, head.width()));
    Set<String> down = new HashSet<>(head.column(0));
    return top.containsAll(down) && (!head.isComplete() || 2 * down.size() > top.size());
  }

  /** Returns whether this is a matrix and not an edge list, and refuses what may be either. */
  boolean isMatrix(Source source) {
    if (size < 2 || head.rowCount() == 0 || head.isText(side) || head.isText(side + 1)) {
      return false;
    }
    // A data frame of edges with no names is headed ",0,1,2", and has the rows 0, 1, 2.
    if (hasSideLabelsOnTop() && !(size <= 3 && head.name(1).equals("0"))) {
      return true;
    }
    boolean square = head.isComplete() ? head.rowCount() == size : size > WIDE;
    if (!square) {
      if (looksCutShort() && source.peek(Hint.EDGE_COLUMNS).isEmpty()) {
        throw source.error(
            "it is not square, yet its first columns do not look like nodes",
            Remedy.of("correct it"),
            Remedies.READ_AS_EDGES,
            READ_AS_MATRIX);
      }
      return false;
    }
    if (size > WIDEST_EDGE_LIST) {
      return true;
    }
    if (Role.WEIGHT.find(head.header()) >= 0) {
      return false;
    }
    if (hasFractionsForNodes() || hasZeroDiagonal(head, side)) {
      return true;
    }
    if (isSymmetric() && (size > 2 || side == 1) && source.peek(Hint.EDGE_COLUMNS).isEmpty()) {
      throw source.error(
          "it reads both as an edge list and as a matrix", Remedies.READ_AS_EDGES, READ_AS_MATRIX);
    }
    return false;
  }

  /** Rows of a matrix, read as edges, give fractions for nodes or start with a loop at node 0. */
  private boolean looksCutShort() {
    boolean zeroCorner =
        head.rowCount() > 1 && isZero(head.cell(0, side)) && isZero(head.cell(1, side + 1));
    if (size > WIDEST_EDGE_LIST && zeroCorner) {
      return true;
    }
    return !head.hasHeader() && side == 0 && hasFractionsForNodes() && (size > 3 || zeroCorner);
  }

  private boolean hasFractionsForNodes() {
    return Stream.concat(head.column(side).stream(), head.column(side + 1).stream())
        .anyMatch(Numbers::isFraction);
  }

  private static boolean hasZeroDiagonal(Head head, int side) {
    return IntStream.range(0, head.rowCount()).allMatch(row -> isZero(head.cell(row, side + row)));
  }

  private static boolean isZero(String cell) {
    return Numbers.parse(cell) == 0 || Numbers.isMissing(cell) || Numbers.isInfinity(cell);
  }

  private boolean isSymmetric() {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < row; column++) {
        if (!head.cell(row, side + column).equals(head.cell(column, side + row))) {
          return false;
        }
      }
    }
    return true;
  }
}
