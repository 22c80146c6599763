package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.BandedMap;
import io.github.graphspectra.internal.engine.FloatBands;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Filters maps in single precision, and again in double where a map has too little energy for that.
 * Those are the fine scales of very smooth maps, whose degree is low.
 */
record FastBands(FloatBands floats, AccurateBands accurate, int threads) implements Bands {
  @Override
  public String solver() {
    int first = floats.firstByResolvent();
    return "single-precision chebyshev"
        + (first < accurate.scales().count() ? ", in the resolvent from scale " + (first + 1) : "");
  }

  @Override
  public List<FilteredMap> apply(
      List<double[]> maps, SpatialPatterns patterns, List<Covariates> covariates) {
    List<BandedMap> results = floats.filter(maps, patterns.inFloats(), threads);
    for (Batch batch :
        doubtful(
            maps.size(),
            map ->
                floats.doubtfulBands(
                    results.get(map), unexplained(results.get(map), covariates)))) {
      List<FilteredMap> again =
          accurate.finest(batch.bands).apply(batch.of(maps), patterns, covariates);
      Workers.forEach(
          threads,
          again.size(),
          i -> replace(results.get(batch.maps.get(i)), batch.bands, again.get(i)));
    }
    return results.stream().<FilteredMap>map(map -> new Rounded(map, floats)).toList();
  }

  private static double[] unexplained(BandedMap map, List<Covariates> covariates) {
    double[] energies = map.energies().clone();
    for (int scale = 0; scale < covariates.size(); scale++) {
      if (covariates.get(scale).count() > 0) {
        energies[scale] = covariates.get(scale).unexplained(widened(map.values()[scale]));
      }
    }
    return energies;
  }

  private static void replace(BandedMap map, int bands, FilteredMap accurate) {
    for (int band = 0; band < bands; band++) {
      map.onPatterns()[band] = accurate.onPatterns(band);
      if (band < map.values().length) {
        double[] values = accurate.values(band, new double[map.values()[band].length]);
        for (int node = 0; node < values.length; node++) {
          map.values()[band][node] = (float) values[node];
        }
      } else {
        map.energies()[band] = accurate.beyond();
        map.onPatterns()[band + 1] = accurate.coefficients();
      }
    }
  }

  @Override
  public List<BandValues> values(List<double[]> maps, int firstBand) {
    return floats.values(maps, firstBand, threads).stream()
        .<BandValues>map(map -> new Rounded(map, floats))
        .toList();
  }

  @Override
  public List<double[]> energies(List<double[]> maps) {
    List<double[]> results = floats.energies(maps, threads);
    for (Batch batch : doubtful(maps.size(), map -> floats.doubtfulBands(results.get(map)))) {
      List<double[]> again = accurate.finest(batch.bands).energies(batch.of(maps));
      for (int i = 0; i < again.size(); i++) {
        System.arraycopy(again.get(i), 0, results.get(batch.maps.get(i)), 0, batch.bands);
      }
    }
    return results;
  }

  /** Some maps of which so many of the finest bands must be filtered again. */
  private record Batch(List<Integer> maps, int bands) {
    List<double[]> of(List<double[]> all) {
      return maps.stream().map(all::get).toList();
    }
  }

  /** Returns batches that fit in the memory that the floats' panels give up for them. */
  private List<Batch> doubtful(int count, IntUnaryOperator doubtfulBands) {
    int[] ofMaps = new int[count];
    Workers.forEach(threads, count, map -> ofMaps[map] = doubtfulBands.applyAsInt(map));
    double room =
        Math.max(
            count * FloatBands.WORKING_BYTES, FloatBands.WIDTH * FloatBands.LEAST_WORKING_BYTES);
    List<Batch> batches = new ArrayList<>();
    for (int bands : Arrays.stream(ofMaps).filter(some -> some > 0).distinct().toArray()) {
      floats.release();
      List<Integer> maps =
          IntStream.range(0, count).filter(map -> ofMaps[map] == bands).boxed().toList();
      int size = Integer.highestOneBit((int) (room / AccurateBands.bytesOfAValue(bands)));
      for (int from = 0; from < maps.size(); from += size) {
        batches.add(new Batch(maps.subList(from, Math.min(maps.size(), from + size)), bands));
      }
    }
    return batches;
  }

  private static double[] widened(float[] values) {
    return widened(values, new double[values.length]);
  }

  private static double[] widened(float[] values, double[] wide) {
    for (int i = 0; i < wide.length; i++) {
      wide[i] = values[i];
    }
    return wide;
  }

  private record Rounded(BandedMap map, FloatBands source) implements FilteredMap {
    @Override
    public double[] values(int scale, double[] into) {
      return widened(map.values()[scale], into);
    }

    @Override
    public void release() {
      source.recycle(map);
    }

    @Override
    public double[] coefficients() {
      return map.coefficients();
    }

    @Override
    public double[] onPatterns(int band) {
      return map.onPatterns()[band].clone();
    }

    @Override
    public double beyond() {
      return map.energies()[map.energies().length - 1];
    }
  }
}
