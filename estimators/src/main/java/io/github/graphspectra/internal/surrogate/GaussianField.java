package io.github.graphspectra.internal.surrogate;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.comparison.BandValues;
import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.comparison.NullModel;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nullmodel.PatternBasis;
import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns white noise into maps of one map's null model: an amplitude for each group of patterns, and
 * then one for each band of what they leave. The broad part comes from the noise's own
 * coefficients, so that no map depends on the signs that a backend gave to the patterns.
 */
final class GaussianField {
  private final NullModel model;
  private final SpatialPatterns patterns;
  private final PatternBasis basis;
  private final LinearAlgebra algebra;
  private final int chunk;

  /** Each node's mirror image, and each band's correlation with it; empty without a mirror. */
  private final int[] opposites;

  private final double[] symmetries;

  /** Takes the prepared map, and filters so many at a time. */
  GaussianField(NullModel model, PatternBasis basis, double[] map, int chunk) {
    this.model = model;
    this.basis = basis;
    this.chunk = chunk;
    patterns = model.graph().patterns;
    algebra = model.question().operator().algebra();
    opposites =
        model
            .graph()
            .mirror()
            .filter(any -> model.graph().directionsLeft() > 0)
            .map(plane -> plane.opposites(model.question().places().orElseThrow()))
            .orElse(new int[0]);
    symmetries = opposites.length == 0 ? new double[0] : symmetriesOf(map);
  }

  private double[] symmetriesOf(double[] map) {
    double[] rest = map.clone();
    SignalColumns.addTo(rest, -1, patterns.combined(coefficients(List.of(map)), algebra).get(0));
    BandValues filtered = model.filters().values(List.of(rest), 0).get(0);
    return IntStream.range(0, model.filters().bands())
        .mapToObj(band -> filtered.values(band, new double[map.length]))
        .mapToDouble(values -> SignalColumns.correlation(values, mirrored(values)))
        .map(symmetry -> symmetry > 0 ? Math.min(1, symmetry) : 0)
        .toArray();
  }

  private double[] mirrored(double[] values) {
    return Arrays.stream(opposites).mapToDouble(node -> values[node]).toArray();
  }

  private DenseMatrix coefficients(List<double[]> maps) {
    return patterns.coefficients(SignalColumns.asMatrix(maps), algebra);
  }

  /** Returns the energy that each noise has in each group of patterns. */
  List<double[]> broadEnergies(List<double[]> noises) {
    DenseMatrix coefficients = coefficients(noises);
    return IntStream.range(0, noises.size())
        .mapToObj(noise -> basis.turned(coefficients.column(noise)))
        .map(own -> basis.groups().sums(pattern -> own[pattern] * own[pattern]))
        .toList();
  }

  /** Returns a map for each noise, with no mean and no part of a covariate. */
  List<double[]> draw(List<double[]> noises, double[] amplitudes) {
    List<double[]> maps = rests(noises, amplitudes);
    double[] ofPatterns = basis.groups().byPattern(amplitudes);
    DenseMatrix white = coefficients(noises);
    List<double[]> wanted = new ArrayList<>();
    for (int noise = 0; noise < noises.size(); noise++) {
      double[] own = basis.turned(white.column(noise));
      Arrays.setAll(own, pattern -> ofPatterns[pattern] * own[pattern]);
      wanted.add(basis.turnedBack(own));
    }
    DenseMatrix missing = SignalColumns.asMatrix(wanted);
    missing.add(-1, coefficients(maps));
    List<double[]> broad = patterns.combined(missing, algebra);
    IntStream.range(0, maps.size()).forEach(i -> SignalColumns.addTo(maps.get(i), 1, broad.get(i)));
    return maps;
  }

  private List<double[]> rests(List<double[]> noises, double[] amplitudes) {
    List<double[]> rests = noises.stream().map(noise -> new double[noise.length]).toList();
    Chunking.forEach(
        model.graph().directionsLeft() == 0 ? 0 : noises.size(),
        chunk,
        some -> {
          List<BandValues> filtered =
              model.filters().values(Arrays.stream(some).mapToObj(noises::get).toList(), 0);
          Workers.forEach(
              model.question().operator().threads(),
              some.length,
              i -> addBands(filtered.get(i), amplitudes, rests.get(some[i])));
        });
    return rests;
  }

  private void addBands(BandValues noise, double[] amplitudes, double[] rest) {
    double[] values = new double[rest.length];
    for (int band = 0; band < model.filters().bands(); band++) {
      double amplitude = amplitudes[basis.groups().count() + band];
      // A map and its image, mixed at this angle, correlate with their own image by its double's
      // sine.
      double angle = symmetries.length == 0 ? 0 : Math.asin(symmetries[band]) / 2;
      SignalColumns.addTo(rest, amplitude * Math.cos(angle), noise.values(band, values));
      if (angle > 0) {
        SignalColumns.addTo(rest, amplitude * Math.sin(angle), mirrored(values));
      }
    }
    noise.release();
    model.graph().preparation.residualize(rest);
  }
}
