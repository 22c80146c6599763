package io.github.graphspectra.comparison;

import io.github.graphspectra.Notices;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.WeakTies;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of a comparison: holds some panels of maps, lets the others pass, and ranks the pairs.
 */
final class Screening {
  private final Groundwork ground;
  private final EnergyProfiler profiler;
  private final PairList pairs;
  private final PanelPlan plan;
  private final Ranking ranking;
  private final Set<String> empty = new TreeSet<>();

  Screening(Groundwork ground, PairList pairs, int top) {
    this.ground = ground;
    this.pairs = pairs;
    profiler = new EnergyProfiler(ground);
    plan = PanelPlan.of(pairs, ground.scales.count(), top);
    ranking = new Ranking((int) pairs.size(), top);
  }

  ComparisonResult run() {
    // The smaller set is held, so that the larger is filtered as few times as can be.
    boolean swapped = pairs.second().count() < pairs.first().count();
    Maps heldMaps = swapped ? pairs.second() : pairs.first();
    Maps passingMaps = swapped ? pairs.first() : pairs.second();
    List<int[]> toHold = panels(heldMaps);
    List<int[]> toPass = panels(passingMaps);
    List<Round> rounds = new ArrayList<>();
    for (int from = 0; from < toHold.size(); from += plan.held()) {
      int to = Math.min(toHold.size(), from + plan.held());
      rounds.add(
          new Round(
              toHold.subList(from, to), toPass.subList(pairs.isOneSet() ? to : 0, toPass.size())));
    }
    Stage stage =
        new Stage(
            ground.operator.progress(),
            "Comparing maps",
            rounds.stream().mapToLong(Round::mapCount).sum());
    for (Round round : rounds) {
      List<MapPanel> held = new ArrayList<>();
      for (int[] maps : round.held()) {
        MapPanel panel = load(heldMaps, maps, stage);
        held.add(panel);
        if (pairs.isOneSet()) {
          held.forEach(earlier -> test(earlier, panel));
        }
      }
      for (int[] maps : round.passing()) {
        MapPanel panel = load(passingMaps, maps, stage);
        held.forEach(other -> test(swapped ? panel : other, swapped ? other : panel));
      }
    }
    return new ComparisonResult(ground, pairs.isOneSet(), ranking.finish(), warnings());
  }

  private record Round(List<int[]> held, List<int[]> passing) {
    long mapCount() {
      return Stream.concat(held.stream(), passing.stream()).mapToLong(maps -> maps.length).sum();
    }
  }

  private List<int[]> panels(Maps maps) {
    int[] used = pairs.used(maps);
    return IntStream.iterate(0, from -> from < used.length, from -> from + plan.width())
        .mapToObj(
            from -> Arrays.copyOfRange(used, from, Math.min(used.length, from + plan.width())))
        .toList();
  }

  private MapPanel load(Maps from, int[] maps, Stage stage) {
    MapPanel panel = new MapPanel(ground, profiler, from, maps, plan.chunk(), stage);
    for (int column = 0; column < maps.length; column++) {
      if (panel.profile(column).isEmpty()) {
        empty.add(from.names().get(maps[column]));
      }
    }
    return panel;
  }

  private void test(MapPanel first, MapPanel second) {
    PairTests tests = new PairTests(ground, first, second);
    Workers.forEach(
        ground.operator.threads(),
        second.width(),
        b -> {
          for (int a = 0; a < first.width(); a++) {
            int x = first.map(a);
            int y = second.map(b);
            boolean reversed = pairs.isOneSet() && first != second && pairs.contains(y, x);
            if (reversed || pairs.contains(x, y)) {
              ranking.add(
                  new Relation(
                      ground, pairs, reversed ? y : x, reversed ? x : y, tests.figures(a, b)),
                  tests.roughness(a, b));
            }
          }
        });
  }

  private List<String> warnings() {
    Notices warnings =
        Notices.copyOf(ground.operator.warnings())
            .union(new WeakTies(ground.operator.real()).warnings())
            .union(pairs.first().warnings())
            .union(pairs.second().warnings())
            .union(ground.settings.covariates().warnings());

    if (!empty.isEmpty()) {
      return warnings.union(
          List.of(
              "%s constant%s, and the cells of %s pairs are empty: %s."
                  .formatted(
                      empty.size() == 1 ? "1 map is" : empty.size() + " maps are",
                      ground.covariates.count() > 0 ? " or explained by the covariates" : "",
                      empty.size() == 1 ? "its" : "their",
                      Wording.list(List.copyOf(empty)))));
    }
    return warnings;
  }
}
