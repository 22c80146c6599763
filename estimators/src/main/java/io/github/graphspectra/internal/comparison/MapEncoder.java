package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.Roughness;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nullmodel.ModelConstants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Filters maps, and fits each its null model. No map's features depend on the others. */
public final class MapEncoder {
  private final GraphModel graph;
  private final ShiftOperator operator;
  private final BandFilters filters;
  private final boolean inEveryView;
  private final boolean hasPlaces;
  private final int[] ends;
  private final double whiteFrequency;

  /** Room for a map's values at each level, which no thread is using. */
  private final Queue<double[][]> spares = new ConcurrentLinkedQueue<>();

  private final Queue<byte[][]> spareChannels = new ConcurrentLinkedQueue<>();

  MapEncoder(GraphModel graph, Question question, BandFilters filters, boolean inEveryView) {
    this.inEveryView = inEveryView;
    this.graph = graph;
    operator = question.operator();
    this.filters = filters;
    hasPlaces = question.places().isPresent();
    ends = EdgeEnds.of(operator.real());
    whiteFrequency = Roughness.of(question.engine(), operator.engines().shift()).mean();
  }

  /** Encodes some maps together, which is quicker than one by one. */
  List<MapFeatures> encode(List<Supplier<double[]>> maps) {
    return encode(maps, graph.preparation::apply);
  }

  /** Encodes the maps of some indices, and uses their arrays up. */
  public List<MapFeatures> encode(int[] indices, IntFunction<double[]> maps) {
    return encode(suppliers(indices, maps));
  }

  /** Does the same for maps that have the norm 1, no mean and no part of a covariate. */
  public List<MapFeatures> encodePrepared(int[] indices, IntFunction<double[]> maps) {
    return encode(suppliers(indices, maps), map -> map);
  }

  private static List<Supplier<double[]>> suppliers(int[] indices, IntFunction<double[]> maps) {
    return Arrays.stream(indices)
        .<Supplier<double[]>>mapToObj(map -> () -> maps.apply(map))
        .toList();
  }

  private List<MapFeatures> encode(
      List<Supplier<double[]>> maps, UnaryOperator<double[]> preparation) {
    double[][] prepared = new double[maps.size()][];
    List<Optional<Plateau>> plateaus =
        new ArrayList<>(Collections.nCopies(maps.size(), Optional.empty()));
    Workers.forEach(
        operator.threads(),
        maps.size(),
        column -> {
          double[] map = maps.get(column).get();
          plateaus.set(column, Plateau.of(map, ends));
          prepared[column] = preparation.apply(map);
        });
    List<FilteredMap> filtered =
        filters.apply(List.of(prepared), graph.patterns, graph.covariatesByScale);
    MapFeatures[] features = new MapFeatures[maps.size()];
    Workers.forEach(
        operator.threads(),
        maps.size(),
        column ->
            features[column] =
                features(prepared[column], filtered.get(column), plateaus.get(column)));
    return List.of(features);
  }

  /** Takes back the arrays of maps that will not be read again, which spares the collector. */
  void recycle(List<MapFeatures> maps) {
    for (MapFeatures map : maps) {
      if (map instanceof MapFeatures.InHeap own) {
        spareChannels.add(own.channels());
      }
    }
  }

  private MapFeatures features(double[] map, FilteredMap filtered, Optional<Plateau> plateau) {
    double[] coefficients = filtered.coefficients();
    int scales = graph.scales().count();
    double[][] values = Objects.requireNonNullElseGet(spares.poll(), this::roomForValues);
    List<MapSpectrum.InBand> bands = new ArrayList<>();
    for (int scale = 0; scale < scales; scale++) {
      filtered.values(scale, values[scale]);
      double[] onPatterns = filtered.onPatterns(scale);
      double total = SignalColumns.dot(values[scale], values[scale]);
      double rest = rest(total, coefficients, onPatterns);
      Covariates covariates = graph.covariatesByScale.get(scale);
      covariates.takeOutOf(values[scale], onPatterns);
      double left =
          covariates.count() == 0 ? total : SignalColumns.dot(values[scale], values[scale]);
      double unexplained = Standardizer.normalize(values[scale], left, BandFilters.UNRESOLVED);
      bands.add(new MapSpectrum.InBand(total, rest, unexplained, onPatterns));
    }
    double beyond = filtered.beyond();
    double[] onPatterns = filtered.onPatterns(scales);
    bands.add(
        new MapSpectrum.InBand(beyond, rest(beyond, coefficients, onPatterns), beyond, onPatterns));
    filtered.release();
    values[scales] = map;

    double[][] lags = inEveryView ? graph.lags.features(values, 0) : graph.lags.features(values);
    List<MapSpectrum> spectra =
        graph.bases.stream().map(basis -> MapSpectrum.fit(basis, coefficients, bands)).toList();
    byte[][] room = Objects.requireNonNullElseGet(spareChannels.poll(), graph.layout::empty);
    MapFeatures features =
        new MapFeatures.InHeap(
            model(values, spectra, lags, plateau),
            graph.layout,
            graph.layout.encode(values, lags, room));
    spares.add(values);
    return features;
  }

  private double[][] roomForValues() {
    return Arrays.copyOf(new double[graph.scales().count()][graph.nodes], graph.levels());
  }

  /** Returns x⊥ᵀg²x, for the part x⊥ that the patterns leave. It needs no filter of its own. */
  private double rest(double total, double[] coefficients, double[] filteredOnPatterns) {
    return graph.directionsLeft() == 0
        ? 0
        : Math.max(0, total - SignalColumns.dot(coefficients, filteredOnPatterns));
  }

  private MapModel model(
      double[][] values, List<MapSpectrum> spectra, double[][] lags, Optional<Plateau> plateau) {
    double[] map = values[values.length - 1];
    // Schwarz's criterion: each later basis has one more parameter.
    double penalty = Math.log(graph.patterns.count()) / 2;
    int likeliest =
        IntStream.range(0, spectra.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    basis -> spectra.get(basis).logLikelihood() - penalty * basis))
            .orElseThrow();
    double fourthPowers = 0;
    for (double value : map) {
      fourthPowers += value * value * value * value;
    }

    // It decides only the doubts of a graph without places.
    double frequency = hasPlaces ? Double.NaN : SignalColumns.dot(map, operator.real().times(map));
    double[] orientations =
        graph.orientations.map(flat -> flat.features(values[flat.scale()])).orElse(new double[0]);
    return new MapModel(
        spectra,
        likeliest,
        1 / fourthPowers,
        Math.min(1, 1 / fourthPowers / varyingNodes(map)),
        IntStream.range(0, values.length)
            .mapToObj(
                level ->
                    outreachesHops(level) ? new double[0] : graph.hopLags.features(values[level]))
            .toArray(double[][]::new),
        Arrays.stream(values, 0, values.length - 1)
            .mapToDouble(scale -> graph.mirrorPairs.map(pairs -> pairs.symmetry(scale)).orElse(0.0))
            .toArray(),
        Arrays.stream(lags)
            .mapToDouble(features -> SignalColumns.dot(features, features))
            .toArray(),
        orientations,
        SignalColumns.dot(orientations, orientations),
        frequency / whiteFrequency,
        plateau);
  }

  /** Returns the number of nodes, less those of a background: one value that most of them have. */
  private static int varyingNodes(double[] map) {
    // Boyer and Moore's vote.
    double commonest = 0;
    int lead = 0;
    for (double value : map) {
      commonest = lead == 0 ? value : commonest;
      lead += value == commonest ? 1 : -1;
    }
    int others = 0;
    for (double value : map) {
      others += value == commonest ? 0 : 1;
    }
    return 2 * others < map.length ? others : map.length;
  }

  /** Returns whether a level's own variance is above any that the lags in hops can give. */
  private boolean outreachesHops(int level) {
    return level < graph.scales().count()
        && graph.counts.degreesOfFreedom(level) * ModelConstants.NODES_AROUND_A_SOURCE
            < graph.nodes;
  }
}
