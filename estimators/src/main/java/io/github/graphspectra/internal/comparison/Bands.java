package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.nullmodel.SpatialPatterns;
import java.util.List;

/** One way to filter maps of the norm 1 or 0, several together. None affects another's result. */
sealed interface Bands permits AccurateBands, FastBands {
  /** Returns a few words on the solver, for a summary. */
  String solver();

  /** Filters maps, from which the covariates at each scale, if any, will be taken out. */
  List<FilteredMap> apply(
      List<double[]> maps, SpatialPatterns patterns, List<Covariates> covariates);

  /** Returns each map's g(L)x in the bands from one on. */
  List<BandValues> values(List<double[]> maps, int firstBand);

  /** Returns each map's energy in each band. */
  List<double[]> energies(List<double[]> maps);
}
