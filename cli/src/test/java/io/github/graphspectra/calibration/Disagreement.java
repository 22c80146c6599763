package io.github.graphspectra.calibration;

import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.ScaleRelation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How far a comparison strays from an accurate one, as a share of what it may, and where. */
record Disagreement(double share, String where) {
  private static final double ERROR_OF_R = 1e-4;
  private static final double STANDARD_ERRORS = 0.05;

  /** A p-value may move by this share of itself, and a small one by this share of its logarithm. */
  private static final double ERROR_OF_P = 0.25;

  /** Smaller ones can rest on the seventh digit of an r near 1. */
  private static final double SMALLEST_P = 1e-9;

  /** Floats test a higher r as this one, so their p-value may be larger, but no smaller. */
  private static final double HIGHEST_R = 1 - 1e-6;

  static Disagreement inCorrelations(ComparisonResult found, ComparisonResult accurate) {
    return worst(found, accurate, true);
  }

  static Disagreement inPValues(ComparisonResult found, ComparisonResult accurate) {
    return worst(found, accurate, false);
  }

  private static Disagreement worst(
      ComparisonResult found, ComparisonResult accurate, boolean inR) {
    Map<String, Relation> byName =
        found.pairs().stream().collect(Collectors.toMap(Disagreement::name, pair -> pair));
    List<Disagreement> all = new ArrayList<>();
    for (Relation pair : accurate.pairs()) {
      Relation other = byName.get(name(pair));
      all.add(
          new Disagreement(
              inR
                  ? share(other.r(), pair.r(), ERROR_OF_R)
                  : ofP(other.pValue(), pair.pValue(), pair.r()),
              name(pair)));
      for (ScaleRelation scale : pair.scales()) {
        ScaleRelation same = other.scales().get(scale.scale() - 1);
        all.add(
            new Disagreement(
                inR ? ofR(same.r(), scale) : ofP(same.pValue(), scale.pValue(), scale.r()),
                name(pair) + ": " + same + " for " + scale));
      }
    }
    return all.stream().max(Comparator.comparingDouble(Disagreement::share)).orElseThrow();
  }

  private static String name(Relation pair) {
    return pair.x() + " and " + pair.y();
  }

  private static double ofR(double found, ScaleRelation accurate) {
    double standardError =
        (1 - accurate.r() * accurate.r()) / Math.sqrt(accurate.degreesOfFreedom());
    return share(
        found,
        accurate.r(),
        standardError > 0 ? Math.max(ERROR_OF_R, STANDARD_ERRORS * standardError) : ERROR_OF_R);
  }

  private static double ofP(double found, double accurate, double r) {
    if (Math.abs(r) > HIGHEST_R && found >= accurate) {
      return 0;
    }
    double log = Math.log(Math.max(SMALLEST_P, accurate));
    return share(Math.log(Math.max(SMALLEST_P, found)), log, ERROR_OF_P * Math.max(1, -log));
  }

  /** NaN counts as the worst of all, unless both are undefined. */
  private static double share(double found, double accurate, double allowed) {
    return Double.isNaN(found) && Double.isNaN(accurate) ? 0 : Math.abs(found - accurate) / allowed;
  }
}
