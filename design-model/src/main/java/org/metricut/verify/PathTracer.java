package org.metricut.verify;

import static org.metricut.model.internal.Numbers.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.PathRule;

/** Follows a demand's paths through the network and tests the rules that no scenario changes. */
final class PathTracer {
  private final Network network;
  private final Model model;
  private final double tolerance;
  // The node at which each side starts. Side 2e crosses link e forwards, side 2e + 1 backwards.
  private final int[] starts;

  private final boolean[] barred;

  /** By measure and link. */
  private final double[][] size;

  /** The traffic that one demand puts on the sides of links, and the first rule that it breaks. */
  static final class Trace {
    int[] sides;
    double[] volumes;
    @Nullable String fault;

    private Trace(int hops) {
      sides = new int[hops];
      volumes = new double[hops];
    }

    void breaks(String rule) {
      if (fault == null) {
        fault = rule;
      }
    }
  }

  PathTracer(Problem problem, double tolerance) {
    network = problem.network();
    model = problem.model();
    this.tolerance = tolerance;
    barred = new boolean[network.nodes().size()];
    network.withoutTransit().forEach(node -> barred[network.nodeIndex(node)] = true);
    size = sizes(network);
    starts = starts(network);
  }

  /** By side, the node at which it starts. */
  static int[] starts(Network network) {
    int[] starts = new int[2 * network.links().size()];
    for (int e = 0; e < network.links().size(); e++) {
      starts[2 * e] = network.nodeIndex(network.links().get(e).source());
      starts[2 * e + 1] = network.nodeIndex(network.links().get(e).target());
    }
    return starts;
  }

  static double[][] sizes(Network network) {
    return PathMeasure.ALL.stream()
        .map(measure -> measure.ofLinks(network))
        .toArray(double[][]::new);
  }

  Trace trace(Demand demand, List<PathFlow> paths) {
    int hops = 0;
    for (PathFlow path : paths) {
      hops += path.links().size();
    }
    Trace trace = new Trace(hops);
    int source = network.nodeIndex(demand.source());
    int target = network.nodeIndex(demand.target());
    int filled = 0;
    double routed = 0;
    for (PathFlow path : paths) {
      List<String> links = path.links();
      routed += path.flow();
      if (!walk(links, source, target, trace.sides, filled)
          && (model.directedDemands() || !walk(links, target, source, trace.sides, filled))) {
        trace.breaks(whyBroken(demand, links));
        continue;
      }
      Arrays.fill(trace.volumes, filled, filled + links.size(), path.flow() * demand.routingUnit());
      if (PathMeasure.anyLimits(demand) || !network.withoutTransit().isEmpty()) {
        checkRoute(demand, links, trace, filled);
      }
      filled += links.size();
      if (model.hopLimits() && links.size() > demand.maxHops().orElse(Integer.MAX_VALUE)) {
        trace.breaks(
            "takes the path %s, but its hop limit is %s"
                .formatted(links, demand.maxHops().getAsInt()));
      }
      if (model.pathLists() && !isListed(demand, links)) {
        trace.breaks("takes the path " + links + ", which is not among its admissible paths");
      }
    }
    if (paths.isEmpty()) {
      trace.breaks("is not routed");
    } else if (routed < demand.value() * (1 - tolerance)) {
      trace.breaks("gets only " + rounded(routed) + " of " + rounded(demand.value()));
    }
    if (filled < hops) {
      trace.sides = Arrays.copyOf(trace.sides, filled);
    }
    return trace;
  }

  /**
   * Tests the sites, the length and the latency of the path whose sides start at an offset of the
   * trace.
   */
  private void checkRoute(Demand demand, List<String> links, Trace trace, int offset) {
    double[] sums = new double[size.length];
    for (int i = 0; i < links.size(); i++) {
      int side = trace.sides[offset + i];
      Arrays.setAll(sums, m -> sums[m] + size[m][side >> 1]);
      if (i > 0 && barred[starts[side]]) {
        trace.breaks(
            "passes through %s, which carries no transit"
                .formatted(network.nodes().get(starts[side]).id()));
      }
    }
    for (int m = 0; m < sums.length; m++) {
      excess(demand, PathMeasure.ALL.get(m), sums[m])
          .ifPresent(words -> trace.breaks("takes the path " + links + " of " + words));
    }
  }

  /**
   * Says so if a path is beyond its limit. Lengths and latencies are given and not computed, so
   * they get no more tolerance than adding them needs.
   */
  static Optional<String> excess(Demand demand, PathMeasure measure, double sum) {
    double limit = measure.limit(demand).orElse(sum);
    return sum > limit * (1 + 2 * PathRule.LENGTH_TOLERANCE)
        ? Optional.of(
            "%s %s, but its %s is %s"
                .formatted(rounded(sum), measure.unit, measure.column(demand), rounded(limit)))
        : Optional.empty();
  }

  /** Whether the links lead from one node to the other. Notes the sides crossed on the way. */
  private boolean walk(List<String> links, int from, int to, int[] sides, int offset) {
    int node = from;
    for (int i = 0; i < links.size(); i++) {
      int side = 2 * network.linkIndex(links.get(i));
      if (side < 0) {
        return false;
      }
      if (starts[side] != node && model.links() != LinkModel.DIRECTED) {
        side++;
      }
      if (starts[side] != node) {
        return false;
      }
      sides[offset + i] = side;
      node = starts[side ^ 1];
    }
    return node == to;
  }

  private String whyBroken(Demand demand, List<String> links) {
    for (String link : links) {
      if (network.linkIndex(link) < 0) {
        return "uses link " + link + ", which the network does not have";
      }
    }
    return "takes the path %s, which does not lead from %s to %s"
        .formatted(links, demand.source(), demand.target());
  }

  private boolean isListed(Demand demand, List<String> links) {
    List<String> reversed = new ArrayList<>(links);
    Collections.reverse(reversed);
    for (AdmissiblePath path : demand.admissiblePaths()) {
      if (path.links().equals(links)
          || (!model.directedDemands() && path.links().equals(reversed))) {
        return true;
      }
    }
    return false;
  }
}
