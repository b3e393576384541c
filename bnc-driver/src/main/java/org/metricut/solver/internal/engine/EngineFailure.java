package org.metricut.solver.internal.engine;

import org.jspecify.annotations.Nullable;

/** A tree cannot be used here, or has given up. Another engine can take over. */
public final class EngineFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says why. */
  public EngineFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
