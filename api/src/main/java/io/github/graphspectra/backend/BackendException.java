package io.github.graphspectra.backend;

/** A backend failed to compute, or returned a result that did not pass its check. */
public final class BackendException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the error. */
  public BackendException(String message) {
    super(message);
  }

  /** Creates the error with the library's own failure as its cause. */
  public BackendException(String message, Throwable cause) {
    super(message, cause);
  }
}
