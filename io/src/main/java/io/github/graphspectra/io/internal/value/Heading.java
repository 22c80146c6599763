package io.github.graphspectra.io.internal.value;

/**
 * One realization or map of a file.
 *
 * @param name what the file calls it, or an empty string
 * @param number its column or row in the file, counted from 1
 * @param slot where its values are kept
 */
public record Heading(String name, int number, int slot) {
  /** Returns its name, or else its number. */
  public String nameOrNumber() {
    return name.isEmpty() ? Integer.toString(number) : name;
  }
}
