package io.github.graphspectra.cli.exchange;

import java.util.Optional;
import java.util.stream.Stream;

/** Where the labels of an object's rows come from, which decides how far they can be trusted. */
enum Labelling {
  /** There are none, as in an array. */
  NONE(0),
  /** The automatic row names of a frame in R. They count from 1, and no file would have them. */
  AUTOMATIC(1),
  /** The language's own numbers in their order, which may be ids or only positions. */
  DEFAULT(2),
  /** Any other index or row names. Numbers among these may be left over from a sort or a filter. */
  UNNAMED(3),
  /** The user has said that these are the nodes. */
  STATED(4),
  /** The nodes of a graph object, which lists them in whatever order it met them. */
  NETWORK(5);

  final int code;

  Labelling(int code) {
    this.code = code;
  }

  static Optional<Labelling> of(int code) {
    return Stream.of(values()).filter(labelling -> labelling.code == code).findFirst();
  }

  boolean isWritten() {
    return this != NONE && this != AUTOMATIC;
  }

  /** Returns whether the rows may be meant to match by position. */
  boolean isPositional() {
    return this == NONE || this == AUTOMATIC || this == DEFAULT;
  }
}
