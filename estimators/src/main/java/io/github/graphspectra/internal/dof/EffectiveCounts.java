package io.github.graphspectra.internal.dof;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.rows.CrossRows;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.internal.rows.PowerRows;
import io.github.graphspectra.internal.rows.RowCounts;
import io.github.graphspectra.internal.rows.SpectrumRows;
import io.github.graphspectra.internal.time.TimeSlices;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.signal.Centering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One signal's power in each row, from which its spectra get their degrees of freedom. */
public final class EffectiveCounts {
  private final NominalCounts nominal;
  private final int realizations;
  private final Centering centering;
  private final double[] psd;
  private final double[] noiseFloor;
  private final double[] evenness;
  private final SerialCorrelation serial;
  private final OptionalDouble lagOneCorrelation;

  /**
   * Takes the power as {@code bySlice[slice][row]}.
   *
   * @param evenness each row's degrees of freedom as a share of those that white noise has there
   */
  public EffectiveCounts(
      NominalCounts nominal,
      TimeSlices slices,
      Centering centering,
      double[][] bySlice,
      double[] noiseFloor,
      double[] evenness) {
    this.nominal = nominal;
    this.centering = centering;
    this.noiseFloor = noiseFloor;
    this.evenness = evenness;
    realizations = slices.realizations();
    // Approximation error can take a power of nearly zero below it.
    psd = Arrays.stream(PowerSpread.total(bySlice)).map(power -> Math.max(0, power)).toArray();
    serial = new SerialCorrelation(slices, bySlice, realizations - freeRealizations());
    double[] counts = new double[psd.length];
    Arrays.setAll(counts, row -> isResolved(row) ? evened(row, count(row), evenness[row]) : 0);
    lagOneCorrelation = serial.detect(counts, nominal.nodes());
  }

  public PowerRows power() {
    return power("the signal");
  }

  public CrossRows cross(EffectiveCounts y, ComplexVector csd, double[] jointEvenness) {
    double[] coherence = new double[psd.length];
    Arrays.setAll(
        coherence,
        row -> Math.min(1, csd.modulus(row) / psd[row] * (csd.modulus(row) / y.psd[row])));
    return new CrossRows(
        rows(y, coherence, jointEvenness),
        power("x"),
        y.power("y"),
        csd,
        ModelCheck.passed(psd.length));
  }

  /** Returns the degrees of freedom of each row of a cross-spectrum in one realization. */
  public double[] perRealization(EffectiveCounts other, double[] jointEvenness) {
    return IntStream.range(0, psd.length)
        .mapToDouble(row -> evened(row, Math.min(count(row), other.count(row)), jointEvenness[row]))
        .toArray();
  }

  private PowerRows power(String name) {
    SpectrumRows rows = rows(this, SignalColumns.filled(psd.length, 1), evenness);
    if (lagOneCorrelation.isPresent()) {
      rows = rows.withWarnings(Notices.from(serialWarning(name, rows.degreesOfFreedom())));
    }
    return new PowerRows(rows, psd, noiseFloor);
  }

  private SpectrumRows rows(EffectiveCounts other, double[] coherence, double[] evenness) {
    int free = Math.min(freeRealizations(), other.freeRealizations());
    double[] counts = new double[psd.length];
    double[] evened = perRealization(other, evenness);
    double[] sizes = new double[psd.length];
    for (int row = 0; row < psd.length; row++) {
      counts[row] = Math.min(count(row), other.count(row));

      // Products of x and y are uncorrelated in time unless both signals are correlated.
      sizes[row] =
          isSerial(row) && other.isSerial(row) && counts[row] > 0
              ? serial.independentRealizations(other.serial, row, evened[row], coherence[row])
              : Double.NaN;
    }
    double[] independent = SerialCorrelation.steadied(sizes, evened, free);
    List<RowCounts> rows = new ArrayList<>();
    for (int row = 0; row < psd.length; row++) {
      NominalCounts.NominalCount own = nominal.rows().get(row);
      rows.add(
          new RowCounts(
              counts[row] * independent[row],
              RowCounts.isOneValue(counts[row] * free, own.circularity()),
              evened[row] * independent[row],
              own.circularity(),
              own.traceDegreesOfFreedom(),
              (double) free / realizations));
    }
    return new SpectrumRows(nominal.axis(), rows, lagOneCorrelation, List.of(), List.of());
  }

  /** However uneven its power, a row keeps the one value that dominates it. */
  private double evened(int row, double count, double evenness) {
    return Math.max(count * evenness, Math.min(count, 1 + nominal.rows().get(row).circularity()));
  }

  /** Returns a row's degrees of freedom in one realization. */
  private double count(int row) {
    return nominal.rows().get(row).degreesOfFreedom(centering);
  }

  private int freeRealizations() {
    return centering == Centering.REALIZATIONS ? realizations - 1 : realizations;
  }

  private boolean isResolved(int row) {
    return psd[row] > noiseFloor[row];
  }

  private boolean isSerial(int row) {
    return lagOneCorrelation.isPresent() && isResolved(row);
  }

  private Notice serialWarning(String name, double[] degreesOfFreedom) {
    int[] rows =
        IntStream.range(0, psd.length).filter(row -> isResolved(row) && count(row) > 0).toArray();
    double[] sizes =
        Arrays.stream(rows)
            .mapToDouble(row -> degreesOfFreedom[row] / count(row))
            .sorted()
            .toArray();
    boolean ofMeans = serial.shareOfMeans(rows) > Math.max(0.5, 4.0 / realizations);
    String memory =
        String.format(
            Locale.ROOT,
            "Successive realizations of %s are correlated (%.2f at lag 1), so its %d count as about %s"
                + " independent, by frequency. That allows for memory, but not for a cycle in both signals; if they are steps in time, the command lags looks for delays.",
            name,
            lagOneCorrelation.orElseThrow(),
            realizations,
            range(Math.round(sizes[0]), Math.round(sizes[sizes.length - 1])));
    return ofMeans
        ? Notice.of(
            memory + " Most of it is each node's mean.",
            Remedy.of("take that out to study the changes alone", Setting.CENTER, "realizations"))
        : Notice.of(memory);
  }

  private static String range(long low, long high) {
    return low == high ? Long.toString(low) : low + " to " + high;
  }
}
