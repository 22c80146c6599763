package io.github.graphspectra.comparison;

import io.github.graphspectra.Notice;
import io.github.graphspectra.inference.Conclusion;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which maps have spatial structure, at what scale, and which belong together. Immutable.
 *
 * <p>A map's test is against shuffled nodes, and joins Moran's I with its power at each scale. It
 * comes from their moments, with no shuffling. Modules are clusters of the structured maps, by
 * their correlation at the scales where they have structure. Each map is filtered once.
 *
 * @see Comparison#survey
 */
public final class Survey {
  /**
   * One map's structure. NaN means undefined, as all of a constant map's figures are.
   *
   * @param spatialShare the share of its variance that lies above its own white noise
   * @param bestScale the scale that stands out most from shuffled nodes
   * @param pValue the chance of as much structure if its nodes were shuffled
   * @param module counted from 1, the largest
   * @param scales the finest first
   */
  public record Structure(
      String map,
      double spatialShare,
      double moransI,
      Optional<Power> bestScale,
      double pValue,
      double qValue,
      OptionalInt module,
      List<Power> scales) {}

  /**
   * A map's power at one scale.
   *
   * @param scale counted from 1, the finest
   * @param wavelength NaN without coordinates
   * @param power as a multiple of that of white noise with the map's variance
   */
  public record Power(int scale, double frequency, double wavelength, double power) {}

  private final ComparisonSettings settings;
  private final String solver;
  private final List<Structure> maps;
  private final List<MapModule> modules;
  private final Conclusion conclusion;
  private final List<String> warnings;

  Survey(
      ComparisonSettings settings,
      String solver,
      List<Structure> maps,
      List<MapModule> modules,
      List<Notice> doubts,
      List<String> warnings) {
    this.settings = settings;
    this.solver = solver;
    this.maps = List.copyOf(maps);
    this.modules = List.copyOf(modules);
    this.warnings = warnings;
    conclusion = new SurveyFindings(settings, maps, modules).conclusion(doubts);
  }

  /**
   * Returns the maps by their p-values, and then by their spatial shares. Constant ones are last.
   */
  public List<Structure> maps() {
    return maps;
  }

  /** Returns the modules, the largest first. They describe, and have no test. */
  public List<MapModule> modules() {
    return modules;
  }

  /** Returns the samples that were pooled, if there were any. */
  public Optional<Samples> samples() {
    return settings.samples;
  }

  /** Returns the label of each node, in the order of the maps' values. */
  public List<String> labels() {
    return settings.operator.labels();
  }

  /**
   * Returns the {@linkplain io.github.graphspectra.graph.Coordinates#unit() unit} of the
   * coordinates, or "".
   */
  public String wavelengthUnit() {
    return settings.wavelengthUnit();
  }

  /** Returns the solver in a few words. */
  public String solverDescription() {
    return solver;
  }

  /** Returns the headline, the findings, the doubts and the assumption. */
  public Conclusion conclusion() {
    return conclusion;
  }

  /** Returns what else the reader should know; the inputs' warnings are among them. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return conclusion.toString();
  }
}
