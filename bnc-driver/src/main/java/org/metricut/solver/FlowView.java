package org.metricut.solver;

import java.util.List;
import org.metricut.flow.FlowNetwork;
import org.metricut.flow.LinkKind;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.solver.internal.instance.Instance;

/**
 * One scenario of a problem, as input for the {@linkplain org.metricut.flow.Flows flow library}. It
 * needs no native code. Immutable.
 *
 * <p>Flows split freely and take any path. The problem's routing, its limits on paths and its bars
 * on transit do not carry over, so under those less traffic may fit.
 */
public final class FlowView {
  private final FlowNetwork network;
  private final List<Demand> demands;

  private FlowView(FlowNetwork network, List<Demand> demands) {
    this.network = network;
    this.demands = demands;
  }

  /** The problem's first scenario, in which nothing fails, on what is installed. */
  public static FlowView of(Problem problem) {
    return of(problem, problem.scenarios().get(0), Design.EMPTY);
  }

  /**
   * One of the {@linkplain Problem#scenarios problem's scenarios}, on the capacities that a design
   * gives in its period.
   *
   * @throws InputException if the scenario or one of the design's links is not the problem's
   */
  public static FlowView of(Problem problem, Scenario scenario, Design design) {
    if (!problem.scenarios().contains(scenario)) {
      throw new InputException(
          "scenario " + scenario + " is not of this problem; take one of Problem.scenarios");
    }
    Network named = problem.network();
    Instance.requireKnownLinks(named, design);
    LinkKind kind =
        switch (problem.model().links()) {
          case DIRECTED -> LinkKind.DIRECTED;
          case BIDIRECTED -> LinkKind.BIDIRECTED;
          case UNDIRECTED -> LinkKind.UNDIRECTED;
        };
    FlowNetwork.Builder numbered = FlowNetwork.builder(named.nodes().size(), kind);
    Design inPlace = problem.inPeriod(design, scenario.period());
    for (Link link : named.links()) {
      boolean up = !scenario.failedLinks().contains(link.id());
      numbered.link(
          named.nodeIndex(link.source()),
          named.nodeIndex(link.target()),
          up ? scenario.share() * inPlace.capacity(link) : 0);
    }
    List<Demand> demands =
        scenario.matrix().demands().stream()
            .filter(demand -> scenario.carries(demand) && demand.volume() > 0)
            .toList();
    for (Demand demand : demands) {
      numbered.commodity(
          named.nodeIndex(demand.source()), named.nodeIndex(demand.target()), demand.volume());
    }
    return new FlowView(numbered.build(), demands);
  }

  /**
   * The nodes and links, numbered in the order of the problem's network. A link has its capacity
   * times the scenario's ceiling, or 0 if it is down.
   */
  public FlowNetwork network() {
    return network;
  }

  /** By commodity, its demand. Those that the scenario does not carry are left out. */
  public List<Demand> demands() {
    return demands;
  }
}
