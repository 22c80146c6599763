package io.github.graphspectra.spectrum;

/** Computes the sums over eigenvalues that the windowed graph Fourier transform is made of. */
interface BandSolver {
  /** Returns what the bands weigh, which does not depend on any signal. */
  BandWeights weights();

  /** Returns how the constant signal of norm 1, which centring takes out, is spread. */
  Density constant();

  /** Returns each band's {@linkplain Sampling#circularity circularity} on a complex operator. */
  double[] circularity();

  /** Returns how the power and the cross-power of signals are spread. */
  Masses masses(TimeSlices slices);

  /** Returns the share of a signal's whole energy by which a band's may be off. */
  double accuracy();
}
