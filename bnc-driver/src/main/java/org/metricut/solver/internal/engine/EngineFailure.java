package org.metricut.solver.internal.engine;

import org.jspecify.annotations.Nullable;

/** The SCIP tree cannot be used here, or has given up. The portable engine can take over. */
public final class EngineFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  EngineFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
