package org.metricut.model;

import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Message;

/** Input that cannot be used. The message names the cause and, for a file, where it is. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  static {
    Message.grant(
        new Message.Access() {
          @Override
          public @Nullable Message get(InputException fault) {
            return fault.unworded;
          }

          @Override
          public void set(InputException fault, Message message) {
            fault.unworded = message;
          }
        });
  }

  private transient @Nullable Message unworded;

  /** Creates one with a message fit to show to the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates one with a message fit to show to the user, and the fault behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
