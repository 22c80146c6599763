package io.github.graphspectra.backend;

import java.util.List;

/** Tells which backends are on the class path or module path. {@link LinearAlgebra} uses one. */
public final class Backends {
  private Backends() {}

  /** Returns every backend that is present, highest priority first, without loading any. */
  public static List<Backend> available() {
    return Registry.installed().candidates().stream().map(Candidate::backend).toList();
  }

  /**
   * Tries to load every backend that is present, and returns how each fared, highest priority
   * first. The chosen one is the one that {@link LinearAlgebra#preferred} uses.
   */
  public static List<BackendStatus> statuses() {
    return Registry.installed().statuses(requestedName());
  }

  /** Returns the name in the system property, which is blank if the user has no preference. */
  static String requestedName() {
    return System.getProperty("graphspectra.backend", "");
  }
}
