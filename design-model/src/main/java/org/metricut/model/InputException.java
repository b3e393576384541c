package org.metricut.model;

/** Input that cannot be used. The message names the cause and, for a file, where it is. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates one with a message fit to show to the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates one with a message fit to show to the user, and the fault behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
