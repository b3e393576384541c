package org.metricut.solver.internal.run;

/** A part of a search that takes turns with others, when the {@link Scheduler} says. */
public interface Job {
  /** The name under which its time is counted. */
  String name();

  /**
   * The work that it should get at present, relative to the others. 0 while it has nothing to do.
   */
  double share();

  /**
   * The work that it must have earned before its first turn. A job that needs long for its first
   * result thus starts only once the tree has run for about that long.
   */
  default long firstTurnWork() {
    return 0;
  }

  /** Whether it also runs while the root's bound still rises fast. */
  default boolean runsEarly() {
    return false;
  }

  /**
   * Does some work, and counts it on the run's meter, which throws {@link Meter.Stopped} when the
   * run must stop. A job that cannot return in the middle of its work {@linkplain Scheduler#pause
   * pauses}.
   */
  void takeTurn();

  /** Frees what it holds in native code. The run calls it at its end, however that came about. */
  default void close() {}
}
