package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.Cancellation;
import org.metricut.solver.Engine;
import org.metricut.solver.OracleMode;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.RandomProblems;
import org.metricut.solver.ReferenceMip;
import org.metricut.solver.Samples;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.FlowCut;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Features;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** No cut, and nothing that presolving rules out, may remove a known optimum. */
@Tag("slow")
class CutValidityTest {
  private static final String ON_A_WORKER = " on a worker";

  private static final int ENOUGH_OF_WORKERS = 100;

  private final AtomicInteger ofWorkers = new AtomicInteger();
  private final Set<String> origins = ConcurrentHashMap.newKeySet();

  /** Whether our own tree takes flow variables wherever it can. */
  private boolean flows;

  @Test
  void cutsKeepTheReferenceOptimum() {
    for (long seed = 0; seed < 300; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.basic(seed) : RandomProblems.planning(seed);
      Optional<ReferenceMip.Optimum> optimum = ReferenceMip.solve(problem);
      if (optimum.isPresent()) {
        Engine tree = seed / 8 % 2 == 0 ? Engine.AUTO : Samples.ownTree(problem);
        SolverSettings.Builder settings =
            Samples.exact()
                .engine(seed / 2 % 2 == 0 ? tree : Engine.PORTABLE)
                .oracle(OracleMode.values()[(int) seed / 4 % 3]);
        SolveResult result =
            solveKeeping(problem, settings, List.of(optimum.get().solution()), "seed " + seed);
        assertEquals(
            optimum.get().cost(),
            result.cost().orElseThrow(),
            3e-6 * optimum.get().cost(),
            "seed " + seed);
      }
    }
    assertTrue(
        origins.containsAll(
            Set.of(
                "initial",
                "relaxation",
                "fptas",
                "rebalancing",
                "rounded-metric",
                "cutset",
                "partition",
                "routing-cost")),
        origins.toString());
  }

  /** Larger networks have far more kinds of cut, and any verified design must meet them all. */
  @Test
  void cutsKeepEveryVerifiedDesignOfLargerNetworks() {
    for (long seed = 0; seed < 12; seed++) {
      Model model = Samples.UNDIRECTED.withLinks(LinkModel.values()[(int) seed % 3]);
      Problem.Builder builder =
          Problem.builder(Samples.mesh(8, seed, seed >= 3)).model(model).maxUtilization(0.9);
      Problem problem =
          (seed % 4 == 1
                  ? builder.surviveLinkFailures().skipDisconnected().failureUtilization(1)
                  : builder)
              .build();
      solveKeeping(problem, Samples.exact().nodeLimit(10), List.of(), "seed " + seed);
    }
    assertTrue(origins.containsAll(Set.of("exact", "cutset", "partition")), origins.toString());
  }

  @Test
  void residualCutsKeepTheReferenceOptimumWithItsFlows() {
    flows = true;
    for (long seed = 0; seed < 8; seed++) {
      Problem problem = OwnTreeTest.fixedCharges(seed);
      List<Solution> optimum =
          ReferenceMip.solve(problem).map(ReferenceMip.Optimum::solution).stream().toList();
      solveKeeping(problem, Samples.exact().seed(seed), optimum, "seed " + seed);
    }
    assertTrue(origins.contains("residual"), origins.toString());
  }

  @ParameterizedTest(name = "with flows: {0}")
  @ValueSource(booleans = {true, false})
  void cutsOfFurtherWorkersKeepEveryVerifiedDesign(boolean routed) {
    flows = routed;
    solveKeeping(
        Samples.meshProblem(routed ? 9 : 10, 1).build(),
        Samples.exact().engine(Engine.OWN).threads(2),
        List.of(),
        "mesh");
    assertTrue(origins.contains("partition" + ON_A_WORKER), origins.toString());
    assertEquals(routed, origins.contains("residual" + ON_A_WORKER), origins.toString());
  }

  /** A cut in the form that all of them have. */
  private record Seen(Variables variables, FlowCut cut, String origin) {}

  /** It ends the run once further workers have made enough cuts. */
  private TreeObserver collecting(Queue<Seen> cuts, Cancellation enough) {
    Thread caller = Thread.currentThread();
    return new TreeObserver() {
      @Override
      public void onCut(Variables variables, MasterRow cut) {
        add(
            variables,
            new FlowCut(cut.variable, cut.coefficient, List.of(), cut.least),
            cut.origin);
      }

      @Override
      public void onFlowCut(Variables variables, FlowCut cut) {
        add(variables, cut, "residual");
      }

      private void add(Variables variables, FlowCut cut, String origin) {
        String place = caller.equals(Thread.currentThread()) ? "" : ON_A_WORKER;
        cuts.add(new Seen(variables, cut, origin + place));
        origins.add(origin + place);
        if (ofWorkers.addAndGet(place.isEmpty() ? 0 : 1) >= ENOUGH_OF_WORKERS) {
          enough.cancel();
        }
      }
    };
  }

  private SolveResult solveKeeping(
      Problem problem, SolverSettings.Builder settings, List<Solution> known, String where) {
    List<Solution> solutions = new ArrayList<>(known);
    Queue<Seen> cuts = new ConcurrentLinkedQueue<>();
    settings.listener(
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {}

          @Override
          public void onDesign(Progress progress, Supplier<Solution> solution) {
            solutions.add(solution.get());
          }
        });
    Strategist strategist =
        new Strategist() {
          @Override
          protected boolean flowsPay(Features features) {
            return flows || super.flowsPay(features);
          }
        };
    Cancellation enough = new Cancellation();
    SolveResult result =
        Solve.run(
            problem,
            settings.cancellation(enough).build(),
            RoutingMethods.of(problem),
            strategist,
            collecting(cuts, enough));
    for (Solution solution : cuts.isEmpty() ? List.<Solution>of() : solutions) {
      assertKept(solution, cuts, where);
    }
    return result;
  }

  private static void assertKept(Solution solution, Queue<Seen> cuts, String where) {
    Variables variables = cuts.element().variables();
    Instance instance = variables.instance;
    Verification verification = Verifier.verify(instance.problem, solution);
    double[] values =
        variables.values(
            Supply.of(instance).toPurchases(solution.design()),
            IntStream.range(0, instance.links).mapToDouble(verification::peakLoad).toArray());
    double[][] shares = shares(instance, solution);
    double size = Arrays.stream(values).sum();
    for (Seen seen : cuts) {
      FlowCut cut = seen.cut();
      double violation =
          cut.least()
              - IntStream.range(0, cut.variable().length)
                  .mapToDouble(i -> cut.coefficient()[i] * values[cut.variable()[i]])
                  .sum()
              + cut.flows().stream()
                  .mapToDouble(flow -> flow.weight() * shares[flow.commodity()][flow.resource()])
                  .sum();
      assertTrue(
          violation <= 3e-6 * (Math.abs(cut.least()) + size),
          () -> where + ": a " + seen.origin() + " cut misses by " + violation);
    }
  }

  /**
   * By commodity and resource, the share that a solution puts there if there is only one scenario.
   */
  private static double[][] shares(Instance instance, Solution solution) {
    CompiledScenario scenario = instance.searched.get(0);
    Network network = instance.problem.network();
    List<Demand> demands = scenario.original().matrix().demands();
    int[] commodity = instance.commodityOf(scenario.original().matrix());
    double[][] shares = new double[instance.commodities.count][instance.graph.resources];
    for (int d = 0; d < demands.size() && instance.scenarios.size() == 1; d++) {
      Demand demand = demands.get(d);
      for (PathFlow path : solution.routings().get(scenario.original().name()).paths(demand.id())) {
        String at = demand.source();
        for (String id : path.links()) {
          Link link = network.links().get(network.linkIndex(id));
          boolean forward = link.source().equals(at);
          shares[commodity[d]][instance.graph.resource(network.linkIndex(id), forward)] +=
              path.flow() * demand.routingUnit() / scenario.traffic().volume[commodity[d]];
          at = forward ? link.target() : link.source();
        }
      }
    }
    return shares;
  }
}
