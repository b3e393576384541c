package org.metricut.cli.terminal;

/** The exit codes. A signal adds 130 and 143, which the JVM sets. */
public final class ExitCode {
  /** A design was found, the traffic fits, or the solution is valid. */
  public static final int OK = 0;

  /** A fault of the program or of its platform. */
  public static final int FAULT = 1;

  /** Bad usage or input, or a model that is not supported. */
  public static final int BAD_INPUT = 2;

  /** Infeasible, not routable, or an invalid solution. */
  public static final int INFEASIBLE = 3;

  /** Stopped before any design was found, or before a check's verdict. */
  public static final int NO_DESIGN = 4;

  private ExitCode() {}
}
