package io.github.graphspectra.cli.option;

import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.io.ExtraNodes;
import io.github.graphspectra.io.GraphLayout;
import io.github.graphspectra.io.InputReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a graph's file is read, and how values are matched to it. */
final class GraphOptions {
  @Option(
      names = "--symmetrize",
      order = Order.GRAPH,
      description = "Average the two directions of each edge.")
  private boolean symmetrize;

  @Option(
      names = "--weight-column",
      paramLabel = "NAME",
      order = Order.GRAPH,
      description = "The column or attribute with the weights: a name, a number or none.")
  private @Nullable String weightColumn;

  @Option(
      names = "--sum-repeated",
      order = Order.GRAPH,
      description = "Add up the weights of an edge that is listed several times.")
  private boolean sumRepeated;

  @Option(
      names = "--graph-layout",
      paramLabel = "LAYOUT",
      order = Order.GRAPH,
      description = "What the graph's table holds: auto (default), edges or matrix.")
  private GraphLayout graphLayout = GraphLayout.AUTO;

  @Option(
      names = "--edge-columns",
      paramLabel = "FROM,TO",
      order = Order.GRAPH,
      description = "The columns with the two ends of each edge, by name or number.")
  private @Nullable String edgeColumns;

  @Option(
      names = "--distances",
      order = Order.GRAPH,
      description = "The graph's numbers are distances, to be turned into weights as knn does.")
  private boolean distances;

  @Option(
      names = "--extra-nodes",
      paramLabel = "POLICY",
      order = Order.GRAPH,
      description =
          "Values for nodes that the graph lacks: keep (default), as isolated nodes, or drop.")
  private @Nullable ExtraNodes extraNodes;

  boolean symmetrizes() {
    return symmetrize;
  }

  /** Returns a reader that has these settings too. */
  InputReader addTo(InputReader plain) {
    InputReader reader =
        plain
            .graphLayout(graphLayout)
            .sumRepeated(sumRepeated)
            .symmetrize(symmetrize)
            .distances(distances);
    if (edgeColumns != null) {
      String[] ends = edgeColumns.split(",", -1);
      if (ends.length != 2) {
        throw new UsageException(
            "--edge-columns takes two columns with a comma between them, as in from,to");
      }
      reader = reader.edgeColumns(ends[0], ends[1]);
    }
    reader = extraNodes == null ? reader : reader.extraNodes(extraNodes);
    return weightColumn == null ? reader : reader.weightColumn(weightColumn);
  }
}
