package io.github.graphspectra;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** Facts about this copy of the library. */
public final class GraphSpectra {
  private GraphSpectra() {}

  /** Returns the version, such as "0.1.0", or "(unpackaged)" outside a jar. */
  public static String version() {
    // A named module has its version in its descriptor, and an unnamed one in its manifest.
    return Optional.ofNullable(GraphSpectra.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .or(() -> Optional.ofNullable(GraphSpectra.class.getPackage().getImplementationVersion()))
        .orElse("(unpackaged)");
  }
}
