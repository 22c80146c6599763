package io.github.graphspectra.internal.survey;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.comparison.BandFilters;
import io.github.graphspectra.internal.comparison.BandValues;
import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.comparison.MapPreparation;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.Question;
import io.github.graphspectra.internal.comparison.Standardizer;
import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.study.Ladder;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Measures maps on one graph: the only one, or a sample's. Each map is filtered once. */
public final class GraphSurvey {
  /** The scales' kernels add up to about e²/(4 ln 4). */
  private static final double SUM_OF_KERNELS = 4.0 / 3;

  private final ShiftOperator operator;
  private final MapPreparation preparation;
  private final BandFilters filters;
  private final Ladder ladder;
  private final int chunk;
  private final NoiseSpectrum noise;
  private final SparseMatrix edges;
  private final PairWeights ofEdges;
  private final List<PairWeights> ofBands;
  private final double[] modes;

  /** The energy of white noise in each band, once the covariates are taken out of it. */
  private final double[] expected;

  /** The mean excess of such noise in each band, and last on the edges. */
  private final double[] offsets;

  /** Makes the filters, and measures noise on them. */
  public GraphSurvey(Chunking memory) {
    Question question = memory.question();
    memory.guess();
    operator = question.operator();
    preparation = new MapPreparation(question);
    filters = new BandFilters(question);
    chunk = memory.size(filters);
    edges = weightsOf(operator.real());
    ScaleCounts counts = filters.counts();
    Lazy<double[]> wavelengths = new Lazy<>(() -> question.wavelengths(counts.scales()));
    Lazy<NoiseSpectrum> ofNoise = new Lazy<>(() -> new NoiseSpectrum(operator, filters, chunk));
    Workers.sideBySide(question.threadsOfSetup(), List.of(wavelengths, ofNoise));
    ladder = Ladder.of(counts.scales(), scale -> wavelengths.get()[scale]);
    noise = ofNoise.get();
    modes = new double[filters.bands()];
    Arrays.setAll(
        modes,
        band -> Math.max(1, isScale(band) ? counts.degreesOfFreedom(band) : noise.trace(band)));
    ofEdges = PairWeights.ofEdges(edges);
    ofBands =
        IntStream.range(0, modes.length)
            .mapToObj(
                band -> noise.weights(band, isScale(band) ? counts.squares(band) / modes[band] : 1))
            .toList();
    expected = new double[modes.length];
    offsets = new double[modes.length + 1];
    allowForCovariates();
  }

  private static SparseMatrix weightsOf(SparseMatrix laplacian) {
    SparseMatrix.Builder weights = SparseMatrix.builder(laplacian.size(), laplacian.entryCount());
    laplacian.forEach(
        (i, j, value) -> {
          if (i != j) {
            weights.add(i, j, -value);
          }
        });
    return weights.build();
  }

  private void allowForCovariates() {
    List<double[]> covariates = preparation.covariates();
    double left = operator.size() - 1.0 - covariates.size();
    Arrays.setAll(expected, band -> noise.trace(band) / left);
    inChunks(
        covariates,
        1,
        (covariate, filtered) -> {
          Measured own = new Measured(covariate, filtered);
          for (int band = 0; band < modes.length; band++) {
            expected[band] -= own.energies[band] / left;
            offsets[band] -= own.excess(band) / left;
          }
          offsets[modes.length] -= ofEdges.excess(sumOnEdges(covariate), covariate) / left;
        });
  }

  /** Filters maps, and hands each over on one of so many threads. */
  private void inChunks(List<double[]> maps, int threads, BiConsumer<double[], BandValues> reader) {
    Chunking.forEach(
        maps.size(),
        chunk,
        some -> {
          List<BandValues> filtered =
              filters.values(Arrays.stream(some).mapToObj(maps::get).toList(), 0);
          Workers.forEach(
              threads, some.length, i -> reader.accept(maps.get(some[i]), filtered.get(i)));
          filtered.forEach(BandValues::release);
        });
  }

  /** Returns the graph's scales. */
  public Ladder ladder() {
    return ladder;
  }

  /** Returns a few words on the solver. */
  public String solver() {
    return filters.solver();
  }

  /**
   * Adds this graph's part to each map's profile, and returns the names of those that have none.
   *
   * @param octaves how much coarser its scales are than those of the profiles
   * @param progress hears of each chunk's number of maps
   */
  public List<String> scan(
      MapSet maps,
      List<MapProfile> profiles,
      int octaves,
      CountSketch sketch,
      IntConsumer progress) {
    boolean[] varies = new boolean[maps.count()];
    Chunking.forEach(
        maps.count(),
        chunk,
        some -> {
          double[][] prepared = new double[some.length][];
          Workers.forEach(
              operator.threads(),
              some.length,
              i -> prepared[i] = preparation.apply(maps.values(some[i])));
          List<BandValues> filtered = filters.values(List.of(prepared), 0);
          Workers.forEach(
              operator.threads(),
              some.length,
              i -> {
                varies[some[i]] = SignalColumns.dot(prepared[i], prepared[i]) > 0;
                if (varies[some[i]]) {
                  new Measured(prepared[i], filtered.get(i))
                      .addTo(profiles.get(some[i]), octaves, sketch);
                }
                filtered.get(i).release();
              });
          progress.accept(some.length);
        });
    return IntStream.range(0, varies.length)
        .filter(map -> !varies[map])
        .mapToObj(maps.names()::get)
        .toList();
  }

  /** Returns each module's weighted sum of maps without its noise, with the variance 1 or as 0. */
  public List<double[]> scores(MapSet maps, List<Modules.Members> modules) {
    List<double[]> scores = modules.stream().map(module -> sum(maps, module)).toList();
    inChunks(scores, operator.threads(), (sum, filtered) -> new Measured(sum, filtered).denoise());
    return scores;
  }

  private double[] sum(MapSet maps, Modules.Members module) {
    double[] sum = new double[operator.size()];
    for (int i = 0; i < module.maps().length; i++) {
      SignalColumns.addTo(
          sum, module.loadings()[i], preparation.apply(maps.values(module.maps()[i])));
    }
    Standardizer.normalize(sum, 0);
    return sum;
  }

  private boolean isScale(int band) {
    return band < filters.bands() - 1;
  }

  private double sumOnEdges(double[] map) {
    return SignalColumns.dot(map, edges.times(map));
  }

  /** One prepared map with its energies. */
  private final class Measured {
    private final double[] map;
    private final BandValues filtered;
    private final double[] room = new double[operator.size()];
    private final double[] energies = new double[modes.length];
    private final List<NoiseSpectrum.Alone> alone;
    private final NoiseFloor floor;

    Measured(double[] map, BandValues filtered) {
      this.map = map;
      this.filtered = filtered;
      Arrays.setAll(energies, band -> SignalColumns.dot(filtered.values(band, room), room));
      alone = IntStream.range(0, modes.length).mapToObj(band -> noise.alone(band, map)).toList();
      double[] ratios = new double[modes.length];
      Arrays.setAll(
          ratios,
          band -> alone.get(band).energy() > 0 ? energies[band] / alone.get(band).energy() : 1);
      floor = new NoiseFloor(ratios, modes);
    }

    void addTo(MapProfile profile, int octaves, CountSketch sketch) {
      ValueMoments values = ValueMoments.of(map);
      double onEdges = sumOnEdges(map);
      profile.addSample(
          values.spots(),
          onEdges * map.length / ofEdges.total(),
          floor.level(),
          ofEdges.shuffled(ofEdges.excess(onEdges, map) - offsets[modes.length], values, any -> 0));
      double[] structure = new double[map.length];
      for (int band = 0; band < modes.length; band++) {
        int rung = isScale(band) ? band + octaves : profile.scales();
        if (!isScale(band) || (rung >= 0 && rung < profile.scales())) {
          profile.addBand(rung, values.spots(), power(band), shuffled(band, values));
        }
        double gain = floor.gain(band);
        if (gain > 0) {
          SignalColumns.addTo(structure, gain, filtered.values(band, room));
          profile.addToSignature(values.spots() * gain * gain * energies[band], floor.signal(band));
        }
      }
      sketch.add(Math.sqrt(values.spots()), structure, profile.signature);
    }

    /** A scale that holds under one mode, beside the covariates, has none. */
    private double power(int band) {
      return expected[band] * map.length < 1 ? Double.NaN : energies[band] / expected[band];
    }

    private ShuffledSum shuffled(int band, ValueMoments values) {
      if (Double.isNaN(power(band))) {
        return ShuffledSum.NONE;
      }
      return ofBands
          .get(band)
          .shuffled(
              excess(band) - offsets[band],
              values,
              variance -> alone.get(band).error() + variance * noise.errorOfTrace());
    }

    double excess(int band) {
      return ofBands.get(band).excess(energies[band] - alone.get(band).energy(), map);
    }

    /** Subtracts the noise, so that all that is broader than the scales stays whole. */
    void denoise() {
      for (int band = 0; isScale(band); band++) {
        SignalColumns.addTo(
            map, (floor.gain(band) - 1) / SUM_OF_KERNELS, filtered.values(band, room));
      }
      Standardizer.normalize(map, 0);
      Arrays.setAll(map, node -> map[node] * Math.sqrt(map.length));
    }
  }
}
