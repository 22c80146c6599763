package io.github.graphspectra.formats.internal.file;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;

/** The remedies for a file that was given in the wrong role. */
public final class FormatRemedies {
  public static final Remedy AS_COORDINATES =
      Remedy.of("give it as the coordinates, and no graph", Setting.COORDINATES);

  /** For the analyses that take coordinates only beside a graph. */
  public static final Remedy JOIN_NEAREST =
      Remedy.of("first make a graph of nearest neighbours from its positions");

  public static final Remedy AS_GRAPH = Remedy.of("give it as the graph", Setting.GRAPH);

  private FormatRemedies() {}
}
