package io.github.graphspectra;

/** Input that cannot be analysed. The message names the place and the mend. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates the error with a message that can be shown to the user as it is. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the error with a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
