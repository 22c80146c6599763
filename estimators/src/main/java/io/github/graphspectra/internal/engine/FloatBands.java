package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.ChebyshevSeries;
import io.github.graphspectra.internal.chebyshev.FloatPanel;
import io.github.graphspectra.internal.chebyshev.FloatSums;
import io.github.graphspectra.internal.chebyshev.PanelSpace;
import io.github.graphspectra.internal.chebyshev.WeightedFit;
import io.github.graphspectra.internal.engine.ScaleRecurrences.Part;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.FloatMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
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

  /** The same for a few maps on a large graph, which take g and g² in turn to the same result. */
  public static final double LEAST_WORKING_BYTES = 12 * Float.BYTES;

  private static final int MOST_NODES_FOR_SPARE_LANES = 250_000;

  /** The errors allowed in g around its centre, and in g², which only shapes the null model. */
  private static final double TOLERANCE = 1e-3;

  private static final double TOLERANCE_OF_SQUARES = 3e-3;

  /** The hardest series sets the steps, within which the others go on to this share of that. */
  private static final double REFINEMENT = 0.03;

  /** The error that a filtered map may have, as a share of its norm. */
  private static final double ERROR_OF_VALUES = 5e-3;

  /** The share of a scale's energy that may be error from the map's broad part. */
  private static final double ERROR_FROM_PATTERNS = 2e-3;

  private final Scales scales;
  private final List<Part> parts;
  private final int nodes;

  /** For each band, the series of g and of g². */
  private final List<BandSeries> kernels = new ArrayList<>();

  private final List<BandSeries> squares = new ArrayList<>();

  // Fresh memory is slow to touch, and arrays that outlive a collection are copied.
  private final Queue<PanelSpace> idle = new ConcurrentLinkedQueue<>();
  private final Queue<float[]> spareValues = new ConcurrentLinkedQueue<>();

  FloatBands(Scales scales, List<Part> parts, int nodes) {
    this.scales = scales;
    this.parts = parts;
    this.nodes = nodes;
    parts.forEach(this::fitSeries);
  }

  private void fitSeries(Part part) {
    double[] frequencies = part.frequencies(scales);
    List<WeightedFit> ofKernels = new ArrayList<>();
    List<WeightedFit> ofSquares = new ArrayList<>();
    for (int band : bandsOf(part).toArray()) {
      ofKernels.add(BandSeries.fit(scales.band(band), frequencies, true));
      ofSquares.add(BandSeries.fit(scales.band(band).raised(2), frequencies, false));
    }
    int most = frequencies.length / 2;
    // The band beyond the scales serves only to share out what the patterns leave.
    int steps = 0;
    for (int k = 0; k < part.to() - part.from(); k++) {
      steps = Math.max(steps, ofKernels.get(k).refine(TOLERANCE, most).degree());
      steps = Math.max(steps, ofSquares.get(k).refine(TOLERANCE_OF_SQUARES, most).degree());
    }
    steps |= FloatSums.TERMS - 1;
    for (int k = 0; k < ofKernels.size(); k++) {
      WeightedFit kernel = ofKernels.get(k).refine(REFINEMENT * TOLERANCE, steps);
      WeightedFit square = ofSquares.get(k).refine(REFINEMENT * TOLERANCE_OF_SQUARES, steps);
      kernels.add(BandSeries.of(kernel, frequencies, scales));
      squares.add(BandSeries.of(square, frequencies, scales));
    }
  }

  private IntStream bandsOf(Part part) {
    return IntStream.range(part.from(), part.to() + (part.to() == scales.count() ? 1 : 0));
  }

  /** Returns the bytes of the panels that filter so many maps. Even one takes a whole panel. */
  public static double workingBytes(int maps, int nodes) {
    double lanes = WIDTH * Math.ceil((double) maps / WIDTH);
    return lanes * nodes * (takesTwoPasses(maps, nodes) ? LEAST_WORKING_BYTES : WORKING_BYTES);
  }

  private static boolean takesTwoPasses(int maps, int nodes) {
    return maps < WIDTH / 2 && nodes > MOST_NODES_FOR_SPARE_LANES;
  }

  /** Returns the first scale that comes from the resolvent, or their count if none does. */
  public int firstByResolvent() {
    return parts.get(0).to();
  }

  /**
   * Filters maps of the norm 1 or 0.
   *
   * @param patterns in blocks of nodes, with a row for each pattern
   */
  public List<BandedMap> filter(List<double[]> maps, List<FloatMatrix> patterns, int threads) {
    boolean inTwoPasses = takesTwoPasses(maps.size(), nodes);
    List<BandedMap> results =
        inPanels(
            maps,
            scales.count(),
            threads,
            (part, sumsOf, own) -> {
              List<ChebyshevSeries> first = bank(part, kernels);
              List<ChebyshevSeries> second =
                  joined(bank(part, squares), List.of(ChebyshevSeries.ONE));
              FloatSums sums = sumsOf.apply(inTwoPasses ? first : joined(first, second));
              readEnergies(part, sums, own);
              readValues(part, sums, 0, own);
              if (inTwoPasses) {
                readCoefficients(part, sumsOf.apply(second), 0, patterns, own);
              } else {
                readCoefficients(part, sums, first.size(), patterns, own);
              }
            });
    results.forEach(this::reconcile);
    return results;
  }

  /**
   * The energy that the patterns leave in a band is a difference, and for a smooth map a far
   * smaller one than the error of g². That error shows in xᵀg²x, and is taken out of the
   * coefficients wherever most of it comes from the patterns.
   */
  private void reconcile(BandedMap map) {
    double[] own = map.coefficients();
    double[] broad = map.broadEnergies();
    double[] rest = new double[broad.length];
    Arrays.setAll(rest, band -> map.energies()[band] - broad[band]);
    for (int band = 0; band < broad.length; band++) {
      if (squares.get(band).errorOfForm(broad, 0) > squares.get(band).errorOfForm(rest, 0)) {
        double error = (map.forms()[band] - map.energies()[band]) / SignalColumns.dot(own, own);
        double[] filtered = map.onPatterns()[band];
        Arrays.setAll(filtered, pattern -> filtered[pattern] - error * own[pattern]);
      }
    }
  }

  /** Returns each map's energy in each band. */
  public List<double[]> energies(List<double[]> maps, int threads) {
    Job job = (part, sumsOf, own) -> readEnergies(part, sumsOf.apply(bank(part, kernels)), own);
    return inPanels(maps, 0, threads, job).stream().map(BandedMap::energies).toList();
  }

  /** Returns each map's g(L)x in the bands from one on, with no check of its accuracy. */
  public List<BandedMap> values(List<double[]> maps, int firstBand, int threads) {
    Job job =
        (part, sumsOf, own) -> readValues(part, sumsOf.apply(bank(part, kernels)), firstBand, own);
    return inPanels(maps, scales.count() + 1, threads, job);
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
    double[] broad = map.broadEnergies();
    return doubtfulBands(
        energies,
        scale ->
            isAccurate(scale, energies)
                && Math.pow(BandSeries.ROUNDING / ERROR_OF_VALUES, 2) * whole <= unexplained[scale]
                && squares.get(scale).errorOfForm(broad, scale + 2)
                    <= ERROR_FROM_PATTERNS * energies[scale]);
  }

  /**
   * Returns the same for energies alone. The series' error enters those squared, so only divergence
   * casts doubt on them.
   */
  public int doubtfulBands(double[] energies) {
    return doubtfulBands(energies, scale -> true);
  }

  private int doubtfulBands(double[] energies, IntPredicate trusted) {
    return Arrays.stream(energies).anyMatch(Double::isNaN)
        ? energies.length
        : IntStream.range(0, scales.count()).filter(trusted.negate()).max().orElse(-1) + 1;
  }

  private boolean isAccurate(int scale, double[] energies) {
    return kernels.get(scale).errorEnergy(energies)
        <= ERROR_OF_VALUES * ERROR_OF_VALUES * energies[scale];
  }

  /** Takes back the arrays of a map's values, which must not be read again. */
  public void recycle(BandedMap map) {
    Arrays.stream(map.values()).filter(Objects::nonNull).forEach(spareValues::add);
  }

  /** Lets go of the memory that is kept between calls. */
  public void release() {
    idle.clear();
    spareValues.clear();
  }

  /** What is done with one panel of maps, in one part. */
  private interface Job {
    void run(Part part, Function<List<ChebyshevSeries>, FloatSums> sums, List<BandedMap> results);
  }

  private List<BandedMap> inPanels(List<double[]> maps, int withValues, int threads, Job job) {
    List<BandedMap> results =
        Stream.generate(() -> new BandedMap(scales.count(), withValues))
            .limit(maps.size())
            .toList();
    int panels = (maps.size() + WIDTH - 1) / WIDTH;
    int threadsOfEach = Math.max(1, threads / Math.max(1, panels));
    Workers.forEach(
        threads,
        panels,
        panel -> {
          int from = WIDTH * panel;
          int to = Math.min(maps.size(), from + WIDTH);
          List<double[]> own = maps.subList(from, to);
          PanelSpace kept = idle.poll();
          PanelSpace space = kept == null ? new PanelSpace(nodes) : kept;
          for (Part part : parts) {
            job.run(
                part,
                bank -> new FloatSums(part.recurrence(), bank, own, space, threadsOfEach),
                results.subList(from, to));
          }
          idle.add(space);
        });
    return results;
  }

  private static List<ChebyshevSeries> joined(List<ChebyshevSeries> a, List<ChebyshevSeries> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  private List<ChebyshevSeries> bank(Part part, List<BandSeries> series) {
    return bandsOf(part).mapToObj(band -> series.get(band).series()).toList();
  }

  private void readEnergies(Part part, FloatSums sums, List<BandedMap> maps) {
    for (int band : bandsOf(part).toArray()) {
      double[] energies = sums.dots(band - part.from(), band - part.from());
      for (int map = 0; map < maps.size(); map++) {
        maps.get(map).energies()[band] = sums.diverged(map) ? Double.NaN : energies[map];
      }
    }
  }

  private void readValues(Part part, FloatSums sums, int firstBand, List<BandedMap> maps) {
    int end = maps.get(0).values().length;
    for (int band : bandsOf(part).filter(one -> one >= firstBand && one < end).toArray()) {
      float[][] values = new float[maps.size()][];
      for (int map = 0; map < maps.size(); map++) {
        values[map] = Objects.requireNonNullElseGet(spareValues.poll(), () -> new float[nodes]);
        maps.get(map).values()[band] = values[map];
      }
      sums.copy(band - part.from(), values);
    }
  }

  /** Reads the sums of g², which start at {@code first} and are followed by the map itself. */
  private void readCoefficients(
      Part part, FloatSums sums, int first, List<FloatMatrix> patterns, List<BandedMap> maps) {
    int bands = (int) bandsOf(part).count();
    for (int k = 0; k < bands; k++) {
      double[] forms = sums.dots(first + k, first + bands);
      for (int map = 0; map < maps.size(); map++) {
        maps.get(map).forms()[part.from() + k] = forms[map];
      }
    }
    double[][][] products =
        sums.products(first, first + bands + (part.from() == 0 ? 1 : 0), patterns);
    for (int k = 0; k < products.length; k++) {
      for (int map = 0; map < maps.size(); map++) {
        maps.get(map).onPatterns()[k < bands ? part.from() + k : scales.count() + 1] =
            products[k][map];
      }
    }
  }
}
