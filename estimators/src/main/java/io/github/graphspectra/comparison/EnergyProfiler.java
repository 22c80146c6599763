package io.github.graphspectra.comparison;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.internal.engine.LowestModes;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes {@link EnergyProfile}s. Its bands are the scales, and last all that is coarser. */
final class EnergyProfiler {
  private static final int QUADRATURE_STEPS = 200;

  /** A smooth map's slopes crowd into the lower part of a band, which leaves it worth less. */
  private static final double UNEVENNESS = 1.5;

  private final Groundwork ground;
  private final Scales scales;
  private final int bands;

  /** Each band's g² at each low mode. */
  private final double[][] gains;

  /** Each band's Σg², beyond the low modes. */
  private final double[] counts;

  /** What the bands' g² sum to, on average. */
  private final double cover;

  /** For each scale, the weight in its leak of each low mode and then of each band. */
  private final double[][] slopes;

  private final boolean firstModeIsConstant;
  private final double whiteRoughness;

  EnergyProfiler(Groundwork ground) {
    this.ground = ground;
    scales = ground.scales;
    bands = scales.count() + 1;
    double[] frequencies = ground.modes.frequencies();
    double[] all = new double[bands];
    Arrays.setAll(
        all, band -> band < bands - 1 ? ground.counts.squares(band) : ground.counts.beyond());
    gains = new double[bands][];
    Arrays.setAll(
        gains, band -> Arrays.stream(frequencies).map(kernel(band)).map(g -> g * g).toArray());
    counts = new double[bands];
    Arrays.setAll(counts, band -> Math.max(0, all[band] - Arrays.stream(gains[band]).sum()));
    cover =
        Math.max(
            0.75,
            Math.min(
                1,
                Arrays.stream(counts).sum()
                    / Math.max(1, ground.operator.size() - frequencies.length)));
    slopes =
        IntStream.range(0, scales.count()).mapToObj(this::slopesBelow).toArray(double[][]::new);
    firstModeIsConstant = ground.operator.engines().shift().hasEqualRowSums();
    whiteRoughness = meanFrequency(all);
  }

  private DoubleUnaryOperator kernel(int band) {
    return band < scales.count() ? scales.kernel(band) : scales.beyond();
  }

  /** A slope's energy is λ times a map's, and counts where λ is well below the scale's centre. */
  private double[] slopesBelow(int scale) {
    DoubleUnaryOperator weight =
        frequency ->
            Math.max(0, frequency) * Math.exp(-Math.pow(2 * frequency / scales.center(scale), 2));
    return DoubleStream.concat(
            Arrays.stream(ground.modes.frequencies()).map(weight),
            IntStream.range(0, bands).mapToDouble(band -> meanWithin(band, weight) / cover))
        .toArray();
  }

  private double meanWithin(int band, DoubleUnaryOperator function) {
    double sum = 0;
    double weights = 0;
    for (int step = 0; step < QUADRATURE_STEPS; step++) {
      double frequency =
          4 * scales.center(Math.min(band, bands - 2)) * (step + 0.5) / QUADRATURE_STEPS;
      double weight = Math.pow(kernel(band).applyAsDouble(frequency), 2);
      sum += weight * function.applyAsDouble(frequency);
      weights += weight;
    }
    return sum / weights;
  }

  private double meanFrequency(double[] energies) {
    return IntStream.range(0, bands).mapToDouble(band -> energies[band] * scales.center(band)).sum()
        / Arrays.stream(energies).sum();
  }

  /**
   * Returns the profile of each column.
   *
   * @param energies each map's in each band
   * @param unexplained the same at each scale, without the covariates' parts there
   */
  List<EnergyProfile> of(DenseMatrix maps, double[][] energies, double[][] unexplained) {
    DenseMatrix onModes = coefficients(ground.modes, maps);
    DenseMatrix onPatterns = coefficients(ground.patterns.modes(), ground.patterns.onCells(maps));
    return IntStream.range(0, maps.columns())
        .mapToObj(
            map ->
                profile(
                    pooled(ground.modes, onModes.column(map), firstModeIsConstant),
                    pooled(ground.patterns.modes(), onPatterns.column(map), false),
                    energies[map],
                    unexplained[map]))
        .toList();
  }

  private DenseMatrix coefficients(LowestModes modes, DenseMatrix columns) {
    return modes.frequencies().length == 0
        ? DenseMatrix.zeros(0, columns.columns())
        : ground.operator.algebra().multiply(modes.vectors(), YES, columns, NO);
  }

  /**
   * Returns the energy on each mode, shared evenly among those of one frequency, whose vectors are
   * arbitrary. A map without its mean has none on the constant.
   */
  private static double[] pooled(LowestModes modes, double[] coefficients, boolean skipConstant) {
    double[] frequencies = modes.frequencies();
    double[] energies = new double[coefficients.length];
    for (int from = 0, to = 1; from < energies.length; to++) {
      if (to == energies.length || frequencies[to] != frequencies[from]) {
        int first = from == 0 && skipConstant ? 1 : from;
        Arrays.fill(
            energies,
            first,
            to,
            Arrays.stream(coefficients, from, to).map(value -> value * value).sum() / (to - first));
        from = to;
      }
    }
    return energies;
  }

  private EnergyProfile profile(
      double[] onModes, double[] onPatterns, double[] energies, double[] unexplained) {
    double[] left = new double[bands];
    Arrays.setAll(
        left, band -> Math.max(0, energies[band] - SignalColumns.dot(gains[band], onModes)));
    double[] inBands = new double[bands];
    Arrays.setAll(inBands, band -> left[band] / Math.sqrt(Math.max(1, counts[band]) * cover));
    double[] both = DoubleStream.concat(Arrays.stream(onModes), Arrays.stream(left)).toArray();
    double[][] leaks = new double[scales.count()][];
    Arrays.setAll(
        leaks,
        scale -> unexplained[scale] > 0 ? leak(scale, both, unexplained[scale]) : new double[0]);
    return new EnergyProfile(
        Arrays.stream(onModes).map(Math::sqrt).toArray(),
        inBands,
        Arrays.stream(onPatterns).map(Math::sqrt).toArray(),
        leaks,
        meanFrequency(energies) / whiteRoughness);
  }

  /** An irregular graph may turn about twice a slope's energy over the centre into fine detail. */
  private double[] leak(int scale, double[] onModesAndBands, double energy) {
    double slope = SignalColumns.dot(slopes[scale], onModesAndBands);
    double factor = 1 / Math.max(slope, scales.center(scale) * energy / 2);
    int modes = onModesAndBands.length - bands;
    double[] leak = new double[onModesAndBands.length];
    Arrays.setAll(
        leak,
        i ->
            factor
                * slopes[scale][i]
                * onModesAndBands[i]
                / (i < modes ? 1 : Math.sqrt(Math.max(1, counts[i - modes] / UNEVENNESS))));
    return leak;
  }
}
