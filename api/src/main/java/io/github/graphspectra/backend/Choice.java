package io.github.graphspectra.backend;

import java.util.Optional;

/** A way to pick a backend that puts off loading it until there is something to compute. */
interface Choice {
  /** Returns the backend that {@link #load} is expected to give, without loading it. */
  Optional<Backend> expected();

  /** Returns the backend, ready for use. */
  Backend load();

  static Choice of(Backend backend) {
    return new Choice() {
      @Override
      public Optional<Backend> expected() {
        return Optional.of(backend);
      }

      @Override
      public Backend load() {
        return backend;
      }
    };
  }
}
