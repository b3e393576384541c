package org.metricut.solver.internal.routing.ecmp;

import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.solver.MetricChange;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.ecmp.loads.Arcs;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpRouting;

/** All that decides the paths under ECMP: the links in service, and their metrics. Immutable. */
final class MetricSetting {
  /** By arc. A closed link keeps its metrics, for when it is opened. */
  final int[] metric;

  /** By link: whether it is ever in service. */
  final boolean[] open;

  /** By link: the period from which it is, if so. */
  final int[] from;

  MetricSetting(int[] metric, boolean[] open, int[] from) {
    this.metric = metric.clone();
    this.open = open.clone();
    this.from = from.clone();
  }

  /** Whether one of the {@linkplain Instance#links links of all periods} is in service. */
  boolean serves(int link) {
    return open[link % open.length] && link / open.length >= from[link % open.length];
  }

  /** The links that have capacity under a design, with its metrics or else the problem's. */
  static MetricSetting of(Problem problem, Design design) {
    MetricSetting setting = wantedBy(problem, design);
    for (int e = 0; e < setting.open.length; e++) {
      if (setting.open[e] && setting.metric[2 * e] == EcmpRouting.CLOSED) {
        throw new InputException(
            "the design gives link %s capacity, but it has no metric"
                .formatted(problem.network().links().get(e).id()));
      }
    }
    return setting;
  }

  /** The same for {@link SearchSpace#nearest}, which leaves out the links that cannot be opened. */
  static MetricSetting wantedBy(Problem problem, Design design) {
    Instance.requireKnownLinks(problem.network(), design);
    List<Link> links = problem.network().links();
    boolean oneWay = problem.model().links() == LinkModel.DIRECTED;
    int[] metric = new int[2 * links.size()];
    boolean[] open = new boolean[links.size()];
    int[] from = new int[links.size()];
    double[] capacity = Instance.capacities(problem, design);
    for (int e = capacity.length - 1; e >= 0; e--) {
      if (capacity[e] > 0) {
        open[e % open.length] = true;
        from[e % open.length] = e / open.length;
      }
    }
    for (int e = 0; e < open.length; e++) {
      String id = links.get(e).id();
      LinkMetric known = design.metrics().getOrDefault(id, problem.metrics().get(id));
      if (known != null) {
        metric[2 * e] = known.forward();
        metric[2 * e + 1] = oneWay ? known.forward() : known.reverse();
      }
    }
    return new MetricSetting(metric, open, from);
  }

  /** The design with this setting's metrics. */
  Design addTo(Design design, Network network) {
    Design.Builder with = design.toBuilder();
    for (int e = 0; e < open.length; e++) {
      if (metric[2 * e] != EcmpRouting.CLOSED) {
        with.metric(network.links().get(e).id(), metric(e));
      }
    }
    return with.build();
  }

  /** The changes from an earlier setting, on the links that both have in service. */
  List<MetricChange> changesFrom(MetricSetting earlier, Network network) {
    return IntStream.range(0, open.length)
        .filter(e -> open[e] && earlier.open[e] && !metric(e).equals(earlier.metric(e)))
        .mapToObj(e -> new MetricChange(network.links().get(e).id(), earlier.metric(e), metric(e)))
        .toList();
  }

  private LinkMetric metric(int link) {
    return new LinkMetric(metric[2 * link], metric[2 * link + 1]);
  }

  /** The metrics as {@link EcmpRouting} takes them. */
  int[] inService(Arcs arcs) {
    return IntStream.range(0, 2 * arcs.links)
        .map(arc -> serves(arc / 2) ? metric[arc % metric.length] : EcmpRouting.CLOSED)
        .toArray();
  }
}
