package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.MapEncoder;
import io.github.graphspectra.internal.comparison.MapFeatures;
import io.github.graphspectra.internal.comparison.MapPreparation;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.regression.Dominance;
import io.github.graphspectra.internal.regression.MultipleCoherence;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits each map by the predictors, and tests it against them. Each map is filtered once. */
final class ExplanationRun {
  private final GraphJob job;
  private final Maps maps;
  private final Predictors predictors;
  private final MapPreparation preparation;

  /** Each map's products with the predictors' basis, and its norm in its own unit. */
  private final double[][] projections;

  private final double[] norms;

  ExplanationRun(GraphJob job, Maps maps, Maps given) {
    if (maps.count() == 0) {
      throw new InputException("There is no map to explain", Remedy.of("give one", Setting.MAPS));
    }
    this.job = job;
    this.maps = maps;
    DenseBudget.requireBytes(
        Double.BYTES * heldValues(given.count()),
        Wording.count(given.count(), "predictor"),
        Remedy.of("give fewer", Setting.SECOND_MAPS));
    preparation = new MapPreparation(job.question());
    predictors = new Predictors(job, preparation, maps, given);
    projections = new double[maps.count()][];
    norms = new double[maps.count()];
  }

  /**
   * A predictor has a few copies while its basis is turned, and then features for itself and for
   * its direction.
   */
  private double heldValues(int count) {
    int levels = job.question().likelyScales() + 1;
    return (double) count
        * job.size()
        * (4 + (job.question().isSinglePrecision() ? levels : 2 * levels));
  }

  Explanation run(Notices ofInputs) {
    int count = predictors.maps.count();
    Chunking memory =
        new Chunking(job.question(), heldValues(count), true, DenseBudget.spareBytes());
    NullModel model = NullModel.of(job.question(), memory.guess());
    Ranking pairs = new Ranking(Math.multiplyExact(maps.count(), count), 1);
    List<Explanation.Fit> fits = fits(model, memory.size(model.filters()), pairs);
    Ranked ranked = pairs.finish();
    GraphRun run =
        GraphRun.of(
            job.order(),
            model,
            fits.stream()
                .filter(fit -> Double.isNaN(fit.rSquared()))
                .map(Explanation.Fit::map)
                .toList());
    List<Notice> doubts = new ArrayList<>(ComparisonDoubts.ofInputs(ofInputs, ranked.plateau()));
    doubts.addAll(ComparisonDoubts.doubts(run, ranked));
    predictors.doubt().ifPresent(doubts::add);
    Notices warnings =
        ofInputs
            .union(Notices.from(predictors.warnings))
            .union(ComparisonDoubts.warnings(run, "rows"));
    return new Explanation(
        job.settings(),
        run.method(),
        fits,
        this::contributions,
        new ExplanationFindings(job.settings(), fits, count).conclusion(doubts),
        ComparisonDoubts.without(doubts, warnings));
  }

  private List<Explanation.Fit> fits(NullModel model, int chunk, Ranking pairs) {
    MapEncoder encoder = model.encoder();
    MapSet own = job.part(maps);
    Stage stage = new Stage(job.settings().operator.progress(), "Explaining maps", maps.count());
    MultipleCoherence coherence =
        new MultipleCoherence(
            model, encoder, job.part(predictors.maps), predictors.fit.basis(), chunk);
    MultipleCoherence.Tests[] tests = new MultipleCoherence.Tests[maps.count()];
    Chunking.forEach(
        maps.count(),
        chunk,
        some -> {
          List<MapFeatures> features = encoder.encode(some, own::values);
          Workers.forEach(
              job.settings().operator.threads(),
              some.length,
              i -> {
                project(own, some[i]);
                tests[some[i]] =
                    coherence.test(
                        features.get(i),
                        rSquared(some[i]),
                        pair -> pairs.add(List.of(Ranking.Entry.of(some[i], 0, pair))));
              });
          stage.advance(some.length);
        });
    double[] qValues =
        FalseDiscoveries.qValues(
            Arrays.stream(tests).mapToDouble(MultipleCoherence.Tests::pValue).toArray());
    return IntStream.range(0, maps.count())
        .mapToObj(map -> fit(map, tests[map], qValues[map], model.graph()))
        .toList();
  }

  private void project(MapSet own, int map) {
    double[] prepared = preparation.apply(own.values(map));
    norms[map] = preparation.normOf(prepared, own.values(map));
    projections[map] = predictors.fit.project(prepared);
  }

  private double rSquared(int map) {
    return norms[map] == 0
        ? Double.NaN
        : Math.min(1, SignalColumns.dot(projections[map], projections[map]));
  }

  private Explanation.Fit fit(
      int map, MultipleCoherence.Tests tests, double qValue, GraphModel graph) {
    List<Explanation.ScaleFit> scales = new ArrayList<>();
    for (MultipleCoherence.AtScale at : tests.scales()) {
      scales.add(
          new Explanation.ScaleFit(
              scales.size() + 1, graph.wavelength(scales.size()), at.rSquared(), at.pValue()));
    }
    return new Explanation.Fit(
        maps.names().get(map),
        rSquared(map),
        tests.chance(),
        tests.pValue(),
        qValue,
        List.copyOf(scales));
  }

  private List<Explanation.Contribution> contributions() {
    int count = predictors.maps.count();
    Stage stage = new Stage(job.settings().operator.progress(), "Testing predictors", count);
    double[] pValues = new double[maps.count() * count];
    for (int predictor = 0; predictor < count; predictor++) {
      Map<String, Double> own = pValuesOf(predictor);
      for (int map = 0; map < maps.count(); map++) {
        pValues[map * count + predictor] = Objects.requireNonNull(own.get(maps.names().get(map)));
      }
      stage.advance(1);
    }
    double[] qValues = FalseDiscoveries.qValues(pValues);
    List<Explanation.Contribution> all = new ArrayList<>();
    for (int map = 0; map < maps.count(); map++) {
      double[] undefined = SignalColumns.filled(count, Double.NaN);
      boolean varies = norms[map] != 0;
      double[] coefficients =
          varies ? predictors.coefficients(projections[map], norms[map]) : undefined;
      double[] shares =
          varies ? Dominance.of(predictors.fit.correlations(projections[map])) : undefined;
      for (int one = 0; one < count; one++) {
        all.add(
            new Explanation.Contribution(
                maps.names().get(map),
                predictors.maps.names().get(one),
                coefficients[one],
                shares[one],
                pValues[all.size()],
                qValues[all.size()]));
      }
    }
    return List.copyOf(all);
  }

  /** The other predictors take up the broad patterns, so each needs a null model of its own. */
  private Map<String, Double> pValuesOf(int predictor) {
    ComparisonSettings given =
        job.settings()
            .with(
                copy -> {
                  copy.operator = copy.operator.withProgress(ProgressListener.NONE);
                  copy.covariates =
                      copy.covariates.and(predictors.maps.only(one -> one != predictor));
                });
    return new Comparison(given)
        .between(maps, predictors.maps.only(one -> one == predictor)).pairs().stream()
            .collect(Collectors.toMap(Relation::x, Relation::pValue));
  }
}
