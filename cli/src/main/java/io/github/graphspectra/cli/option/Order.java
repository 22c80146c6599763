package io.github.graphspectra.cli.option;

/** The places of the groups of options in a command's help, where the default place is -1. */
public final class Order {
  public static final int FIRST = -2;
  public static final int SIGNALS = 1;
  public static final int OUTPUT = 2;
  public static final int METHOD = 3;
  public static final int GRAPH = 4;
  public static final int READING = 5;
  public static final int COMMON = 6;

  private Order() {}
}
