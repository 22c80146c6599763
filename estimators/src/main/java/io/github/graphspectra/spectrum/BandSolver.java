package io.github.graphspectra.spectrum;

import io.github.graphspectra.signal.Signals;

/** Computes the sums over eigenvalues that the windowed graph Fourier transform is made of. */
interface BandSolver {
  /** Returns what the bands weigh, which does not depend on any signal. */
  BandWeights weights();

  /** Returns ‖g_k(S)x‖² for each band, averaged over the realizations. */
  double[] energies(Signals x);

  /** Returns the energies of x and y, and the real and imaginary part of ⟨g_k(S)x, g_k(S)y⟩. */
  double[][] products(Signals x, Signals y);

  /** Returns the share of a signal's whole energy by which a band's may be off. */
  double accuracy();
}
