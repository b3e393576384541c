package org.metricut.solver.internal.flows;

import java.util.ArrayList;
import java.util.List;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.work.WorkMeter;

/** The inequalities that have proved useful. Scanning them is far cheaper than asking an oracle. */
public final class InequalityPool {
  /** The inequalities themselves. */
  public final Pool<Inequality> items;

  private final int links;
  private final WorkMeter work;
  private long hits;

  /** Starts empty. */
  public InequalityPool(Instance instance, int size, WorkMeter work) {
    links = instance.graph.links;
    items = new Pool<>(size, Inequality::fingerprint);
    this.work = work;
  }

  /** Up to a number of inequalities that these link capacities violate, the newest first. */
  public List<Inequality> violatedBy(double[] capacity, int most) {
    List<Inequality> found = new ArrayList<>();
    int i = items.size();
    while (--i >= 0 && found.size() < most) {
      if (items.get(i).excludes(capacity)) {
        items.touch(i);
        found.add(items.get(i));
      }
    }
    work.spend((items.size() - i) * (10L + links / 8));
    hits += found.isEmpty() ? 0 : 1;
    return found;
  }

  /** Counts a question that the pool answered in some other way. */
  public void countHit() {
    hits++;
  }

  /** The questions that the pool has answered. */
  public long hits() {
    return hits;
  }
}
