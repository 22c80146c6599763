package io.github.graphspectra.internal.surrogate;

import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.comparison.MapEncoder;
import io.github.graphspectra.internal.comparison.MapFeatures;
import io.github.graphspectra.internal.comparison.MapSpectrum;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.comparison.Standardizer;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.LabelBits;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Draws Gaussian maps from a map's null model, and gives each the map's own values in its order of
 * ranks (Theiler and others, 1992). That step and the overlap of the bands both change a spectrum,
 * so the amplitudes are adjusted until some pilot draws have the model's. Safe to share.
 */
public final class SurrogateModel {
  /** So many are drawn together, whatever the heap, since a backend's rounding may depend on it. */
  public static final int BATCH = 32;

  private static final int ROUNDS = 4;

  /** No round changes an energy by a larger factor. */
  private static final double LARGEST_STEP = 9;

  /** No seed and index give the pilot's noise, as no index is negative. */
  private static final int PILOT = -1;

  private final NullModel model;
  private final int chunk;
  private final double[] sorted;

  /** The part of the standardized map that the covariates give, and the norm of the rest. */
  private final double[] fitted;

  private final double restNorm;
  private final GaussianField field;
  private final double[] amplitudes;
  private final FitCheck check;

  /** Fits a map that varies, and filters so many at a time. */
  public SurrogateModel(NullModel model, double[] map, int chunk) {
    this.model = model;
    this.chunk = chunk;
    sorted = map.clone();
    Arrays.sort(sorted);
    double[] prepared = model.graph().preparation.apply(map.clone());
    fitted = model.graph().preparation.standardized(map.clone());
    restNorm = SignalColumns.dot(prepared, fitted);
    SignalColumns.addTo(fitted, -restNorm, prepared);
    MapEncoder encoder = model.encoder();
    MapFeatures own = encoder.encode(new int[1], only -> map.clone()).get(0);
    int basis = own.model().likeliest();
    field = new GaussianField(model, model.graph().bases.get(basis).basis(), prepared, chunk);
    amplitudes = Arrays.stream(own.model().spectrum().variances()).map(Math::sqrt).toArray();
    List<double[]> pilot = noises(0, PILOT);
    double[] wanted = wantedEnergies(own.model().spectrum(), pilot);
    for (int round = 0; round < ROUNDS; round++) {
      double[] found = new double[wanted.length];
      forEachDraw(
          pilot,
          encoder,
          draw ->
              SignalColumns.addTo(
                  found, 1.0 / BATCH, draw.model().spectra().get(basis).energies()));
      Arrays.setAll(amplitudes, part -> amplitudes[part] * step(wanted[part], found[part]));
    }
    MapEncoder thorough = model.encoderOfEveryView();
    check = new FitCheck(model, thorough.encode(new int[1], only -> map.clone()).get(0));
    forEachDraw(pilot, thorough, check::add);
  }

  /** Returns the mean share of each group and band that these noises should give. */
  private double[] wantedEnergies(MapSpectrum spectrum, List<double[]> noises) {
    double[] wanted = new double[amplitudes.length];
    for (double[] broad : field.broadEnergies(noises)) {
      double[] energies = spectrum.energies().clone();
      for (int group = 0; group < broad.length; group++) {
        energies[group] = spectrum.variances()[group] * broad[group];
      }
      SignalColumns.addTo(wanted, 1 / Arrays.stream(energies).sum() / noises.size(), energies);
    }
    return wanted;
  }

  private static double step(double wanted, double found) {
    return found > 0
        ? Math.sqrt(Math.max(1 / LARGEST_STEP, Math.min(LARGEST_STEP, wanted / found)))
        : 1;
  }

  private void forEachDraw(
      List<double[]> noises, MapEncoder encoder, Consumer<MapFeatures> reader) {
    List<double[]> draws = draw(noises);
    Chunking.forEach(draws.size(), chunk, some -> encoder.encode(some, draws::get).forEach(reader));
  }

  /** Returns how the map differs from the pilot draws. */
  public FitCheck check() {
    return check;
  }

  /** Returns the surrogates from {@code batch} times {@link #BATCH} on. */
  public List<double[]> batch(long seed, int batch) {
    return draw(noises(seed, batch));
  }

  private List<double[]> noises(long seed, int batch) {
    double[][] noises = new double[BATCH][sorted.length];
    Workers.forEach(
        model.question().operator().threads(),
        BATCH,
        i -> {
          // Its sequence is the same in every release of Java.
          Random random = new Random(LabelBits.draw(seed, batch * BATCH + i));
          Arrays.setAll(noises[i], node -> random.nextGaussian());
        });
    return List.of(noises);
  }

  private List<double[]> draw(List<double[]> noises) {
    List<double[]> maps = field.draw(noises, amplitudes);
    Workers.forEach(
        model.question().operator().threads(), maps.size(), i -> giveValues(maps.get(i)));
    return maps;
  }

  private void giveValues(double[] map) {
    Standardizer.normalize(map, 0);
    long[] keys = new long[map.length];
    for (int node = 0; node < map.length; node++) {
      // In fixed point, a value from −2 to 2 sorts with its node in one number.
      long value = Math.round(Math.scalb(fitted[node] + restNorm * map[node], Integer.SIZE - 2));
      keys[node] = value << Integer.SIZE | node;
    }
    Arrays.sort(keys);
    for (int rank = 0; rank < keys.length; rank++) {
      map[(int) keys[rank]] = sorted[rank];
    }
  }
}
