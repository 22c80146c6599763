package io.github.graphspectra.cli.terminal;

/** Options that do not go together. Unlike the library's messages, this one names them as typed. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the error with a message for the user. */
  public UsageException(String message) {
    super(message);
  }
}
