package org.metricut.model.internal;

import org.metricut.model.InputException;

/** The largest inputs accepted. They lie well above real use and stop runaway files early. */
public enum Limits {
  NODES("nodes", 1_000_000),
  LINKS("links", 5_000_000),
  DEMANDS("demands", 20_000_000),
  PERIODS("periods", 100),
  SCENARIOS("scenarios", 1_000_000),
  FILE_BYTES("bytes", 4_000_000_000L),
  UNPACKED_BYTES("bytes of unpacked workbook", 1_000_000_000),
  NESTING("levels of nesting", 64),
  COLUMNS("columns", 20_000),
  CELLS("cells in one sheet", 50_000_000),
  LINE_LENGTH("characters in one line or value", 1_000_000),
  OFFERS("modules on sale over all links", 50_000_000);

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
      throw new InputException(refusal(count));
    }
  }

  /** Refuses a count above the limit, with a message that starts with the place in a file. */
  public void check(long count, String where) {
    if (count > most) {
      throw new InputException(where + ": " + refusal(count));
    }
  }

  /** Says that a count is above the limit. */
  public String refusal(long count) {
    return count + " " + what + " are more than the limit of " + most;
  }
}
