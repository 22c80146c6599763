package io.github.graphspectra.cli.exchange;

import java.util.List;

/** What stands against matching the rows of some objects, and how the user can settle it. */
record Objection(String problem, List<Objection.Way> ways) {
  /** What is done to an object. Each package knows how to say that in its language. */
  enum Idiom {
    /** Nothing that needs showing. */
    NONE,
    /** Drops its index or row names. */
    DROP_LABELS,
    /** Sorts its rows by their labels. */
    SORT,
    /** Says that its index or row names are the nodes. */
    STATE_LABELS,
    /** Says which of its columns holds the nodes. */
    STATE_COLUMN,
    /** Gives it labels, and says that they are the nodes. */
    GIVE_LABELS,
    /** Labels both sides of an adjacency matrix. */
    LABEL_GRAPH
  }

  /** An imperative clause, and what it comes to in code. */
  record Way(String action, Idiom idiom) {
    static Way of(String action) {
      return new Way(action, Idiom.NONE);
    }

    /** Takes an action with a {@code %s} for the name of the object. */
    static Way of(String action, Idiom idiom, Operand operand) {
      boolean labelsGraph = operand.isGraph() && idiom == Idiom.GIVE_LABELS;
      return new Way(action.formatted(operand.name()), labelsGraph ? Idiom.LABEL_GRAPH : idiom);
    }
  }

  static Objection of(String problem, Way... ways) {
    return new Objection(problem, List.of(ways));
  }

  /** Ends the call. */
  static final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Objection objection;

    Raised(String problem, Way... ways) {
      super(problem);
      objection = of(problem, ways);
    }
  }
}
