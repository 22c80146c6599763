package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.ChebyshevSeries;
import io.github.graphspectra.internal.chebyshev.FloatPanel;
import io.github.graphspectra.internal.chebyshev.FloatSums;
import io.github.graphspectra.internal.chebyshev.PanelSpace;
import io.github.graphspectra.internal.engine.ScaleRecurrences.Part;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.FloatMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Filters maps into bands in single precision, a panel to a thread. The series are short, so each
 * map's own energies tell in which bands it can be trusted. No result depends on the other maps.
 */
public final class FloatBands {
  /** The maps of one panel, which cost as much as one. */
  public static final int WIDTH = FloatPanel.WIDTH;

  /** The bytes for each node of each map, in the terms and sums of a panel at work. */
  public static final double WORKING_BYTES = 18 * Float.BYTES;

  /** The error allowed in the finest kernel g. It halves with each scale, as white noise does. */
  private static final double TOLERANCE = 2e-3;

  /** Those of g², which only shapes the null model, and of the band beyond the scales. */
  private static final double TOLERANCE_OF_SQUARES = 1e-5;

  private static final double TOLERANCE_BEYOND = 1e-3;

  /** The error that a filtered map may have, as a share of its norm. */
  private static final double ERROR_OF_VALUES = 3e-3;

  /** The same for an energy, or for the part of one that lies on the patterns. */
  private static final double ERROR_OF_ENERGIES = 0.02;

  private final Scales scales;
  private final List<Part> parts;
  private final int nodes;

  /** For each band, the series of g and of g². */
  private final List<BandSeries> kernels = new ArrayList<>();

  private final List<BandSeries> squares = new ArrayList<>();
  private final Queue<PanelSpace> idle = new ConcurrentLinkedQueue<>();

  FloatBands(Scales scales, List<Part> parts, int nodes) {
    this.scales = scales;
    this.parts = parts;
    this.nodes = nodes;
    for (Part part : parts) {
      int degree = bandsOf(part).map(band -> degree(part, band)).max().orElseThrow();
      for (int band : bandsOf(part).toArray()) {
        int steps = degree | (FloatSums.TERMS - 1);
        kernels.add(BandSeries.of(scales.band(band), part, steps, scales));
        squares.add(BandSeries.of(scales.band(band).raised(2), part, steps, scales));
      }
    }
  }

  private IntStream bandsOf(Part part) {
    return IntStream.range(part.from(), part.to() + (part.to() == scales.count() ? 1 : 0));
  }

  private int degree(Part part, int band) {
    ScaleKernel kernel = scales.band(band);
    return band == scales.count()
        ? part.fit(kernel.raised(2), TOLERANCE_BEYOND).degree()
        : Math.max(
            part.fit(kernel, Math.scalb(TOLERANCE, -band)).degree(),
            part.fit(kernel.raised(2), TOLERANCE_OF_SQUARES).degree());
  }

  /** Returns the first scale that comes from the resolvent, or their count if none does. */
  public int firstByResolvent() {
    return parts.get(0).to();
  }

  /**
   * Filters maps of the norm 1 or 0.
   *
   * @param patterns as blocks of rows
   */
  public List<BandedMap> filter(List<double[]> maps, List<FloatMatrix> patterns, int threads) {
    return inPanels(maps, patterns, threads);
  }

  /** Returns each map's energy in each band. */
  public List<double[]> energies(List<double[]> maps, int threads) {
    return inPanels(maps, List.of(), threads).stream().map(BandedMap::energies).toList();
  }

  /**
   * Returns how many of a map's finest bands it takes to include all that cannot be trusted.
   *
   * @param unexplained the energy at each scale that other filtered maps will leave of it. They
   *     take out their share of the series' error too, but none of the rounding
   */
  public int doubtfulBands(BandedMap map, double[] unexplained) {
    double[] energies = map.energies();
    double whole = Arrays.stream(energies).sum();
    double onPatterns = SignalColumns.dot(map.coefficients(), map.coefficients());
    return doubtfulBands(
        energies,
        scale ->
            isWithin(ERROR_OF_VALUES, scale, energies)
                && Math.pow(BandSeries.ROUNDING / ERROR_OF_VALUES, 2) * whole <= unexplained[scale]
                && squares.get(scale).errorOfForm(energies, onPatterns)
                    <= ERROR_OF_ENERGIES * energies[scale]);
  }

  /** Returns the same for energies alone. */
  public int doubtfulBands(double[] energies) {
    return doubtfulBands(energies, scale -> isWithin(ERROR_OF_ENERGIES / 2, scale, energies));
  }

  private int doubtfulBands(double[] energies, IntPredicate trusted) {
    return Arrays.stream(energies).anyMatch(Double::isNaN)
        ? energies.length
        : IntStream.range(0, scales.count()).filter(trusted.negate()).max().orElse(-1) + 1;
  }

  private boolean isWithin(double share, int scale, double[] energies) {
    return kernels.get(scale).errorEnergy(energies) <= share * share * energies[scale];
  }

  /** Lets go of the panels that are kept between calls. */
  public void release() {
    idle.clear();
  }

  private List<BandedMap> inPanels(List<double[]> maps, List<FloatMatrix> patterns, int threads) {
    List<BandedMap> results =
        Stream.generate(() -> new BandedMap(scales.count())).limit(maps.size()).toList();
    int panels = (maps.size() + WIDTH - 1) / WIDTH;
    Workers.forEach(
        threads,
        panels,
        panel -> {
          int from = WIDTH * panel;
          int to = Math.min(maps.size(), from + WIDTH);
          PanelSpace kept = idle.poll();
          PanelSpace space = kept == null ? new PanelSpace(nodes) : kept;
          for (Part part : parts) {
            List<ChebyshevSeries> bank = bank(part, !patterns.isEmpty());
            FloatSums sums =
                new FloatSums(
                    part.recurrence(),
                    bank,
                    maps.subList(from, to),
                    space,
                    Math.max(1, threads / panels));
            readEnergies(part, sums, results.subList(from, to));
            if (!patterns.isEmpty()) {
              readValues(part, sums, results.subList(from, to));
              readCoefficients(part, sums, patterns, results.subList(from, to));
            }
          }
          idle.add(space);
        });
    return results;
  }

  /** Returns g for each of a part's bands, and if wanted g² too, followed in the first by 1. */
  private List<ChebyshevSeries> bank(Part part, boolean withSquares) {
    List<ChebyshevSeries> bank = new ArrayList<>();
    bandsOf(part).forEach(band -> bank.add(kernels.get(band).series()));
    if (withSquares) {
      bandsOf(part).forEach(band -> bank.add(squares.get(band).series()));
      if (part.from() == 0) {
        bank.add(ChebyshevSeries.ONE);
      }
    }
    return bank;
  }

  private void readEnergies(Part part, FloatSums sums, List<BandedMap> maps) {
    for (int band : bandsOf(part).toArray()) {
      double[] energies = sums.energies(band - part.from());
      for (int map = 0; map < maps.size(); map++) {
        maps.get(map).energies()[band] = sums.diverged(map) ? Double.NaN : energies[map];
      }
    }
  }

  private static void readValues(Part part, FloatSums sums, List<BandedMap> maps) {
    for (int scale = part.from(); scale < part.to(); scale++) {
      float[][] values = sums.values(scale - part.from());
      for (int map = 0; map < maps.size(); map++) {
        maps.get(map).values()[scale] = values[map];
      }
    }
  }

  private void readCoefficients(
      Part part, FloatSums sums, List<FloatMatrix> patterns, List<BandedMap> maps) {
    int bands = (int) bandsOf(part).count();
    double[][][] products = sums.productsFrom(bands, patterns);
    for (int k = 0; k < products.length; k++) {
      for (int map = 0; map < maps.size(); map++) {
        maps.get(map).onPatterns()[k < bands ? part.from() + k : scales.count() + 1] =
            products[k][map];
      }
    }
  }
}
