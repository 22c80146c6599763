package io.github.graphspectra.formats.internal.file;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;

/** The remedies for a file that was given in the wrong role. */
public final class FormatRemedies {
  /** Other analyses take coordinates only beside a graph. */
  public static final Remedy AS_COORDINATES =
      Remedy.of(
          "give it as the coordinates of a comparison of maps, or of a graph of nearest neighbours",
          Setting.COORDINATES);

  public static final Remedy AS_GRAPH = Remedy.of("give it as the graph", Setting.GRAPH);

  private FormatRemedies() {}
}
