package io.github.graphspectra;

/** Input that cannot be analysed. The message names the place and the remedy. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 2;

  private final Notice notice;

  /** Creates the error with a message that can be shown to the user as it is. */
  public InputException(String message) {
    this(Notice.of(message));
  }

  /** Creates the error with a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    this(Notice.of(message), cause);
  }

  /** Creates the error with a problem and its remedies. */
  public InputException(String problem, Remedy first, Remedy... more) {
    this(Notice.of(problem, first).or(more));
  }

  /** Creates the error with a notice. */
  public InputException(Notice notice) {
    super(notice.toString());
    this.notice = notice;
  }

  /** Creates the error with a notice and the failure behind it. */
  public InputException(Notice notice, Throwable cause) {
    super(notice.toString(), cause);
    this.notice = notice;
  }

  /** Returns the message, with its remedies as data. */
  public Notice notice() {
    return notice;
  }
}
