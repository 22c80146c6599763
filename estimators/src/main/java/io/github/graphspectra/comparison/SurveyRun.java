package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.comparison.Ranking;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.nodes.WeakTies;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.internal.study.Ladder;
import io.github.graphspectra.internal.survey.CountSketch;
import io.github.graphspectra.internal.survey.GraphSurvey;
import io.github.graphspectra.internal.survey.MapProfile;
import io.github.graphspectra.internal.survey.Modules;
import io.github.graphspectra.internal.wording.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Surveys one graph, or one sample after another on the scales of the largest. */
final class SurveyRun {
  /** The scores of so many modules are held in doubles at once. */
  private static final int MODULES_AT_ONCE = 32;

  private static final Comparator<Survey.Structure> MOST_STRUCTURED_FIRST =
      Comparator.comparingDouble(Survey.Structure::pValue)
          .thenComparingDouble(map -> -map.spatialShare());

  /** A graph that is ready for its maps. */
  private record Ready(GraphJob job, GraphSurvey survey) {}

  private final ComparisonSettings settings;
  private final Maps maps;
  private final int nodes;
  private final double budget = DenseBudget.spareBytes();
  private final Optional<SampleJobs> study;
  private final Optional<StudyWarnings> ofSamples;

  /** The samples that were surveyed, the largest first. Only that one stays ready. */
  private final List<Integer> surveyed = new ArrayList<>();

  private final List<MapProfile> profiles = new ArrayList<>();
  private Optional<Ready> largest = Optional.empty();

  SurveyRun(ComparisonSettings settings, Maps maps) {
    this.settings = settings;
    this.maps = maps;
    nodes = settings.operator.size();
    study = settings.samples.map(samples -> new SampleJobs(settings, samples));
    ofSamples = settings.samples.map(samples -> new StudyWarnings(samples, settings.covariates));
    if (maps.count() == 0) {
      throw new InputException("There is no map to survey", Remedy.of("give one", Setting.MAPS));
    }
  }

  Survey run(Notices ofInputs) {
    scan();
    Ready first = largest.orElseThrow(() -> ofSamples.orElseThrow().noSampleLeft());
    double[] pValues = profiles.stream().mapToDouble(MapProfile::pValue).toArray();
    double[] qValues = FalseDiscoveries.qValues(pValues);
    List<Modules.Members> modules = modules(pValues, qValues);
    int[] moduleOfMap = new int[maps.count()];
    for (int module = 0; module < modules.size(); module++) {
      for (int map : modules.get(module).maps()) {
        moduleOfMap[map] = module + 1;
      }
    }
    List<Survey.Structure> rows =
        IntStream.range(0, maps.count())
            .mapToObj(map -> row(map, first.survey.ladder(), qValues[map], moduleOfMap[map]))
            .sorted(MOST_STRUCTURED_FIRST)
            .toList();
    List<Notice> doubts = new ArrayList<>(ComparisonDoubts.ofInputs(ofInputs, Optional.empty()));
    doubts.addAll(
        ofSamples
            .map(StudyWarnings::doubts)
            .orElseGet(() -> ComparisonDoubts.ofStacking(first.job.question()).stream().toList()));
    Notices warnings =
        ofInputs.union(ofSamples.map(StudyWarnings::ofSamples).orElseGet(this::warnings));
    return new Survey(
        settings,
        first.survey.solver(),
        rows,
        scored(modules),
        doubts,
        ComparisonDoubts.without(doubts, warnings));
  }

  private void scan() {
    Stage stage =
        new Stage(settings.operator.progress(), "Surveying maps", (long) nodes * maps.count());
    int before = 0;
    for (int sample : largestFirst()) {
      Optional<Ready> ready = ready(sample);
      if (ready.isPresent()) {
        scan(sample, ready.get(), before, stage);
        before += ready.get().job.size();
      }
    }
    stage.finish();
  }

  private List<Integer> largestFirst() {
    return settings
        .samples
        .map(
            samples ->
                IntStream.range(0, samples.names().size())
                    .boxed()
                    .sorted(Comparator.comparingInt(sample -> -samples.nodesOf(sample).length))
                    .toList())
        .orElse(List.of(0));
  }

  private Optional<Ready> ready(int sample) {
    Optional<GraphJob> own =
        study.isPresent() ? testable(sample) : Optional.of(GraphJob.onWholeGraph(settings));
    return own.map(
        job -> {
          double ofNoise = (job.question().likelyScales() + 1.0) * 2 * job.size();
          double held = (double) maps.count() * MapProfile.size(nodes) + ofNoise;
          return new Ready(job, new GraphSurvey(new Chunking(job.question(), held, false, budget)));
        });
  }

  /** Returns a sample's job, or notes why it has none. */
  private Optional<GraphJob> testable(int sample) {
    GraphJob job = study.orElseThrow().of(sample);
    Optional<SampleRemarks> refusal = SampleRemarks.ofRefused(job);
    refusal.ifPresent(remarks -> ofSamples.orElseThrow().note(sample, remarks));
    return refusal.isPresent() ? Optional.empty() : Optional.of(job);
  }

  private void scan(int sample, Ready ready, int before, Stage stage) {
    if (largest.isEmpty()) {
      largest = Optional.of(ready);
      maps.names()
          .forEach(map -> profiles.add(new MapProfile(ready.survey.ladder().size(), nodes)));
    }
    List<String> constant =
        ready.survey.scan(
            ready.job.part(maps),
            profiles,
            ready.survey.ladder().octavesAbove(largest.get().survey.ladder()),
            new CountSketch(ready.job.question().operator().labels(), before, nodes),
            done -> stage.advance((long) done * ready.job.size()));
    surveyed.add(sample);
    ofSamples.ifPresent(all -> all.note(sample, SampleRemarks.of(ready.job, constant)));
  }

  /** Those maps are sure whose p-values pass Bonferroni's bound. */
  private List<Modules.Members> modules(double[] pValues, double[] qValues) {
    int[] structured =
        IntStream.range(0, pValues.length)
            .filter(map -> qValues[map] <= Ranking.LEVEL)
            .boxed()
            .sorted(Comparator.comparingDouble(map -> pValues[map]))
            .mapToInt(map -> map)
            .toArray();
    long tests = Arrays.stream(pValues).filter(p -> !Double.isNaN(p)).count();
    long sure = Arrays.stream(pValues).filter(p -> p * tests <= Ranking.LEVEL).count();
    return Modules.of(profiles, structured, (int) sure, settings.operator.algebra());
  }

  private Survey.Structure row(int map, Ladder ladder, double qValue, int module) {
    MapProfile profile = profiles.get(map);
    List<Survey.Power> scales = new ArrayList<>();
    for (Ladder.Rung rung : ladder.rungs()) {
      scales.add(
          new Survey.Power(
              scales.size() + 1,
              rung.frequency(),
              rung.wavelength(),
              profile.power(scales.size())));
    }
    return new Survey.Structure(
        maps.names().get(map),
        profile.spatialShare(),
        profile.moransI(),
        profile.bestScale().map(scales::get),
        profile.pValue(),
        qValue,
        module == 0 ? OptionalInt.empty() : OptionalInt.of(module),
        List.copyOf(scales));
  }

  private List<MapModule> scored(List<Modules.Members> modules) {
    DenseBudget.requireBytes(
        (double) Float.BYTES * nodes * modules.size(),
        "the scores of " + Wording.count(modules.size(), "module"));
    float[][] scores = new float[modules.size()][nodes];
    Arrays.stream(scores).forEach(own -> Arrays.fill(own, Float.NaN));
    for (int place = 0; place < surveyed.size() && !modules.isEmpty(); place++) {
      Ready ready = (place == 0 ? largest : ready(surveyed.get(place))).orElseThrow();
      Chunking.forEach(
          modules.size(), MODULES_AT_ONCE, some -> score(ready, modules, some, scores));
    }
    return IntStream.range(0, modules.size())
        .mapToObj(
            module ->
                new MapModule(
                    Arrays.stream(modules.get(module).maps()).mapToObj(maps.names()::get).toList(),
                    scores[module]))
        .toList();
  }

  private void score(Ready ready, List<Modules.Members> modules, int[] some, float[][] scores) {
    int[] places = ready.job.nodes().orElseGet(() -> IntStream.range(0, nodes).toArray());
    List<double[]> own =
        ready.survey.scores(
            ready.job.part(maps), Arrays.stream(some).mapToObj(modules::get).toList());
    for (int i = 0; i < some.length; i++) {
      double[] values = ready.job.order().undo(own.get(i));
      for (int node = 0; node < places.length; node++) {
        scores[some[i]][places[node]] = (float) values[node];
      }
    }
  }

  private Notices warnings() {
    List<String> constant =
        IntStream.range(0, maps.count())
            .filter(map -> profiles.get(map).isEmpty())
            .mapToObj(maps.names()::get)
            .toList();
    return new WeakTies(settings.operator.real())
        .warnings()
        .union(
            Notices.from(
                ComparisonDoubts.ofConstants(constant, settings.covariates.count(), "rows").stream()
                    .toList()));
  }
}
