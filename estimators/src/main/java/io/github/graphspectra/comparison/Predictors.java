package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.MapPreparation;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.regression.LeastSquares;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The predictors of an explanation, which add to each other and leave room for a test. */
final class Predictors {
  /** The usual bound on a variance inflation factor. */
  private static final double INFLATED = 10;

  final Maps maps;
  final LeastSquares fit = new LeastSquares();
  final List<Notice> warnings = new ArrayList<>();

  /** What the mean and the covariates leave of each, in its own unit. */
  private final List<Double> norms = new ArrayList<>();

  /** Leaves out any that is itself to be explained, and the last category of a column. */
  Predictors(GraphJob job, MapPreparation preparation, Maps explained, Maps given) {
    MapSet all = job.part(given);
    List<Integer> kept = new ArrayList<>();
    for (int map = 0; map < all.count(); map++) {
      String name = all.names().get(map);
      int twin = explained.names().indexOf(name);
      if (twin >= 0 && Arrays.equals(explained.values(twin), given.values(map))) {
        leaveOut(name, "is itself to be explained");
        continue;
      }
      requireRoom(job, kept.size() + 1, all.count());
      double[] prepared = preparation.apply(all.values(map));
      double norm = preparation.normOf(prepared, all.values(map));
      if (fit.add(prepared)) {
        kept.add(map);
        norms.add(norm);
      } else if (all.categoryOf(map).isPresent()) {
        leaveOut(name, "follows from the others, whose coefficients are differences from it");
      } else {
        throw refusal(name, norm == 0, kept.stream().map(all.names()::get).toList(), job);
      }
    }
    if (kept.isEmpty()) {
      throw new InputException(
          "No predictor is left",
          Remedy.of("give others than the maps that are to be explained", Setting.SECOND_MAPS));
    }
    maps = given.only(kept::contains);
  }

  private void leaveOut(String name, String reason) {
    warnings.add(
        Notice.of(
            "The predictor %s was left out, as it %s.".formatted(Wording.quote(name), reason)));
  }

  private static void requireRoom(GraphJob job, int count, int asked) {
    int most =
        job.size() - 1 - job.settings().covariates.count() - Scales.FEWEST_DEGREES_OF_FREEDOM;
    if (count > most) {
      throw new InputException(
          "%s are too many for %s, and would explain almost any map"
              .formatted(Wording.count(asked, "predictor"), Wording.count(job.size(), "node")),
          Remedy.of("give far fewer, and at most " + most, Setting.SECOND_MAPS));
    }
  }

  private static InputException refusal(
      String name, boolean isConstant, List<String> before, GraphJob job) {
    boolean given = job.settings().covariates.count() > 0;
    String fault =
        isConstant
            ? "constant" + (given ? ", or explained by the covariates" : "")
            : "collinear with %s%s and a constant"
                .formatted(Wording.list(before), given ? ", the covariates" : "");
    return new InputException(
        "The predictor %s is %s".formatted(Wording.quote(name), fault),
        Remedy.of("leave it out", Setting.SECOND_MAPS));
  }

  /** Returns the coefficients in the predictors' own units, for a map that had this norm. */
  double[] coefficients(double[] projection, double norm) {
    double[] coefficients = fit.coefficients(projection);
    Arrays.setAll(coefficients, one -> coefficients[one] * norm / norms.get(one));
    return coefficients;
  }

  Optional<Notice> doubt() {
    double[] factors = fit.inflation();
    List<String> inflated =
        IntStream.range(0, factors.length)
            .filter(one -> factors[one] > INFLATED)
            .boxed()
            .sorted(Comparator.comparingDouble(one -> -factors[one]))
            .map(maps.names()::get)
            .toList();
    return inflated.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Notice.of(
                "Some predictors are nearly collinear, with variance inflation factors of up to %s: %s. Their coefficients are unstable, and their own tests are weak. R² and its test still hold."
                    .formatted(
                        Wording.number(Arrays.stream(factors).max().orElseThrow(), 2),
                        Wording.list(inflated)),
                Remedy.of("rely on their dominance"),
                Remedy.of("keep one of those that are alike", Setting.SECOND_MAPS)));
  }
}
