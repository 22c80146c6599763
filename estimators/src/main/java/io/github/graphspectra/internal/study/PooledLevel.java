package io.github.graphspectra.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One pair's correlation at one level, pooled over the samples within subjects, and over those. */
public final class PooledLevel {
  private final Design design;
  private final List<Optional<Effect>> samples;
  private final List<Optional<WeightedMean>> ofSections;
  private final List<Optional<Effect>> subjects;

  /** Takes each sample's effect, if it has one. */
  PooledLevel(Design design, List<Optional<Effect>> samples) {
    this.design = design;
    this.samples = samples;
    List<List<Effect>> sections =
        design.subjects().stream().map(own -> present(own, samples)).toList();
    double withinSubjects = Effect.spread(sections);
    ofSections = sections.stream().map(own -> mean(own, withinSubjects)).toList();
    subjects = ofSections.stream().map(mean -> mean.map(WeightedMean::effect)).toList();
  }

  private static List<Effect> present(List<Integer> places, List<Optional<Effect>> all) {
    List<Effect> effects = new ArrayList<>(places.size());
    places.forEach(place -> all.get(place).ifPresent(effects::add));
    return effects;
  }

  private static Optional<WeightedMean> mean(List<Effect> units, double spread) {
    return units.isEmpty() ? Optional.empty() : Optional.of(WeightedMean.of(units, spread));
  }

  private static Optional<WeightedMean> mean(List<Effect> units) {
    return mean(units, Effect.spread(List.of(units)));
  }

  /** Returns the test over the subjects or, in a study of one, over its samples. */
  public MeanTest test() {
    if (subjects.size() > 1) {
      return mean(subjects.stream().flatMap(Optional::stream).toList())
          .map(MeanTest::of)
          .orElse(MeanTest.NONE);
    }
    return ofSections
        .get(0)
        .map(mean -> samples.size() == 1 ? MeanTest.of(mean.effect()) : MeanTest.of(mean))
        .orElse(MeanTest.NONE);
  }

  /** Returns the standard deviation between subjects, beyond what their samples' scatter gives. */
  public double heterogeneity() {
    List<WeightedMean> means = ofSections.stream().flatMap(Optional::stream).toList();
    double leverage = means.stream().mapToDouble(WeightedMean::leverage).sum();
    double beyond = means.stream().mapToDouble(mean -> mean.scatter() - mean.sampling()).sum();
    double betweenSections = subjectCount() == sampleCount() ? 0 : Math.max(0, beyond / leverage);
    List<Effect> units =
        means.stream()
            .map(
                mean ->
                    new Effect(
                        mean.value(),
                        // One less the leverage's share is the sum of the squared shares.
                        mean.effect().variance()
                            + betweenSections * (1 - mean.leverage() / mean.weight()),
                        mean.effect().nominal()))
            .toList();
    return mean(units).map(mean -> Math.sqrt(mean.excess())).orElse(Double.NaN);
  }

  /** Returns the p-value of a difference between the groups. */
  public double groupPValue() {
    return GroupTest.pValue(groupMeans().stream().flatMap(Optional::stream).toList());
  }

  /** Returns each group's own mean. */
  public List<MeanTest> byGroup() {
    return groupMeans().stream().map(mean -> mean.map(MeanTest::of).orElse(MeanTest.NONE)).toList();
  }

  private List<Optional<WeightedMean>> groupMeans() {
    List<List<Effect>> groups =
        design.groups().stream().map(own -> present(own, subjects)).toList();
    double spread = Effect.spread(groups);
    return groups.stream().map(group -> mean(group, spread)).toList();
  }

  /** Returns each sample's own effect. */
  public List<MeanTest> bySample() {
    return samples.stream().map(one -> one.map(MeanTest::of).orElse(MeanTest.NONE)).toList();
  }

  /** Returns the number of samples that have an effect. */
  public int sampleCount() {
    return ofSections.stream().flatMap(Optional::stream).mapToInt(WeightedMean::count).sum();
  }

  /** Returns the number of subjects that have one. */
  public int subjectCount() {
    return (int) subjects.stream().filter(Optional::isPresent).count();
  }
}
