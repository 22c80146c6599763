package io.github.graphspectra.signal;

/** Which mean is taken out of signals. Spectra are defined for processes of mean zero. */
public enum Centering {
  /** Each realization loses its mean over the nodes. */
  NODES,
  /** Each node loses its mean over the realizations. */
  REALIZATIONS,
  /** The values stay as they are. */
  NONE
}
