package io.github.graphspectra.cli.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The objects of one call, turned into files that the command reads as their user meant them.
 *
 * @param operands in the order given, with the labels that they got
 */
record Handover(List<Operand> operands, List<Objection> warnings) {
  /** Rewrites the files of the objects, among which any graph is first and any coordinates next. */
  static Handover of(Path folder, Arguments arguments) throws IOException {
    List<Operand> operands =
        arguments.objects().stream()
            .map(name -> new Operand(folder.resolve(name), arguments.haveOtherLayout()))
            .toList();
    IdColumns ids = new IdColumns(operands, arguments.haveFileOfNodes());
    List<Objection> warnings = new ArrayList<>(ids.identify());
    warnings.addAll(RowOrder.settle(operands, arguments));
    Rewriting rewriting = new Rewriting(operands, ids, arguments);
    for (Operand operand : operands) {
      rewriting.write(operand);
    }
    return new Handover(operands, warnings);
  }
}
