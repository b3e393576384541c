package org.metricut.solver.internal.policy;

import java.util.Optional;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.instance.CompiledScenario;

/**
 * The rules by which traffic is routed, over all scenarios. Bounds are right only if a policy keeps
 * to two things:
 *
 * <ul>
 *   <li>Whatever fits under it also fits with splittable flows, which give the search its cuts.
 *   <li>More capacity never hurts. The supply leaves out a purchase if a larger one costs no more.
 * </ul>
 *
 * <p>A design is taken only with a {@link Witness} that fits it. Capacities and prices are by link.
 * Only the thread that runs the search calls these methods.
 */
public interface RoutingPolicy {
  /** Whether the traffic fits these capacities. */
  Verdict decide(double[] capacity);

  /** The same for a heuristic, which would rather hear <em>undecided</em> than wait long. */
  default Verdict decideQuickly(double[] capacity) {
    return decide(capacity);
  }

  /**
   * A routing under this policy that comes near to splittable flows, if one is found. It need not
   * fit any capacities yet. The first design is the cheapest that holds such a routing.
   */
  Optional<Witness> imitate(SplittableFlows flows);

  /**
   * Routes within the capacities as far as possible, and buys more where that is cheapest.
   *
   * @param price of a unit beyond a link's capacity
   * @param order a random order of {@link Instance#searched}, for variety
   */
  Optional<Rerouted> reroute(double[] capacity, double[] price, int[] order);

  /** A routing, with the capacities that hold it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rerouted(Witness witness, double[] capacity) {}

  /** A hint that the next questions are about capacities like those which this routing fits. */
  default void startFrom(Witness witness) {}

  /** Another routing within the same capacities, made for a low routing cost. */
  default Optional<Witness> reduceRoutingCost(Witness witness, double[] capacity) {
    return Optional.empty();
  }

  /**
   * The routing of the final design as people should see it. It must still fit, and cost no more.
   */
  default Witness tidy(Witness witness, double[] capacity, FinishBudget finishing) {
    return witness;
  }

  /** Whether one scenario is shown not to fit capacities a little below those of a witness. */
  default boolean refutes(CompiledScenario scenario, double[] capacity, Witness near) {
    return false;
  }
}
