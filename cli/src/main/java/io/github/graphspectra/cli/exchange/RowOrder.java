package io.github.graphspectra.cli.exchange;

import io.github.graphspectra.cli.exchange.Objection.Idiom;
import io.github.graphspectra.cli.exchange.Objection.Raised;
import io.github.graphspectra.cli.exchange.Objection.Way;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Settles which node each row of an object stands for.
 *
 * <p>Python and R number rows by themselves. A sort or a filter keeps those numbers, while whatever
 * is made afterwards counts afresh. So wherever such numbers and the positions could both be meant,
 * and disagree, the call is refused.
 */
final class RowOrder {
  private final List<Operand> operands;
  private final Arguments arguments;
  private final List<Objection> warnings = new ArrayList<>();

  private RowOrder(List<Operand> operands, Arguments arguments) {
    this.operands = operands;
    this.arguments = arguments;
  }

  /** Labels the operands that can follow others, and returns the warnings. */
  static List<Objection> settle(List<Operand> operands, Arguments arguments) {
    RowOrder order = new RowOrder(operands, arguments);
    order.all(Operand::hasRowForEachNode).forEach(RowOrder::requireOwnLabels);
    order.all(RowOrder::mayHaveLeftovers).forEach(order::followFrameOfSameIndex);
    order.all(RowOrder::mayHaveLeftovers).forEach(order::checkLeftovers);
    order.all(RowOrder::isNumberedByDefault).forEach(order::matchNumbered);
    order
        .all(operand -> operand.isPositional() && operand.labels().isEmpty())
        .forEach(order::match);
    order.all(it -> it.isPositional() && it.labelling() == Labelling.DEFAULT).stream()
        .findFirst()
        .ifPresent(order::requireRowsForFile);
    return order.warnings;
  }

  private List<Operand> all(Predicate<Operand> test) {
    return operands.stream().filter(test).toList();
  }

  private static boolean isNumberedByDefault(Operand operand) {
    return operand.isPositional() && !operand.labels().isEmpty();
  }

  private static boolean mayHaveLeftovers(Operand operand) {
    return operand.hasOnlyIndex()
        && operand.labelling() == Labelling.UNNAMED
        && operand.labels().areNumbers();
  }

  private static boolean isLabelled(Operand operand) {
    return operand.hasRowForEachNode() && !operand.isPositional();
  }

  private static void requireOwnLabels(Operand operand) {
    Set<String> seen = new HashSet<>();
    for (String label : operand.labels().texts()) {
      if (label.isEmpty()) {
        throw new Raised(operand.name() + ": a row has no label", Way.of("give it one or drop it"));
      }
      if (!seen.add(label)) {
        throw new Raised(
            operand.name() + ": node " + Wording.shorten(label) + " has several rows",
            Way.of("keep one of them"));
      }
    }
  }

  /** Columns that were taken from one frame share its index, though only some take its ids. */
  private void followFrameOfSameIndex(Operand operand) {
    List<Operand> frames =
        all(other -> other.idColumn() >= 0 && other.index().sameAs(operand.index()));
    if (!frames.isEmpty()) {
      operand.follow(agreeing(operand, frames));
    }
  }

  /** Edges that were found after a sort or a filter name the nodes by their new positions. */
  private void checkLeftovers(Operand operand) {
    Ids own = operand.labels();
    for (Operand graph : all(Operand::isNetwork)) {
      Ids nodes = graph.labels();
      boolean sorted =
          own.areNumbersOutOfOrder() && nodes.couldNumber(Math.max(nodes.size(), own.size()));
      boolean filtered = nodes.couldNumber(own.size()) && !nodes.areAmong(own);
      if ((sorted || filtered) && !own.sameAs(nodes)) {
        throw byNumberOrPlace(operand, graph, stateLabels(operand));
      }
    }
    if (arguments.haveFileOfNodes() && own.areShuffledRowNumbers()) {
      warnings.add(
          Objection.of(
              operand.name() + " has row numbers out of order, and was matched by them",
              dropLabels(operand),
              stateLabels(operand)));
    }
  }

  private void matchNumbered(Operand operand) {
    List<Operand> byNumber =
        all(
            other ->
                (isLabelled(other) || other.isEdgeList())
                    && other.labels().areAmong(operand.labels()));
    for (Operand other : byNumber) {
      if (other.labels().areNumbersOutOfOrder() && other.lender().labelling() != Labelling.STATED) {
        objectToOrderOf(other.lender(), operand);
      }
    }
    // Numbers that start afresh after a filter would pass for the first nodes.
    for (Operand other : all(other -> isNumberedByDefault(other) || other.isEdgeList())) {
      if (other.labels().size() > operand.rows() && fitting(operand).isEmpty()) {
        throw wrongSize(operand, other.name(), other.labels());
      }
    }
    if (byNumber.isEmpty() && !all(RowOrder::isLabelled).isEmpty()) {
      match(operand);
    }
  }

  private void requireRowsForFile(Operand operand) {
    Ids nodes = arguments.nodesOfFile();
    if (nodes.areNumbers() && nodes.size() > operand.rows()) {
      throw wrongSize(operand, arguments.ownerOfNodes(), nodes);
    }
  }

  /** A frame's index is how the values of a NetworkX graph are usually given. */
  private void objectToOrderOf(Operand shuffled, Operand numbered) {
    if (!shuffled.isNetwork() || numbered.labelling() != Labelling.DEFAULT) {
      throw byNumberOrPlace(shuffled, numbered, stateLabels(shuffled));
    }
    warnings.add(
        Objection.of(
            "%s was matched by its row numbers, though graph lists those nodes in another order"
                .formatted(numbered.name()),
            followGraph(numbered),
            stateLabels(numbered)));
  }

  private List<Operand> fitting(Operand operand) {
    boolean takesAny = operand.labels().isEmpty();
    return all(
        other ->
            (isLabelled(other) || (takesAny && other.labelling() == Labelling.DEFAULT))
                && other.hasRowForEachNode()
                && other.rows() == operand.rows());
  }

  /** Gives rows that are known by position the labels of the others, if their order is certain. */
  private void match(Operand operand) {
    List<Operand> fitting = fitting(operand);
    if (fitting.isEmpty()) {
      Optional<Operand> other =
          all(it -> isLabelled(it) || isNumberedByDefault(it)).stream()
              .filter(it -> it.rows() != operand.rows())
              .findFirst();
      if (other.isPresent()) {
        throw wrongSize(operand, other.get().name(), other.get().labels());
      }
      return;
    }
    Operand first = agreeing(operand, fitting);
    Ids labels = first.labels();
    boolean isDoubtful =
        labels.areShuffledRowNumbers() || (first.isNetwork() && labels.areNumbersOutOfOrder());
    // The order of a graph is meant, if values are listed in it too.
    boolean isConfirmed = first.isGraph() && fitting.size() > 1;
    if (isDoubtful && !isConfirmed) {
      Operand moved = first.lender();
      throw byNumberOrPlace(
          moved, operand, Way.of("if by number, sort %s by those numbers", Idiom.SORT, moved));
    }
    if (!operand.labels().isEmpty() && !isConfirmed && mayHaveMoved(first, operand)) {
      throw new Raised(
          "%s has only the numbers of its rows, and %s has other labels, in an order of its own"
              .formatted(operand.name(), first.name()),
          Way.of(
              "if their rows are in one order, give %s the labels of " + first.name(),
              Idiom.GIVE_LABELS,
              operand));
    }
    operand.follow(first);
  }

  /** A frame's columns keep its index, so a default index beside another shows a second source. */
  private static boolean mayHaveMoved(Operand labelled, Operand numbered) {
    Ids index = labelled.index();
    return numbered.labelling() == Labelling.DEFAULT
        ? !index.areNumbers() || index.areNumbersOutOfOrder()
        : index.areShuffledRowNumbers();
  }

  private static Operand agreeing(Operand follower, List<Operand> others) {
    Operand first = others.get(0);
    for (Operand other : others) {
      if (!other.labels().sameAs(first.labels())) {
        throw new Raised(
            "%s has no labels of its own, and %s and %s list their nodes differently, so its order is unknown"
                .formatted(follower.name(), first.name(), other.name()),
            giveLabels(follower));
      }
    }
    return first;
  }

  private static Raised wrongSize(Operand operand, String other, Ids nodes) {
    return new Raised(
        "%s has %s and no labels of its own, and %s has %s"
            .formatted(
                operand.name(),
                Wording.count(operand.rows(), "row"),
                other,
                Wording.count(nodes.size(), "node")),
        Way.of("give it a row for each node"),
        giveLabels(operand));
  }

  private static Raised byNumberOrPlace(Operand moved, Operand other, Way byNumber) {
    String problem =
        "%s has the numbers %s, ... as its labels%s, so the rows of %s and %s could match by number or by place"
            .formatted(
                moved.name(),
                String.join(", ", moved.labels().texts().stream().limit(3).toList()),
                moved.isGraph() ? "" : ", as after a sort or a filter",
                moved.name(),
                other.name());
    if (moved.isGraph()) {
      return new Raised(
          problem,
          followGraph(other),
          Way.of("if by number, label it with the sorted nodes in the same way"));
    }
    return new Raised(problem, dropLabels(moved), byNumber);
  }

  private static Way followGraph(Operand operand) {
    return Way.of(
        "if by place, label %s with the nodes in the order of graph", Idiom.GIVE_LABELS, operand);
  }

  private static Way giveLabels(Operand operand) {
    return Way.of("give %s the nodes as labels", Idiom.GIVE_LABELS, operand);
  }

  private static Way dropLabels(Operand operand) {
    return operand.idColumn() < 0
        ? Way.of("if by place, drop the labels of %s", Idiom.DROP_LABELS, operand)
        : Way.of("if by place, drop " + idColumnOf(operand));
  }

  private static Way stateLabels(Operand operand) {
    return operand.idColumn() < 0
        ? Way.of("if by number, say that %s is labelled by the nodes", Idiom.STATE_LABELS, operand)
        : new Way("if by number, name " + idColumnOf(operand), Idiom.STATE_COLUMN);
  }

  private static String idColumnOf(Operand operand) {
    String heading = operand.frame().orElseThrow().names().get(operand.idColumn());
    return "the column " + Wording.quote(heading) + " of " + operand.name();
  }
}
