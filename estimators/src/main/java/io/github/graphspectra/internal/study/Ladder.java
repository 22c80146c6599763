package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.engine.Scales;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Octave scales by their centres, the finest first. A wavelength is NaN without coordinates. */
public record Ladder(List<Rung> rungs) {
  /** One scale. */
  public record Rung(double frequency, double wavelength) {
    private Rung coarser(int octaves) {
      return new Rung(Math.scalb(frequency, -2 * octaves), Math.scalb(wavelength, octaves));
    }

    /** Returns its place on an axis of octaves, which rises with the wavelength. */
    double octave(boolean byWavelength) {
      return Math.log(byWavelength ? wavelength : 1 / Math.sqrt(frequency)) / Math.log(2);
    }
  }

  /** Returns a graph's own scales. */
  public static Ladder of(GraphModel graph) {
    return of(graph.scales(), graph::wavelength);
  }

  /** Returns some scales with their wavelengths. */
  public static Ladder of(Scales scales, IntToDoubleFunction wavelength) {
    return new Ladder(
        IntStream.range(0, scales.count())
            .mapToObj(scale -> new Rung(scales.center(scale), wavelength.applyAsDouble(scale)))
            .toList());
  }

  /** Returns by about how many octaves its rungs are coarser than another's of the same number. */
  public int octavesAbove(Ladder other) {
    boolean byWavelength = hasWavelengths() && other.hasWavelengths();
    int rung = Math.min(size(), other.size()) - 1;
    return (int)
        Math.round(
            rungs.get(rung).octave(byWavelength) - other.rungs.get(rung).octave(byWavelength));
  }

  /** Returns the number of scales. */
  public int size() {
    return rungs.size();
  }

  boolean hasWavelengths() {
    return rungs.stream().allMatch(rung -> rung.wavelength > 0);
  }

  /** Returns this ladder with so many more octaves at either end. */
  Ladder extended(int octaves) {
    return new Ladder(
        IntStream.range(-octaves, size() + octaves)
            .mapToObj(
                place -> {
                  int nearest = Math.max(0, Math.min(size() - 1, place));
                  return rungs.get(nearest).coarser(place - nearest);
                })
            .toList());
  }
}
