package org.metricut.solver.internal.routing.tunnels;

import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.policy.FinishBudget;
import org.metricut.solver.internal.policy.RoutingPolicy;
import org.metricut.solver.internal.policy.Verdict;
import org.metricut.solver.internal.policy.Witness;

/**
 * A {@link TunnelScheme} as the policy of a run. It shows that capacities fit by finding routes,
 * and that they do not by splittable flows. Between the two it is undecided.
 */
public final class TunnelPolicy implements RoutingPolicy {
  private final TunnelScheme scheme;
  private final SplittableOracle oracle;
  private final Meter meter;
  private final long seed;
  private Optional<TunnelWitness> near = Optional.empty();

  /** Takes the meter on which the scheme counts its work. */
  public TunnelPolicy(TunnelScheme scheme, SplittableOracle oracle, Meter meter, long seed) {
    this.scheme = scheme;
    this.oracle = oracle;
    this.meter = meter;
    this.seed = seed;
  }

  @Override
  public Verdict decide(double[] capacity) {
    SplittableOracle.Answer answer = oracle.decide(capacity);
    if (!answer.violations().isEmpty()) {
      return Verdict.refuted(
          answer.violations().stream().map(SplittableOracle.Violation::inequality).toList());
    }
    Fitting fitting = new Fitting(scheme, meter, seed);
    fitting.turnTo(capacity);
    if (near.isPresent()) {
      fitting.layout.restore(near.get().routes);
    } else {
      fitting.starts.fill(fitting.starts.near(answer.flows()));
    }
    fitting.fitBriefly();
    TunnelWitness witness = fitting.witness();
    return witness.fits(capacity) ? Verdict.fits(witness) : Verdict.UNDECIDED;
  }

  @Override
  public void startFrom(Witness witness) {
    near = Optional.of((TunnelWitness) witness);
  }

  /** The {@link DesignSearch} turns flows into designs, and needs no help from the tree's. */
  @Override
  public Optional<Witness> imitate(SplittableFlows flows) {
    return Optional.empty();
  }

  @Override
  public Optional<Rerouted> reroute(double[] capacity, double[] price, int[] order) {
    return Optional.empty();
  }

  @Override
  public Witness tidy(Witness witness, double[] capacity, FinishBudget finishing) {
    Instance instance = scheme.instance;
    double[] peak = witness.peakLoads();
    double[] paidFor = capacity.clone();
    // A peak load that has a cost must not rise, even by the tolerance.
    for (int c = 0; c < instance.ceilings.length; c++) {
      for (int link = 0; link < instance.graph.links; link++) {
        int e = instance.firstLinkUnder[c] + link;
        paidFor[e] =
            instance.routingCost[e] > 0
                ? Math.min(paidFor[e], peak[e] / instance.ceilings[c])
                : paidFor[e];
      }
    }
    finishing.allowTime();
    Route[][] routes = ((TunnelWitness) witness).routes;
    Witness tidied =
        new TunnelWitness(
            scheme,
            new Tidying(scheme, meter, routes, paidFor).run(meter.work() + finishing.budget()));
    double[] after = tidied.peakLoads();
    double dearer =
        IntStream.range(0, peak.length)
            .mapToDouble(e -> instance.routingCost[e] * (after[e] - peak[e] * (1 + 1e-13)))
            .sum();
    return tidied.fits(capacity) && dearer <= 0
        ? tidied
        : new TunnelWitness(scheme, new Tidying(scheme, meter, routes, paidFor).run(0));
  }

  @Override
  public boolean refutes(CompiledScenario scenario, double[] capacity, Witness nearby) {
    return oracle.refutes(
        scenario, capacity, oracle.startOf(scheme.instance.dominating[scenario.index()]));
  }
}
