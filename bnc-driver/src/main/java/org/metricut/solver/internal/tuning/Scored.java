package org.metricut.solver.internal.tuning;

/**
 * A setting with its score.
 *
 * @param distance from today's metrics, which settles ties
 */
record Scored(Setting setting, Score score, double distance) {
  static Scored of(Walker walker, Freedom freedom) {
    return new Scored(walker.setting(), walker.score(), freedom.distance(walker.metric));
  }

  boolean isBeatenBy(Score other, double otherDistance) {
    return other.beats(score, Score.ROUNDING)
        || (otherDistance < distance && !score.beats(other, Score.ROUNDING));
  }

  /** The better of the two, or this one. */
  Scored or(Scored other) {
    return isBeatenBy(other.score, other.distance) ? other : this;
  }
}
