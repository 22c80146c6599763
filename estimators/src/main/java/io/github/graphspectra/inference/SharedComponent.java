package io.github.graphspectra.inference;

import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.locality.RowRange;
import io.github.graphspectra.internal.nodes.NodeShares;
import io.github.graphspectra.spectrum.CrossSpectrum;
import java.util.List;

/**
 * A range of frequencies in which two signals are significantly coherent.
 *
 * <p>Its figures are those of its peak, the row with the most coherent cross-power, |p_XY| times
 * the coherence. Finding its nodes costs one graph filter of x and y, on first use.
 */
public final class SharedComponent {
  private final CrossSpectrum spectrum;
  private final RowRange rows;
  private final double qValue;
  private final Lazy<NodeShares> shares;
  private final SignalNames names;

  SharedComponent(
      CrossSpectrum spectrum,
      RowRange rows,
      double qValue,
      Lazy<NodeShares> shares,
      SignalNames names) {
    this.spectrum = spectrum;
    this.rows = rows;
    this.qValue = qValue;
    this.shares = shares;
    this.names = names;
  }

  SharedComponent named(SignalNames others) {
    return new SharedComponent(spectrum, rows, qValue, shares, others);
  }

  /** Returns the frequency of the range's first row. */
  public double lowFrequency() {
    return spectrum.frequencies()[rows.first()];
  }

  /** Returns the frequency of the range's last row. */
  public double highFrequency() {
    return spectrum.frequencies()[rows.last()];
  }

  /** Returns the frequency of the peak. */
  public double peakFrequency() {
    return spectrum.frequencies()[rows.peak()];
  }

  /** Returns the peak's row in the spectrum, counted from 0. */
  public int peakRow() {
    return rows.peak();
  }

  /** Returns the component's strength, from 0 to 1. */
  public double coherence() {
    return spectrum.coherence()[rows.peak()];
  }

  /** Returns 1 if x and y mostly rise together here, and −1 if one falls as the other rises. */
  public int sign() {
    return spectrum.csd().real(rows.peak()) < 0 ? -1 : 1;
  }

  /** Returns the phase of y against x, in (−π, π]. On an undirected graph it is 0 or π. */
  public double phase() {
    return spectrum.phase()[rows.peak()];
  }

  /** Returns the change in y that goes with a unit change in x. */
  public double gain() {
    return spectrum.gain()[rows.peak()];
  }

  /** Returns the peak's p-value, adjusted for the false discovery rate. */
  public double qValue() {
    return qValue;
  }

  /**
   * Returns each node's share of the component: the product there of x and y, both filtered to the
   * range. The shares sum to 1, and one is negative where a node goes against the component's sign.
   */
  public double[] nodeShares() {
    return shares.get().values();
  }

  /** Returns the labels of up to {@code count} nodes with the largest shares, largest first. */
  public List<String> leadingNodes(int count) {
    return shares.get().leaders(count);
  }

  /** Returns how few nodes together hold half of the component. */
  public int nodesHoldingHalf() {
    return shares.get().holdingHalf();
  }

  /** Returns the range, sign, strength and leading nodes in plain words. */
  public String description() {
    return Findings.of(this, names) + " " + Findings.whereabouts(this);
  }

  double imaginaryPeakFrequency() {
    return spectrum.imaginaryFrequencies()[rows.peak()];
  }

  CrossSpectrum spectrum() {
    return spectrum;
  }

  RowRange rows() {
    return rows;
  }

  boolean isOnFewNodes() {
    return shares.get().isOnFewNodes();
  }

  int nodeCount() {
    return shares.get().size();
  }

  @Override
  public String toString() {
    return Findings.of(this, names);
  }
}
