package io.github.graphspectra.io.internal.edge;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.matrix.SparseMatrix;

/** Turns all that a file says about each pair of nodes into the pair's two matrix entries. */
final class EdgeMerger {
  /** Weights that differ by this share of their size are equal in single precision. */
  private static final double SINGLE_ROUNDING = 3e-7;

  private static final double DOUBLE_ROUNDING = 1e-12;

  /** This share of the largest weight is what remains where a computed zero is not exact. */
  private static final double RESIDUE = 1e-15;

  private final Edges edges;
  private final Labels labels;
  private final EdgeRules rules;
  private final Source source;
  private final int[] places;
  private final Side forward = new Side();
  private final Side backward = new Side();
  private final SortedEdges sorted;
  private boolean listsEdges;
  private boolean keepsEdges;
  private int repeated;
  private int loops;
  private int zeros;
  private int negatives;
  private int rounded;
  private int averaged;

  EdgeMerger(Edges edges, SortedEdges sorted, Labels labels, EdgeRules rules, int[] places) {
    this.edges = edges;
    this.sorted = sorted;
    this.labels = labels;
    this.rules = rules;
    this.places = places;
    source = edges.source();
  }

  /** One direction of the pair in hand: the first edge that listed it, or -1, and its weight. */
  private static final class Side {
    int edge;
    double weight;
  }

  SparseMatrix.Builder merge(int size) {
    int expected = edges.direction(0) == Direction.ONE_WAY || rules.directed() ? 1 : 2;
    SparseMatrix.Builder matrix = SparseMatrix.builder(size, expected * edges.count());
    for (int low = 0; low < labels.size(); low++) {
      mergeRow(low, matrix);
    }
    if (!listsEdges) {
      throw edges.noEdges();
    }
    if (!keepsEdges) {
      throw source.error(
          "no edges remain once the nodes with missing values are dropped",
          Remedy.of("check that the files belong together"),
          Remedy.of("fill in the gaps"));
    }
    warn();
    return matrix;
  }

  private void mergeRow(int low, SparseMatrix.Builder matrix) {
    int at = sorted.start(low);
    while (at < sorted.end(low)) {
      int high = sorted.high(at);
      forward.edge = -1;
      backward.edge = -1;
      forward.weight = 0;
      for (; at < sorted.end(low) && sorted.high(at) == high; at++) {
        take(at, low == high);
      }
      if (low == high) {
        loops += forward.weight == 0 ? 0 : 1;
        add(matrix, low, low, forward.weight);
      } else {
        settlePair();
        add(matrix, low, high, forward.weight);
        add(matrix, high, low, backward.weight);
      }
    }
  }

  private void add(SparseMatrix.Builder matrix, int from, int to, double weight) {
    listsEdges |= weight != 0 && from != to;
    if (weight != 0 && places[from] >= 0 && places[to] >= 0) {
      keepsEdges |= from != to;
      matrix.add(places[from], places[to], weight);
    }
  }

  private void take(int position, boolean isLoop) {
    if (isLoop && sorted.weight(position) == 0) {
      return;
    }
    Direction direction = edges.direction(sorted.edge(position));
    boolean both =
        direction == Direction.BOTH_WAYS
            || (direction == Direction.UNSTATED && rules.sumRepeated() && !rules.directed());
    Side listed = sorted.runsUp(position) ? forward : backward;
    repeated += listed.edge < 0 ? 0 : 1;
    take(sorted.edge(position), sorted.weight(position), listed);
    if (both && !isLoop) {
      take(sorted.edge(position), sorted.weight(position), listed == forward ? backward : forward);
    }
  }

  private void take(int edge, double weight, Side side) {
    if (side.edge < 0) {
      side.edge = edge;
      side.weight = weight;
    } else if (rules.sumRepeated()) {
      side.weight += weight;
    } else if (!areClose(side.weight, weight, DOUBLE_ROUNDING)) {
      throw source.error(
          conflict(side.edge, edge),
          Remedy.of("remove one"),
          Remedy.of("add them up", Setting.SUM_REPEATED),
          Remedy.of("choose other weights", Setting.WEIGHT_COLUMN));
    }
  }

  private void settlePair() {
    complete(forward, backward);
    complete(backward, forward);
    if (forward.weight != backward.weight && (rules.symmetrize() || !rules.directed())) {
      if (rules.symmetrize()) {
        averaged++;
      } else if (!areClose(forward.weight, backward.weight, SINGLE_ROUNDING)) {
        throw asymmetry();
      } else if (!areClose(forward.weight, backward.weight, DOUBLE_ROUNDING)) {
        rounded++;
      }
      forward.weight = forward.weight / 2 + backward.weight / 2;
      backward.weight = forward.weight;
    }
    zeros += forward.weight == 0 && backward.weight == 0 ? 1 : 0;
    negatives += forward.weight < 0 || backward.weight < 0 ? 1 : 0;
  }

  private void complete(Side side, Side other) {
    if (side.edge < 0) {
      // The mean of a distance and of none would be a shorter one.
      boolean mirrored =
          (!rules.directed() && edges.direction(other.edge) == Direction.UNSTATED)
              || (rules.distances() && rules.symmetrize());
      side.weight = mirrored ? other.weight : 0;
    }
  }

  private boolean areClose(double a, double b, double share) {
    return Math.abs(a - b)
        <= share * Math.max(Math.abs(a), Math.abs(b)) + RESIDUE * edges.largestWeight();
  }

  private InputException asymmetry() {
    int first = Math.min(forward.edge, backward.edge);
    int last = Math.max(forward.edge, backward.edge);
    String problem =
        first >= 0
            ? conflict(first, last)
            : "the edge " + name(last) + " has " + weightOf(last) + " and none the other way";
    return source.error(
        problem + ", so the graph is not symmetric", Remedies.DIRECTED, Remedies.SYMMETRIZE);
  }

  private String conflict(int first, int second) {
    return "the edge " + name(first) + " has " + weightOf(first) + " and " + weightOf(second);
  }

  private String name(int edge) {
    String from = Wording.shorten(labels.get(edges.from(edge)));
    return from + "-" + Wording.shorten(labels.get(edges.to(edge)));
  }

  private String weightOf(int edge) {
    int line = edges.line(edge);
    return "weight " + edges.weight(edge) + (line == 0 ? "" : " on line " + line);
  }

  private void warn() {
    if (!rules.sumRepeated()) {
      warn(
          repeated,
          "repeated edge",
          "counted once",
          Remedy.of("add them up", Setting.SUM_REPEATED));
    }
    warn(loops, "self-loop", "kept. Self-loops cancel in the Laplacian");
    warn(zeros, "edge", "of weight 0 left out, and the nodes kept");
    warn(negatives, "negative weight", "kept. The Laplacian may have negative frequencies");
    warn(rounded, "edge", "averaged, as the two directions differ only in single precision");
    warn(averaged, "edge", "averaged over two unequal directions");
  }

  private void warn(int count, String noun, String outcome, Remedy... remedies) {
    if (count > 0) {
      source.warn(Notice.of(Wording.count(count, noun) + " " + outcome, remedies));
    }
  }
}
