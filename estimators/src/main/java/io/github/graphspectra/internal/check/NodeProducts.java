package io.github.graphspectra.internal.check;

import io.github.graphspectra.internal.nodes.NodeShares;
import io.github.graphspectra.internal.nodes.Parts;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;

/** Where on the graph the product of two filtered signals lies, summed over their realizations. */
final class NodeProducts {
  private final Parts parts;
  private final double[] byNode;
  private final double[] energyOfX;
  private final double[] energyOfY;

  NodeProducts(Parts parts, int nodes) {
    this.parts = parts;
    byNode = new double[nodes];
    energyOfX = new double[1 << parts.depth()];
    energyOfY = new double[energyOfX.length];
  }

  /** Adds some realizations of x and then of y, side by side. */
  void add(DenseMatrix filtered) {
    double[] values = filtered.data();
    int half = values.length / 2;
    for (int start = 0; start < half; start += byNode.length) {
      for (int node = 0; node < byNode.length; node++) {
        double x = values[start + node];
        double y = values[half + start + node];
        byNode[node] += x * y;
        energyOfX[parts.of(node)] += x * x;
        energyOfY[parts.of(node)] += y * y;
      }
    }
  }

  /**
   * The sums that the checks need, for signals of norm 1.
   *
   * @param ofNodes the sum of each node's squared product
   * @param ofParts the same for the parts
   * @param betweenParts that of each part's distance from the product that the correlation gives it
   */
  record Squares(double correlation, double ofNodes, double ofParts, double betweenParts) {}

  Squares squares() {
    double norm =
        Math.sqrt(Arrays.stream(energyOfX).sum()) * Math.sqrt(Arrays.stream(energyOfY).sum());
    double[] byPart = new double[energyOfX.length];
    double ofNodes = 0;
    for (int node = 0; node < byNode.length; node++) {
      double product = byNode[node] / norm;
      byPart[parts.of(node)] += product;
      ofNodes += product * product;
    }
    double correlation = Arrays.stream(byPart).sum();
    double ofParts = 0;
    double between = 0;
    for (int part = 0; part < byPart.length; part++) {
      double distance =
          byPart[part]
              - correlation * Math.sqrt(energyOfX[part]) * Math.sqrt(energyOfY[part]) / norm;
      ofParts += byPart[part] * byPart[part];
      between += distance * distance;
    }
    return new Squares(correlation, ofNodes, ofParts, between);
  }

  /** Returns how the product is shared among the nodes. */
  NodeShares shares(List<String> labels) {
    return NodeShares.of(byNode, labels);
  }
}
