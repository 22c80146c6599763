package io.github.graphspectra.cli.option;

import io.github.graphspectra.comparison.Mirror;
import picocli.CommandLine.Option;

/** The symmetry that the null model allows for. */
public final class MirrorOption {
  @Option(
      names = "--mirror",
      paramLabel = "AXIS",
      order = Order.METHOD,
      description =
          "x, y, z or none: the axis across which maps may be symmetric. Default: auto, from 3-D coordinates.")
  private Mirror mirror = Mirror.AUTO;

  /** Returns the axis that was asked for. */
  public Mirror axis() {
    return mirror;
  }
}
