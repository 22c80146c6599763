package io.github.graphspectra.inference;

import io.github.graphspectra.internal.locality.RowRange;
import io.github.graphspectra.spectrum.CrossSpectrum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds the runs of neighbouring rows that are all significant and agree in phase. */
final class SignificantRanges {
  private SignificantRanges() {}

  /** Returns the ranges of a spectrum, the one with the most coherent cross-power first. */
  static List<RowRange> of(CrossSpectrum spectrum, IntPredicate significant) {
    double[] coherence = spectrum.coherence();
    Comparator<Integer> byPower =
        Comparator.comparingDouble(row -> coherence[row] * spectrum.csd().modulus(row));
    return runs(spectrum, significant).stream()
        .map(rows -> new RowRange(rows, rows.stream().max(byPower).orElseThrow()))
        .sorted(Comparator.comparing(RowRange::peak, byPower.reversed()))
        .toList();
  }

  private static List<List<Integer>> runs(CrossSpectrum spectrum, IntPredicate significant) {
    double[] phase = spectrum.phase();
    double[] imaginary = spectrum.imaginaryFrequencies();
    List<List<Integer>> runs = new ArrayList<>();
    List<Integer> run = List.of();
    for (int row = 0; row < spectrum.size(); row++) {
      if (imaginary[row] < 0) {
        continue; // For real signals, this row mirrors that of the conjugate frequency.
      }
      if (!significant.test(row)) {
        run = List.of();
        continue;
      }
      if (run.isEmpty() || Math.cos(phase[row] - phase[run.get(0)]) < 0) {
        run = new ArrayList<>();
        runs.add(run);
      }
      run.add(row);
    }
    return runs;
  }
}
