package io.github.graphspectra.backend;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** Finds the backends on the class path or module path, and chooses one. */
public final class Backends {
  private Backends() {}

  /** Returns every backend that is present, highest priority first. None is loaded yet. */
  public static List<Backend> available() {
    return ServiceLoader.load(Backend.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparingInt(Backend::priority).reversed())
        .toList();
  }
}
