package org.metricut.solver.internal;

import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.strategy.Strategist;

/** Gives any problem the methods for large networks, which no exact model could solve. */
final class AlwaysLarge extends Strategist {
  @Override
  protected boolean isLarge(Instance instance) {
    return true;
  }
}
