package io.github.graphspectra.inference;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.wording.Wording;
import java.util.List;
import java.util.stream.Collectors;

/** The wording of what the tests assume, and of what their checks could not put right. */
final class Doubts {
  private Doubts() {}

  static String assumption(ModelCheck check) {
    String model = "Intervals and tests assume Gaussian signals that are stationary on the graph";
    if (check.kept().length == 0) {
      return model + "; that was not checked here, and the command stationarity tests it.";
    }
    if (check.departures().isEmpty()) {
      return model + "; checks of these data found nothing against that.";
    }
    return "%s. These data are not: %s. The figures were corrected for that."
        .formatted(
            model,
            check.departures().stream().map(Doubts::cause).collect(Collectors.joining("; ")));
  }

  private static String cause(ModelCheck.Departure departure) {
    return switch (departure) {
      case SHARED_VARIANCE -> "both vary most at the same nodes";
      case REGIONS -> "their relation differs between regions";
      case SLOPES -> "their fine detail follows their slopes";
      case BROAD_PATTERNS -> "a few broad patterns dominate them";
      case REALIZATIONS -> "their relation differs between realizations";
      case SEGMENTS -> "their relation scatters too much between segments";
      case MEANS -> "the nodes' means dominate them";
      case CYCLE -> "a cycle or a drift dominates them";
      case SHARED_SWINGS -> "both vary most in the same realizations";
    };
  }

  static String slopes(SignalNames names) {
    return names.both()
        + " are both so smooth that their fine detail is mostly the slope of a few broad patterns,"
        + " which can agree by chance more often than the correction allows; test them with"
        + " compare, or give more realizations.";
  }

  static String fragile(SignalNames names, boolean smooth) {
    return "%s, and the evidence is weak enough that a departure from the model too small to detect would explain it; test them with compare, or give more realizations."
        .formatted(
            smooth
                ? names.both() + " are both smooth"
                : "The product of " + names.both() + " scatters a little more than it should");
  }

  static String tangled(SignalNames names) {
    return names.both()
        + " are both smooth on a graph so dense that it has no regions, and may merely follow the"
        + " nodes' positions; test them with compare and their coordinates, or give more realizations.";
  }

  static Notice means(SignalNames names) {
    return Notice.of(
        "Most of %s is each node's mean, which counts as one realization however many there are."
            .formatted(names.both()),
        Remedy.of("take out each node's mean to test the changes", Setting.CENTER, "realizations"),
        Remedy.of("test the means with compare"));
  }

  static String cycle(SignalNames names) {
    return names.both()
        + " both follow a cycle or a drift over the realizations, which makes them coherent whether"
        + " they are related or not; subtract it from each node, and test what is left.";
  }

  static String cycleAt(SignalNames names, String periods) {
    return "%s both follow a steady cycle at %s, where they are coherent whether they are related or not; subtract it from each node, or read no delay there."
        .formatted(names.both(), periods);
  }

  static String fewNodes(String what, List<String> nodes) {
    return "Half of %s lies on the node%s %s, so it may be one coincidence or fault; check the values there, or leave %s out."
        .formatted(
            what,
            nodes.size() == 1 ? "" : "s",
            nodes.stream().map(Wording::shorten).collect(Collectors.joining(" and ")),
            nodes.size() == 1 ? "it" : "them");
  }
}
