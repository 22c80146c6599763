package io.github.graphspectra.cli.exchange;

import static io.github.graphspectra.cli.exchange.IdColumns.NODE;

import io.github.graphspectra.io.internal.table.Numbers;
import java.io.IOException;
import java.util.List;

/** Rewrites the file of each operand, so that the reader finds the labels that it has got. */
record Rewriting(List<Operand> operands, IdColumns ids, Arguments arguments) {
  void write(Operand operand) throws IOException {
    Operand lender = operand.lender();
    if (operand.hasShapes()) {
      operand.writeShapes();
    } else if (operand.frame().isPresent()) {
      operand.replaceBy(table(operand, operand.frame().get()));
    } else if (lender != operand) {
      operand.relabel(offersIndex(lender) ? lender.index() : Ids.NONE);
    }
  }

  /** Only the reader will know the nodes of a file, and so whether ids or row numbers fit them. */
  private boolean offersIndex(Operand operand) {
    return arguments.haveFileOfNodes() && ids.mayYieldToIndex(operand, operand.index());
  }

  private Frame table(Operand operand, Frame frame) {
    if (!operand.hasRowForEachNode()) {
      return IdColumns.isIndexed(operand) ? IdColumns.withIndex(operand, frame) : frame;
    }
    Operand lender = operand.lender();
    int column = lender.idColumn();
    List<String> labels = operand.labels().texts();
    if (arguments.haveFileOfNodes() && column >= 0) {
      // The heading stays, as it may be that of a field of the file.
      String heading = lender.frame().orElseThrow().names().get(column);
      Frame keyed = lender == operand ? frame : frame.withFirst(heading, labels);
      return offersIndex(lender) ? keyed.withFirst("", lender.index().texts()) : keyed;
    }
    if (operand.idColumn() >= 0) {
      return ids.wouldBeMissed(operand)
          ? frame.without(column).withFirst(NODE, labels)
          : frame.renamed(column, NODE);
    }
    if (labels.isEmpty() || isLeftUnlabelled(operand)) {
      return frame;
    }
    // Under no heading, row numbers give way to a column that fits the nodes of a file better.
    boolean givesWay =
        arguments.haveFileOfNodes()
            && !IdColumns.isIndexed(lender)
            && frame.names().stream().filter(Numbers::isNumber).count() * 3 < frame.rows();
    return frame.withFirst(givesWay ? "" : NODE, labels);
  }

  /** Automatic row names give way to the order of edges, and to the numbers of a file. */
  private boolean isLeftUnlabelled(Operand operand) {
    return operand.isPositional()
        && operand.labelling() == Labelling.AUTOMATIC
        && (arguments.haveFileOfNodes()
            || arguments.haveFileOfValues()
            || operands.stream()
                .anyMatch(
                    edges -> edges.isEdgeList() && !edges.labels().areAmong(operand.index())));
  }
}
