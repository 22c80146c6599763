package io.github.graphspectra.internal.survey;

import io.github.graphspectra.internal.comparison.Correlation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A map's spectrum and its test against shuffled nodes, summed over the samples in which it varies.
 * Each counts by the number of nodes on which the map rests there.
 */
public final class MapProfile {
  /** Moran's I keeps so much of the level, so the test is never much weaker than it is. */
  private static final double SHARE_OF_MORAN = 0.9;

  /** The map at the scales where it has structure, as a {@link CountSketch}. */
  final float[] signature;

  private final ShuffledSum[] inBands;
  private final double[] powers;
  private final double[] weightsOfPowers;
  private ShuffledSum ofEdges = ShuffledSum.NONE;
  private double weight;
  private double moran;
  private double noise;

  /** The energy of its signature, and the part of that which is no noise. */
  private double energy;

  private double signal;

  /** Starts with no sample, for so many scales and the nodes of all samples. */
  public MapProfile(int scales, int nodes) {
    inBands = new ShuffledSum[scales + 1];
    Arrays.fill(inBands, ShuffledSum.NONE);
    powers = new double[scales + 1];
    weightsOfPowers = new double[scales + 1];
    signature = new float[CountSketch.length(nodes)];
  }

  /** Returns about how many doubles a profile takes. */
  public static int size(int nodes) {
    return 200 + CountSketch.length(nodes) / 2;
  }

  int scales() {
    return inBands.length - 1;
  }

  void addSample(double spots, double moransI, double noiseShare, ShuffledSum edges) {
    weight += spots;
    moran += spots * moransI;
    noise += spots * noiseShare;
    ofEdges = ofEdges.plus(spots, edges);
  }

  void addBand(int band, double spots, double power, ShuffledSum sum) {
    inBands[band] = inBands[band].plus(spots, sum);
    if (!Double.isNaN(power)) {
      powers[band] += spots * power;
      weightsOfPowers[band] += spots;
    }
  }

  void addToSignature(double moreEnergy, double shareOfSignal) {
    energy += moreEnergy;
    signal += moreEnergy * shareOfSignal;
  }

  /** Returns the share of its signature that is no noise. */
  double reliability() {
    return energy == 0 ? 0 : signal / energy;
  }

  /** Returns whether the map is constant in every sample, so that all its figures are NaN. */
  public boolean isEmpty() {
    return weight == 0;
  }

  /** Returns the share of its variance that lies above its white noise. */
  public double spatialShare() {
    return 1 - noise / weight;
  }

  /** Returns Moran's I. */
  public double moransI() {
    return moran / weight;
  }

  /** Returns its power at a scale, as a multiple of white noise's. */
  public double power(int scale) {
    return powers[scale] / weightsOfPowers[scale];
  }

  /** Returns the scale that stands out most from shuffled nodes. The last stands for all beyond. */
  public Optional<Integer> bestScale() {
    return IntStream.range(0, inBands.length)
        .filter(band -> inBands[band].varies())
        .boxed()
        .max(Comparator.comparingDouble(band -> inBands[band].score()))
        .map(band -> Math.min(band, scales() - 1));
  }

  /** Joins the tests by Simes's rule with weights (Benjamini and Hochberg, 1997). */
  public double pValue() {
    List<ShuffledSum> bands = Arrays.stream(inBands).filter(ShuffledSum::varies).toList();
    List<WeightedTest> tests = new ArrayList<>();
    double ofBands = ofEdges.varies() ? (bands.isEmpty() ? 0 : 1 - SHARE_OF_MORAN) : 1;
    bands.forEach(band -> tests.add(new WeightedTest(band.logChance(), ofBands / bands.size())));
    if (ofEdges.varies()) {
      tests.add(new WeightedTest(ofEdges.logChance(), 1 - ofBands));
    }
    tests.sort(Comparator.comparingDouble(WeightedTest::logChance));
    double least = isEmpty() ? Double.NaN : 1;
    double share = 0;
    for (WeightedTest test : tests) {
      share += test.share;
      least = Math.min(least, Math.exp(test.logChance) / share);
    }
    return Math.max(Correlation.SMALLEST_P_VALUE, least);
  }

  private record WeightedTest(double logChance, double share) {}
}
