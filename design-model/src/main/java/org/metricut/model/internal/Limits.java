package org.metricut.model.internal;

import org.metricut.model.InputException;

/** The largest inputs accepted. They lie well above real use and stop runaway files early. */
public enum Limits {
  NODES("nodes", 1_000_000),
  LINKS("links", 5_000_000),
  DEMANDS("demands", 20_000_000),
  SCENARIOS("scenarios", 1_000_000);

  private final String what;
  private final long most;

  Limits(String what, long most) {
    this.what = what;
    this.most = most;
  }

  /** The largest count accepted. */
  public long most() {
    return most;
  }

  /** Refuses a count above the limit. */
  public void check(long count) {
    if (count > most) {
      throw new InputException(count + " " + what + " are more than the limit of " + most);
    }
  }
}
