package io.github.graphspectra.internal.sparse;

/**
 * An order of elimination, cut into supernodes: runs of rows whose columns in the factor share one
 * pattern. They come in postorder, so each directly follows the subtrees of its children.
 *
 * @param order the original row at each step
 * @param starts the first step of each supernode, and then the number of rows
 * @param childCounts the children of each supernode
 * @param entries those of the factor below its diagonal
 * @param operations the multiply-adds that it takes to compute them
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record AssemblyTree(
    int[] order, int[] starts, int[] childCounts, double entries, double operations) {
  /** Returns the step at which each original row is eliminated. */
  public int[] steps() {
    int[] steps = new int[order.length];
    for (int step = 0; step < order.length; step++) {
      steps[order[step]] = step;
    }
    return steps;
  }
}
