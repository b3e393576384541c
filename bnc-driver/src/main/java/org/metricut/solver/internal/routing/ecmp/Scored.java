package org.metricut.solver.internal.routing.ecmp;

/**
 * A setting with its score.
 *
 * @param distance from today's metrics, which settles ties
 */
record Scored(MetricSetting setting, Score score, double distance) {
  static Scored of(RoutedSetting routed, SearchSpace space) {
    return new Scored(routed.setting(), routed.score(), space.distance(routed.metric));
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
