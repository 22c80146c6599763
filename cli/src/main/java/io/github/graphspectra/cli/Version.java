package io.github.graphspectra.cli;

import java.util.Objects;

/** The product's version, from the manifest of its jar. */
final class Version {
  private Version() {}

  static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
