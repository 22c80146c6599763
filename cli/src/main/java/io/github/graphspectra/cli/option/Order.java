package io.github.graphspectra.cli.option;

/** The places of the groups of options in a command's help, where the default place is -1. */
final class Order {
  static final int FIRST = -2;
  static final int SIGNALS = 1;
  static final int OUTPUT = 2;
  static final int METHOD = 3;
  static final int GRAPH = 4;
  static final int READING = 5;
  static final int COMMON = 6;

  private Order() {}
}
