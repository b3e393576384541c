package org.metricut.verify;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Demand;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.FlowsBySource;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;
import org.metricut.verify.PathTracer.Trace;

/**
 * Adds up the loads of one scenario after another.
 *
 * <p>The paths of a base routing are traced once for all the scenarios in a row that share it.
 * Loads are still added from zero each time: subtracting moved flow would leave rounding error on
 * links that must be empty.
 */
final class LoadAdder implements RoutingRule {
  private static final int LOOK_AHEAD = 16;

  private final Problem problem;
  private final Network network;
  private final LinkModel kind;
  private final String firstScenario;
  private final Solution solution;
  private final PathTracer tracer;
  private final FlowAdder flowAdder;
  private final SplitRule split;
  private final Faults faults;
  private List<Demand> demands = List.of();
  private String[] ids = new String[0];
  private final Object2IntMap<String> demandIndex = new Object2IntOpenHashMap<>();
  private @Nullable Routing base;
  private @Nullable Trace[] baseTraces = new Trace[0];

  LoadAdder(Problem problem, Solution solution, SplitRule split, double tolerance, Faults faults) {
    this.problem = problem;
    this.split = split;
    network = problem.network();
    kind = problem.model().links();
    firstScenario = problem.scenarios().get(0).name();
    this.solution = solution;
    tracer = new PathTracer(problem, tolerance);
    flowAdder = new FlowAdder(problem, tolerance);
    this.faults = faults;
  }

  @Override
  public double[] loads(Scenario scenario) {
    Routing routing = solution.routings().get(scenario.name());
    if (routing == null) {
      Message advice =
          !solution.design().metrics().isEmpty()
              ? Message.format(
                  "; the solution has IGP metrics instead, for %s",
                  Setting.ROUTING.with(RoutingKind.ECMP))
              : solution.routings().isEmpty()
                  ? Message.format("; %s tests purchases alone", Setting.CHECK_DESIGN)
                  : Message.EMPTY;
      // Where there is none at all, saying so once is enough.
      if (!solution.routings().isEmpty() || scenario.name().equals(firstScenario)) {
        faults.add(() -> Message.format("scenario %s has no routing%s", scenario.name(), advice));
      }
      return new double[network.links().size()];
    }
    if (routing.entries() instanceof FlowsBySource flows && isFree()) {
      Optional<double[]> added = flowAdder.sideLoads(scenario, flows);
      if (added.isPresent()) {
        return byLink(added.get(), kind);
      }
    }
    Routing shared = routing.base().orElse(routing);
    turnTo(scenario.matrix().demands(), shared);
    @Nullable Trace[] own = routing.base().isPresent() ? traceEntries(routing) : baseTraces;
    boolean[] failed = new boolean[network.links().size()];
    scenario.failedLinks().forEach(id -> failed[network.linkIndex(id)] = true);
    double[] sideLoads = new double[2 * failed.length];
    for (int k = 0; k < own.length; k++) {
      Demand demand = demands.get(k);
      if (!scenario.carries(demand)) {
        continue;
      }
      Trace trace = own[k] != null ? own[k] : baseTraces[k];
      if (trace == null) {
        trace = trace(demand, shared.paths(demand.id()));
        baseTraces[k] = trace;
      }
      String fault = trace.fault;
      for (int i = 0; i < trace.sides.length; i++) {
        int side = trace.sides[i];
        sideLoads[side] += trace.volumes[i];
        if (failed[side >> 1] && fault == null) {
          fault = "uses the failed link " + network.links().get(side >> 1).id();
        }
      }
      if (fault != null) {
        String rule = fault;
        faults.add(() -> "demand " + demand.id() + " in scenario " + scenario.name() + " " + rule);
      }
    }
    return byLink(sideLoads, kind);
  }

  /** Whether any division over any paths will do. */
  private boolean isFree() {
    return problem.routing() == RoutingKind.SPLITTABLE
        && problem.protection() == Protection.REROUTE;
  }

  private Trace trace(Demand demand, List<PathFlow> paths) {
    if (isFree()) {
      return tracer.trace(demand, paths);
    }
    // Where paths are counted or kept, one without flow is none, even over a failed link.
    Trace trace = tracer.trace(demand, paths.stream().filter(path -> path.flow() > 0).toList());
    split.fault(demand, new PathVolumes(problem, demand, paths)).ifPresent(trace::breaks);
    return trace;
  }

  /** Each link's load, from those of its two sides. */
  static double[] byLink(double[] sideLoads, LinkModel kind) {
    double[] loads = new double[sideLoads.length / 2];
    for (int e = 0; e < loads.length; e++) {
      double forward = sideLoads[2 * e];
      double backward = sideLoads[2 * e + 1];
      loads[e] = kind == LinkModel.BIDIRECTED ? Math.max(forward, backward) : forward + backward;
    }
    return loads;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing contents would cost what the cache saves.
  private void turnTo(List<Demand> matrix, Routing shared) {
    if (matrix != demands || shared != base) {
      base = shared;
      baseTraces = new Trace[matrix.size()];
    }
    if (matrix != demands) {
      demands = matrix;
      ids = matrix.stream().map(Demand::id).toArray(String[]::new);
      demandIndex.clear();
      matrix.forEach(demand -> demandIndex.put(demand.id(), demandIndex.size()));
    }
  }

  private @Nullable Trace[] traceEntries(Routing routing) {
    @Nullable Trace[] traces = new Trace[demands.size()];
    int k = -1;
    for (Map.Entry<String, List<PathFlow>> entry : routing.entries().entrySet()) {
      k = position(entry.getKey(), k + 1);
      if (k >= 0) {
        traces[k] = trace(demands.get(k), entry.getValue());
      }
    }
    return traces;
  }

  /** Entries mostly come in the demands' order, and a table of many demands is slow to ask. */
  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  private int position(String id, int guess) {
    for (int k = guess; k < Math.min(ids.length, guess + LOOK_AHEAD); k++) {
      if (ids[k] == id) {
        return k;
      }
    }
    return demandIndex.getOrDefault(id, -1);
  }
}
