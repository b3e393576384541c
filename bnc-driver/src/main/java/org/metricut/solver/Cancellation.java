package org.metricut.solver;

/** Stops runs from any thread. A cancelled solve returns the best design so far. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Creates a token that is not cancelled. */
  public Cancellation() {}

  /** Asks every run that holds this token to stop. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
