package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nullmodel.FittedVariances;
import io.github.graphspectra.internal.nullmodel.PatternGroups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A map's spectrum in one basis, as it was observed and as it is fitted.
 *
 * @param energies in each group of patterns, and then what is left in each band
 * @param variances the fitted variance of one coefficient in each of those
 * @param logLikelihood of the fit to the patterns
 * @param symmetry its correlation with its mirror image, beyond the patterns
 * @param scales its terms at each scale; none where it has no energy
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record MapSpectrum(
    double[] energies,
    double[] variances,
    double logLikelihood,
    double symmetry,
    List<Optional<AtScale>> scales) {

  /**
   * Terms whose products for two maps sum to the variance of their correlation at a scale.
   *
   * @param exposures held fixed, the map's squared product with each group of filtered patterns
   * @param variances drawn, the variance of those patterns, over the energy expected at this scale
   * @param share of its energy here, that which comes from the patterns
   * @param leaks what the slopes of each coarser band may have put here
   * @param aliased the share that may have come from the finer bands
   * @param energy its energy here, as a share of the whole map's
   */
  record AtScale(
      double[] exposures,
      double[] variances,
      double share,
      double[] leaks,
      double aliased,
      double energy) {}

  /**
   * What one band holds of a map.
   *
   * @param total its energy
   * @param rest the part of that which the patterns leave
   * @param unexplained the part that the covariates leave, or 0 if that is lost in the filter's
   *     error
   * @param onPatterns the products of that part with the filtered patterns
   */
  record InBand(double total, double rest, double unexplained, double[] onPatterns) {}

  /** Returns the variance of its correlation with a map that is drawn from another spectrum. */
  public double varianceWith(MapSpectrum drawn) {
    return SignalColumns.dot(energies, drawn.variances);
  }

  /** Returns the share of the whole map's energy that lies at a scale. */
  public double energy(int scale) {
    return scales.get(scale).map(AtScale::energy).orElse(0.0);
  }

  /** Returns the share of its energy at a scale that comes from the patterns. */
  double share(int scale) {
    return scales.get(scale).isPresent() ? scales.get(scale).get().share() : 0;
  }

  /** Returns the share of its energy at a scale that may have come from the finer ones. */
  double aliased(int scale) {
    return scales.get(scale).isPresent() ? scales.get(scale).get().aliased() : 0;
  }

  /** Fits a map of the norm 1, from its coefficients on the patterns and all its bands. */
  static MapSpectrum fit(BasisModel model, double[] onPatterns, List<InBand> bands) {
    PatternGroups groups = model.basis().groups();
    double[] coefficients = model.basis().turned(onPatterns);
    double[] broad = groups.sums(pattern -> coefficients[pattern] * coefficients[pattern]);
    FittedVariances fit = groups.fit(broad);

    double[] energies = Arrays.copyOf(broad, model.sizes().length);
    double[] variances = Arrays.copyOf(fit.variances(), energies.length);
    double left = Math.max(0, 1 - Arrays.stream(broad).sum());
    double inBands = bands.stream().mapToDouble(InBand::rest).sum();
    for (int band = 0; band < bands.size() && inBands > 0; band++) {
      int group = broad.length + band;
      energies[group] = left * bands.get(band).rest() / inBands;
      variances[group] = energies[group] / model.sizes()[group];
    }

    List<Optional<AtScale>> scales = new ArrayList<>();
    for (int scale = 0; scale < bands.size() - 1; scale++) {
      InBand band = bands.get(scale);
      scales.add(
          band.unexplained() == 0
              ? Optional.empty()
              : Optional.of(atScale(model, scale, band, energies, fit.variances())));
    }
    return new MapSpectrum(
        energies, variances, fit.logLikelihood(), groups.symmetry(fit.variances()), scales);
  }

  private static AtScale atScale(
      BasisModel model, int scale, InBand band, double[] energies, double[] variances) {
    double[] products = model.basis().turned(band.onPatterns());
    double rest = Math.min(band.rest(), band.total());
    double modelled = SignalColumns.dot(model.gains()[scale], variances) + rest;
    // Patterns from hops are rougher than any smooth map, and would overstate what to expect.
    double share = model.byHops() ? Math.min(1, modelled / band.total()) : modelled / band.total();
    double expected = Math.max(BandFilters.UNRESOLVED, share * band.unexplained());
    return new AtScale(
        model
            .basis()
            .groups()
            .sums(pattern -> products[pattern] * products[pattern] / band.unexplained()),
        Arrays.stream(variances).map(variance -> variance / expected).toArray(),
        1 - rest / band.total(),
        leaks(model, scale, band, energies),
        aliased(model, scale, band, energies),
        band.unexplained());
  }

  /**
   * Irregular nodes spread a short wave over coarser modes, each of which gets less than its own.
   */
  private static double aliased(BasisModel model, int scale, InBand band, double[] energies) {
    int own = model.groups() + scale;
    double ofAMode = 0;
    for (int finer = model.groups(); finer < own; finer++) {
      ofAMode = Math.max(ofAMode, energies[finer] / model.sizes()[finer]);
    }
    return Math.min(1, ofAMode * model.sizes()[own] / band.unexplained());
  }

  /** A band's slopes hold λ times its energy, and may make up all the detail at a finer scale. */
  private static double[] leaks(BasisModel model, int scale, InBand band, double[] energies) {
    int first = model.groups() + scale + 1;
    double[] slopes = new double[energies.length - first];
    Arrays.setAll(slopes, i -> Math.scalb(energies[first + i], -2 * (i + 1)));
    double all = Math.max(Arrays.stream(slopes).sum(), band.unexplained());
    Arrays.setAll(slopes, i -> slopes[i] / all / Math.sqrt(model.sizes()[first + i]));
    return slopes;
  }
}
