package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.engine.Scales;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Brings the samples' correlations to one ladder of scales, and pools them. Neighbouring scales
 * overlap, so a sample's correlation at a common wavelength lies between those at its own two.
 */
public final class Pooling {
  /** A sample's scale stands alone for the rungs within so many octaves. */
  private static final double REACH = 0.5;

  /** A rung between two levels of a sample, at so many octaves from each. */
  private record Between(int finer, double toFiner, int coarser, double toCoarser) {}

  private final Design design;
  private final List<SampleScales> samples;
  private final boolean byWavelength;
  private final Ladder ladder;

  /** For the whole maps and then each rung, where it lies in each sample. */
  private final List<List<Between>> places = new ArrayList<>();

  /** The ladder is the median sample's, as far in either direction as two subjects reach. */
  public Pooling(Design design, List<SampleScales> samples) {
    this.design = design;
    this.samples = samples;
    List<Ladder> own =
        samples.stream().map(SampleScales::ladder).filter(one -> one.size() > 0).toList();
    byWavelength = own.stream().allMatch(Ladder::hasWavelengths);
    Ladder median =
        own.stream()
            .sorted(Comparator.comparingDouble(one -> one.rungs().get(0).octave(byWavelength)))
            .toList()
            .get(own.size() / 2);
    List<Ladder.Rung> shared =
        median.extended(Scales.MOST).rungs().stream().filter(this::isShared).toList();
    ladder = new Ladder(shared.isEmpty() ? median.rungs().subList(0, 1) : shared);
    places.add(Collections.nCopies(samples.size(), new Between(0, 0, 0, Double.POSITIVE_INFINITY)));
    for (Ladder.Rung rung : ladder.rungs()) {
      places.add(samples.stream().map(sample -> place(rung, sample)).toList());
    }
  }

  private boolean isShared(Ladder.Rung rung) {
    long reaching =
        design.subjects().stream()
            .filter(
                subject ->
                    subject.stream()
                        .map(sample -> place(rung, samples.get(sample)))
                        .anyMatch(
                            place ->
                                Double.isFinite(place.toFiner + place.toCoarser)
                                    || Math.min(place.toFiner, place.toCoarser) <= REACH))
            .count();
    return reaching >= Math.min(2, design.subjects().size());
  }

  private Between place(Ladder.Rung rung, SampleScales sample) {
    Between place = new Between(0, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
    for (int level = 1; level <= sample.ladder().size(); level++) {
      double beyond =
          sample.ladder().rungs().get(level - 1).octave(byWavelength) - rung.octave(byWavelength);
      if (sample.modes().get(level) > 0) {
        if (beyond > 0) {
          return new Between(place.finer, place.toFiner, level, beyond);
        }
        place = new Between(level, -beyond, 0, Double.POSITIVE_INFINITY);
      }
    }
    return place;
  }

  boolean hasGroups() {
    return !design.groups().isEmpty();
  }

  /** Returns the common scales. */
  public Ladder ladder() {
    return ladder;
  }

  /** Pools a pair's figures from a {@link SampleStore}: overall at level 0, or else at a scale. */
  public PooledLevel of(float[] figures, Transform transform, int level) {
    return new PooledLevel(
        design,
        IntStream.range(0, samples.size())
            .mapToObj(sample -> at(places.get(level).get(sample), sample, figures, transform))
            .toList());
  }

  private Optional<Effect> at(Between place, int sample, float[] figures, Transform transform) {
    Optional<Effect> finer =
        Double.isFinite(place.toFiner)
            ? own(place.finer, sample, figures, transform)
            : Optional.empty();
    Optional<Effect> coarser =
        Double.isFinite(place.toCoarser)
            ? own(place.coarser, sample, figures, transform)
            : Optional.empty();
    if (finer.isEmpty() || coarser.isEmpty()) {
      return finer
          .filter(any -> place.toFiner <= REACH)
          .or(() -> coarser.filter(any -> place.toCoarser <= REACH));
    }
    double share = place.toFiner / (place.toFiner + place.toCoarser);
    ToDoubleFunction<ToDoubleFunction<Effect>> mixed =
        part ->
            (1 - share) * part.applyAsDouble(finer.get())
                + share * part.applyAsDouble(coarser.get());
    return Optional.of(
        new Effect(
            mixed.applyAsDouble(Effect::value),
            mixed.applyAsDouble(Effect::variance),
            mixed.applyAsDouble(Effect::nominal)));
  }

  private Optional<Effect> own(int level, int sample, float[] figures, Transform transform) {
    int at = sample * (figures.length / samples.size()) + 2 * level;
    double modes = samples.get(sample).modes().get(level);
    return modes == 0 || Float.isNaN(figures[at])
        ? Optional.empty()
        : Optional.of(transform.effect(figures[at], figures[at + 1], modes));
  }
}
