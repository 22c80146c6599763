package io.github.graphspectra.backend;

/** Whether a factor of a product is transposed first. A complex factor is also conjugated. */
public enum Transpose {
  /** The factor as it is. */
  NO,
  /** The factor's transpose. */
  YES
}
