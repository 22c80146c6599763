package io.github.graphspectra.io.internal.value;

/**
 * One realization or map of a file.
 *
 * @param name what the file calls it, or an empty string
 * @param number its column or row in the file, counted from 1
 * @param slot where its values are kept
 * @param time its date, where other columns give one, and else its name
 */
public record Heading(String name, int number, int slot, String time) {
  Heading(String name, int number, int slot) {
    this(name, number, slot, name);
  }

  Heading inSlot(int other) {
    return new Heading(name, number, other, time);
  }

  Heading at(String date) {
    return new Heading(name, number, slot, date);
  }

  /** Returns its name, or else its number. */
  public String nameOrNumber() {
    return name.isEmpty() ? Integer.toString(number) : name;
  }
}
