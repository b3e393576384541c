package org.metricut.solver;

/** OR-Tools' native libraries would not load. The message names the platform and the remedy. */
public final class SolverUnavailableException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** Creates one with a message fit to show to the user. */
  public SolverUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
