package io.github.graphspectra.internal.surrogate;

import io.github.graphspectra.internal.comparison.MapFeatures;
import io.github.graphspectra.internal.comparison.MapModel;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.PairSums;
import io.github.graphspectra.internal.comparison.Plateau;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.nullmodel.ModelConstants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sets a map beside draws from its model, in the ways in which the tests of a pair check theirs.
 */
public final class FitCheck {
  /** A scale that holds less of a map's energy hardly bears on any statistic of it. */
  private static final double LEAST_ENERGY = 0.1;

  /** A map stands out by so many of the draws' standard deviations, on a logarithmic axis. */
  private static final double CLEAR = 3;

  /** It matters where it adds as much as would make a pair count as layered. */
  private static final double MATERIAL = ModelConstants.LAYERED - 1;

  /** What a map may have that its surrogates lack. */
  public enum Misfit {
    /** Layers, stripes or one wavelength. */
    DIRECTION,
    /** Layers that bend. */
    CURVED_LAYERS,
    /** Detail that is far stronger in some places than in others. */
    UNEVEN_VARIANCE
  }

  /** A draw, with its sums with itself and with the map. */
  private record Draw(MapModel model, PairSums alone, PairSums withMap) {}

  private final NullModel model;
  private final MapFeatures map;
  private final List<Draw> draws = new ArrayList<>();
  private final List<Ranking.Entry> pairs = new ArrayList<>();

  FitCheck(NullModel model, MapFeatures map) {
    this.model = model;
    this.map = map;
  }

  void add(MapFeatures draw) {
    PairSums withMap = model.sums(map, draw);
    draws.add(new Draw(draw.model(), model.sums(draw, draw), withMap));
    pairs.add(Ranking.Entry.of(0, pairs.size(), model.test(map, draw, withMap)));
  }

  /** Returns those in which the map stands out from the draws, by enough to bear on a test. */
  public List<Misfit> misfits() {
    PairSums sums = model.sums(map, map);
    Draw own = new Draw(map.model(), sums, sums);
    return Arrays.stream(Misfit.values()).filter(kind -> has(kind, own)).toList();
  }

  private boolean has(Misfit kind, Draw own) {
    return switch (kind) {
      case DIRECTION -> levels(own).anyMatch(level -> hasLongerLags(own, level));
      case CURVED_LAYERS -> excess(own, one -> one.model.turning()) > ModelConstants.CURVED;
      case UNEVEN_VARIANCE ->
          levels(own)
              .anyMatch(
                  level ->
                      excess(own, one -> one.alone.squares(level))
                          > MATERIAL * mean(one -> one.alone.squares(level)));
    };
  }

  /** The finest scale is left out, as it tells more of how the nodes lie than of the map. */
  private IntStream levels(Draw own) {
    return IntStream.rangeClosed(1, whole()).filter(level -> energy(own, level) >= LEAST_ENERGY);
  }

  private double energy(Draw own, int level) {
    return level == whole() ? 1 : own.model.spectrum().energy(level);
  }

  /** The lags that the map shares with a draw give the model's variance, free of either's noise. */
  private boolean hasLongerLags(Draw own, int level) {
    double self = 1.0 / model.question().operator().size();
    int[] views = model.graph().viewsOf(level);
    // On a folded surface that noise is itself above the draws', so there it counts too.
    boolean flat = model.question().places().filter(places -> places.axisCount() < 3).isPresent();
    double variance =
        self
            + Arrays.stream(views)
                .mapToDouble(view -> mean(one -> (flat ? one.withMap : one.alone).lags(view)))
                .reduce(0, Math::max);
    return Arrays.stream(views)
        .anyMatch(view -> excess(own, one -> self + one.alone.lags(view)) > MATERIAL * variance);
  }

  private int whole() {
    return model.graph().scales().count();
  }

  /** Returns how far the map's statistic lies above the draws' mean, or 0 unless that is clear. */
  private double excess(Draw own, ToDoubleFunction<Draw> statistic) {
    double center = mean(one -> Math.log(statistic.applyAsDouble(one)));
    double variance = mean(one -> Math.pow(Math.log(statistic.applyAsDouble(one)) - center, 2));
    double value = statistic.applyAsDouble(own);
    return Math.log(value) - center > CLEAR * Math.sqrt(variance) ? value - mean(statistic) : 0;
  }

  private double mean(ToDoubleFunction<Draw> statistic) {
    return draws.stream().mapToDouble(statistic).average().orElseThrow();
  }

  /** Returns any region in which the map has one exact value. */
  public Optional<Plateau> plateau() {
    return map.model().plateau();
  }

  /** Returns the map's tests against the draws, whose traits bear on the doubts of a graph. */
  public Ranked pairs() {
    Ranking ranking = new Ranking(pairs.size(), 1);
    ranking.add(pairs);
    return ranking.finish();
  }
}
