package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Source;

/** One mention of a file, with its own selector. All the mentions of a file are read together. */
public record Request(Source source, Purpose purpose) {
  /** Returns whether these are maps or covariates. */
  boolean isOfMaps() {
    return purpose == Purpose.MAPS || purpose == Purpose.COVARIATES;
  }

  /** Returns whether these are maps that stay in their file until they are asked for. */
  public boolean isDeferred() {
    return purpose == Purpose.MAPS && source.peek(Hint.DEFERRED).isPresent();
  }

  /** Returns whether these are maps whose counts are to be scaled. */
  boolean scalesCounts() {
    return purpose == Purpose.MAPS && source.peek(Hint.NORMALIZE_COUNTS).isPresent();
  }
}
