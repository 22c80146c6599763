package io.github.graphspectra.backend;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.matrix.DenseMatrix;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A backend that is present, and the outcome of the one attempt to load it. */
final class Candidate implements Choice {
  private final Backend backend;
  private final AtomicBoolean reported = new AtomicBoolean();
  private volatile boolean loaded;
  private volatile @Nullable Throwable failure;

  Candidate(Backend backend) {
    this.backend = backend;
  }

  Backend backend() {
    return backend;
  }

  @Override
  public Optional<Backend> expected() {
    return failure == null ? Optional.of(backend) : Optional.empty();
  }

  @Override
  public Backend load() {
    Optional<String> reason = tryLoad();
    if (reason.isPresent()) {
      throw new InputException(
          "Backend %s cannot load (%s)".formatted(backend.name(), reason.get()),
          Remedy.of("restore its library"),
          Remedy.of("choose another backend", Setting.BACKEND));
    }
    return backend;
  }

  /** Loads the backend unless that has been tried, and returns why it cannot load. */
  Optional<String> tryLoad() {
    if (!loaded) {
      probe();
    }
    return Optional.ofNullable(failure).map(Candidate::describe);
  }

  /** Loads the backend; if it cannot load, says so in the log, once. */
  boolean loadsOrIsPassedOver() {
    Optional<String> reason = tryLoad();
    if (reason.isPresent() && !reported.getAndSet(true)) {
      warn("Passing over backend " + backend.name() + ", which cannot load: " + reason.get());
    }
    return reason.isEmpty();
  }

  private synchronized void probe() {
    if (loaded || failure != null) {
      return;
    }
    // Unpacking native code takes a file lock, which an interruption would break for good.
    boolean interrupted = Thread.interrupted();
    try {
      DenseMatrix one = DenseMatrix.wrap(1, 1, new double[] {1});
      backend.multiply(one, Transpose.NO, one, Transpose.NO);
      loaded = true;
    } catch (RuntimeException | LinkageError e) {
      failure = e;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static String describe(Throwable error) {
    Throwable cause = error.getCause();
    Throwable telling = error.getMessage() == null && cause != null ? cause : error;
    return telling.toString().lines().findFirst().orElse("");
  }

  static void warn(String message) {
    System.getLogger(Backends.class.getName()).log(Level.WARNING, message);
  }
}
