package org.metricut.verify;

import java.util.List;
import org.metricut.model.Costs;
import org.metricut.model.internal.Message;

/**
 * What {@link Verifier} found. Costs and loads are those of the solution as given, valid or not.
 * Scenarios and links are addressed by their positions in the problem and its network.
 */
public final class Verification {
  private final List<String> faults;
  private final Bill bill;
  private final double[][] loads;
  private final double[] peakLoads;
  private final int nextHops;

  Verification(
      List<Message> faults, Bill bill, double[][] loads, double[] peakLoads, int nextHops) {
    this.nextHops = nextHops;
    this.faults = Message.strings(faults);
    this.bill = bill;
    this.loads = loads;
    this.peakLoads = peakLoads;
  }

  /** Whether the solution breaks no rule. */
  public boolean feasible() {
    return faults.isEmpty();
  }

  /** The first rules broken, one sentence each. If there are more, the last says how many. */
  public List<String> faults() {
    return faults;
  }

  /** The solution's cost, added up afresh. */
  public Costs costs() {
    return bill.costs();
  }

  /** The same, with cards apart from modules, and by period. */
  public Bill bill() {
    return bill;
  }

  /**
   * The traffic on a link: that of its busier direction if it is bidirected, else all of it. Under
   * dedicated protection it is that of all working and backup paths that are up.
   */
  public double load(int scenario, int link) {
    return loads[scenario][link];
  }

  /** A link's largest load in any scenario. */
  public double peakLoad(int link) {
    return peakLoads[link];
  }

  /**
   * Under shortest paths, the most equal-cost next hops that a node splits one target's traffic
   * over in any scenario. Routers must allow so many. Under other routings it is 0.
   */
  public int nextHops() {
    return nextHops;
  }

  @Override
  public String toString() {
    return feasible() ? "feasible at cost " + bill.total() : "not feasible: " + faults;
  }
}
