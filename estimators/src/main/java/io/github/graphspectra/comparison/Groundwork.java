package io.github.graphspectra.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.FilteredColumns;
import io.github.graphspectra.internal.engine.LowestModes;
import io.github.graphspectra.internal.engine.ScaleCounts;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.engine.Wavelengths;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.Connectivity;
import io.github.graphspectra.internal.nodes.Parts;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** All that a comparison needs of the graph and the covariates, whatever the maps. */
final class Groundwork {
  /** A filtered map with less of its energy is lost in the filter's error. */
  static final double UNRESOLVED = 1e-12;

  static final int LOW_MODES = 32;

  private static final double TOLERANCE = 1e-8;
  private static final int PROBES = 16;

  /** The size alone picks the solver, so that no result depends on other maps or the backend. */
  private static final int LARGEST_EXACT = 400;

  /** The halvings that give the cells, the parts of the overall test, and those of a scale's. */
  private static final int CELL_DEPTH = 8;

  private static final int OVERALL_DEPTH = 4;
  private static final int SCALE_DEPTH = 3;

  final ComparisonSettings settings;
  final ShiftOperator operator;
  final Engine engine;
  final ScaleCounts counts;
  final Scales scales;

  /** One for each scale, and NaN without coordinates. */
  final double[] wavelengths;

  final int[][] overallParts;
  final int[][] scaleParts;
  final LowestModes modes;
  final CellPatterns patterns;
  final Covariates covariates;

  /** Whether the graph has no regions, or its edges pay no heed to the nodes' places. */
  final boolean ignoresSpace;

  private final List<Covariates> covariatesByScale;
  private final Standardizer standardizer;

  Groundwork(ComparisonSettings settings) {
    this.settings = settings;
    operator = settings.operator();
    standardizer = new Standardizer(operator.size(), settings.ranked());
    covariates = Covariates.of(settings.covariates(), standardizer);
    Optional<Places> places =
        settings
            .coordinates()
            .map(
                given ->
                    Places.of(
                        operator.labels(),
                        given.labels(),
                        given.axisCount(),
                        given::get,
                        given.isGeographic()));
    engine =
        operator.engine(
            settings.solver(),
            one -> operator.size() <= LARGEST_EXACT ? Double.POSITIVE_INFINITY : 0);
    counts = ScaleCounts.of(engine, operator.engines().shift(), settings.scales(), PROBES, 0);
    scales = counts.scales();
    Optional<Wavelengths> lengths = places.map(known -> new Wavelengths(operator.engines(), known));
    wavelengths =
        IntStream.range(0, scales.count())
            .mapToDouble(
                scale -> lengths.map(known -> known.at(scales.center(scale))).orElse(Double.NaN))
            .toArray();
    Parts parts =
        places
            .map(known -> Parts.byPosition(known, CELL_DEPTH))
            .orElseGet(() -> Parts.byHops(operator.real(), operator.labels(), CELL_DEPTH));
    overallParts = filled(parts, OVERALL_DEPTH);
    scaleParts =
        filled(
            places
                .map(known -> Parts.byHops(operator.real(), known.asLabels(), SCALE_DEPTH))
                .orElse(parts),
            SCALE_DEPTH);
    ignoresSpace =
        Connectivity.isTangled(operator.real())
            || (places.isPresent()
                && Connectivity.mostlyCrosses(
                    operator.real(), node -> parts.of(node) >> (CELL_DEPTH - SCALE_DEPTH)));
    patterns = new CellPatterns(parts, places, operator.real(), operator.algebra());
    modes = engine.lowestModes(LOW_MODES);
    covariatesByScale =
        covariates.count() == 0
            ? Collections.nCopies(scales.count(), covariates)
            : filter(covariates.columns()).bands().stream().map(Covariates::ofFiltered).toList();
  }

  private static int[][] filled(Parts parts, int depth) {
    return Arrays.stream(parts.members(depth))
        .filter(nodes -> nodes.length > 0)
        .toArray(int[][]::new);
  }

  /** Returns some maps without their means and covariates, each of the norm 1 or else zero. */
  DenseMatrix prepare(Maps maps, int[] chosen) {
    DenseMatrix prepared = DenseMatrix.zeros(operator.size(), chosen.length);
    Workers.forEach(
        operator.threads(),
        chosen.length,
        column -> {
          double[] values = standardizer.apply(maps.values(chosen[column]));
          if (covariates.count() > 0) {
            covariates.takeOutOf(values);
            Standardizer.normalize(values, Covariates.EXPLAINED);
          }
          System.arraycopy(values, 0, prepared.data(), column * values.length, values.length);
        });
    return prepared;
  }

  /** Returns the columns at each scale, and the energy of what is coarser than all of those. */
  FilteredColumns filter(DenseMatrix columns) {
    List<DoubleUnaryOperator> kernels = new ArrayList<>(scales.bank().kernels());
    kernels.add(scales.beyond());
    return engine.filterButLast(scales.bank(kernels), TOLERANCE, columns);
  }

  String wavelengthUnit() {
    return settings.coordinates().filter(Coordinates::isGeographic).isPresent() ? "km" : "";
  }

  /** Returns the covariates' parts at a scale. */
  Covariates covariatesAt(int scale) {
    return covariatesByScale.get(scale);
  }
}
