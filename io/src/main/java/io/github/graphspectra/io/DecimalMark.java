package io.github.graphspectra.io;

/** The character between the whole part of a number and its fraction. */
public enum DecimalMark {
  /** Work it out from each file. */
  AUTO,
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA
}
