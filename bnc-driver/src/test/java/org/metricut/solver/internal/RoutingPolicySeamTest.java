package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.Engine;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Status;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.policy.PolicyKind;
import org.metricut.solver.internal.policy.RoutingPolicy;
import org.metricut.solver.internal.policy.Verdict;
import org.metricut.solver.internal.policy.Witness;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.verify.Verifier;

/** The search must be right under a policy that is stricter than the splittable flows. */
@Tag("slow")
class RoutingPolicySeamTest {
  private static final double USABLE = 0.7;

  private enum Refusal {
    WITH_CUTS,
    WITH_USELESS_CUTS,
    UNDECIDED
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private record SpareWitness(Witness inner) implements Witness {
    @Override
    public double[] peakLoads() {
      return inner.peakLoads();
    }

    @Override
    public double[] requiredCapacity() {
      return times(inner.requiredCapacity(), 1 / USABLE);
    }

    @Override
    public boolean fits(double[] capacity) {
      return inner.fits(times(capacity, USABLE));
    }

    @Override
    public Solution toSolution(Design design) {
      return inner.toSolution(design);
    }
  }

  /** Keeps part of each link spare, of which the rest of the solver knows nothing. */
  private record SparePolicy(RoutingPolicy inner, int links, Refusal refusal)
      implements RoutingPolicy {
    @Override
    public Verdict decide(double[] capacity) {
      Verdict verdict = inner.decide(times(capacity, USABLE));
      return new Verdict(
          verdict.witness().map(SpareWitness::new),
          refusal == Refusal.UNDECIDED
              ? List.of()
              : verdict.cuts().stream().map(this::scaled).toList());
    }

    private Inequality scaled(Inequality cut) {
      double[] weights = new double[links];
      for (int i = 0; i < cut.link.length; i++) {
        weights[cut.link[i]] = (refusal == Refusal.WITH_CUTS ? USABLE : 1) * cut.weight[i];
      }
      return new Inequality(weights, new double[0], 0, cut.least, -1);
    }

    @Override
    public Optional<Witness> imitate(SplittableFlows flows) {
      return inner.imitate(flows).map(SpareWitness::new);
    }

    @Override
    public Optional<Rerouted> reroute(double[] capacity, double[] price, int[] order) {
      return Optional.empty();
    }
  }

  private static Problem.Builder problem(long seed) {
    return Samples.meshProblem(4, seed);
  }

  private record SpareKind(PolicyKind inner, Refusal refusal) implements PolicyKind {
    @Override
    public double mostCapacity(Instance instance) {
      return inner.mostCapacity(instance) / USABLE;
    }

    @Override
    public RoutingPolicy open(Objective objective, FlowOracles oracles, SplittableOracle oracle) {
      return new SparePolicy(
          inner.open(objective, oracles, oracle), objective.instance().links, refusal);
    }

    @Override
    public CheckResult check(Problem problem, Design design, CheckSettings settings) {
      throw new UnsupportedOperationException();
    }
  }

  private static SolveResult solve(Problem.Builder problem, Engine engine, Refusal refusal) {
    Run.Hooks hooks =
        new Run.Hooks() {
          @Override
          public PolicyKind policy(PolicyKind own) {
            return new SpareKind(own, refusal);
          }
        };
    return Run.solve(problem.build(), Samples.exact().engine(engine).build(), hooks);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void aPolicyMayNeedMoreCapacityThanAllTheTraffic(Engine engine) {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .link(Link.builder("AB", "A", "B").module(10, 1).build())
            .demand(Demand.of("d", "A", "B", 10))
            .build();
    SolveResult result = solve(Problem.builder(network), engine, Refusal.WITH_CUTS);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(2, result.cost().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void aPolicysCutsLeadToItsOwnOptimum(Engine engine) {
    int dearer = 0;
    for (long seed = 0; seed < 10; seed++) {
      Problem strict = problem(seed).maxUtilization(USABLE).build();
      double optimum = ReferenceMip.solve(strict).orElseThrow().cost();
      SolveResult result = solve(problem(seed), engine, Refusal.WITH_CUTS);
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(optimum, result.cost().orElseThrow(), 1e-6, "seed " + seed);
      assertEquals(List.of(), Verifier.verify(strict, result.solution().orElseThrow()).faults());
      dearer += result.statistics().cuts().containsKey("policy") ? 1 : 0;
    }
    assertTrue(dearer >= 5, dearer + " runs needed the policy's cuts");
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SCIP", "PORTABLE"})
  void undecidedDesignsAreNeitherTakenNorPassedByTheBound(Engine engine) {
    int open = 0;
    for (long seed = 0; seed < 10; seed++) {
      Problem strict = problem(seed).maxUtilization(USABLE).build();
      double optimum = ReferenceMip.solve(strict).orElseThrow().cost();
      SolveResult result =
          solve(
              problem(seed), engine, seed % 2 == 0 ? Refusal.UNDECIDED : Refusal.WITH_USELESS_CUTS);
      assertTrue(result.lowerBound().orElseThrow() <= optimum + 1e-6, "seed " + seed);
      assertEquals(List.of(), Verifier.verify(strict, result.solution().orElseThrow()).faults());
      open += result.status() == Status.FEASIBLE ? 1 : 0;
    }
    assertTrue(open >= 5, open + " runs left a gap");
  }
}
