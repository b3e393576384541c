package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;

/**
 * The supply in which each link has its own modules, under one of SNDlib's capacity models. It
 * treats a link's periods as separate links; {@link PlanSupply} ties them together.
 */
final class LinkModules implements Supply {
  /** How far a side constraint may be from holding, relative to the size of its terms. */
  private static final double TOLERANCE = 5e-7;

  private final Instance instance;
  private final Network network;
  private final CapacityModel model;
  private final LinkCatalogue[] catalogues;
  private final double sunkCost;
  private final CountLimits limits;
  private final LazyRules lazy;

  /** Works out which modules are worth buying. */
  LinkModules(Instance instance, LazyRules lazy) {
    this.lazy = lazy;
    this.instance = instance;
    Problem problem = instance.problem;
    network = problem.network();
    model = problem.model().capacities();
    Set<String> constrained =
        problem.constraints().stream()
            .flatMap(c -> c.terms().stream())
            .map(SideConstraint.Term::link)
            .collect(Collectors.toSet());
    ToDoubleFunction<Link> openingCost =
        link -> link.installedCost() + (problem.model().fixedCharge() ? link.setupCost() : 0);
    boolean isPlan = PlanSupply.suits(instance);
    double[] need = needs();
    catalogues = new LinkCatalogue[instance.links];
    for (int e = 0; e < catalogues.length; e++) {
      Link link = instance.link(e);
      LinkCatalogue.Offer offer =
          new LinkCatalogue.Offer(
              problem.modulesOnSale(link),
              model,
              link.installedCapacity() > 0 || instance.scope.opensFreely()
                  ? 0
                  : openingCost.applyAsDouble(link),
              PlanSupply.weight(instance, e / instance.graph.links),
              Math.max(0, need[e % need.length] - link.installedCapacity()),
              !lazy.isEmpty() || constrained.contains(link.id())
                  ? LinkCatalogue.Counts.ANY
                  : isPlan ? LinkCatalogue.Counts.ENOUGH : LinkCatalogue.Counts.CHEAPEST);
      catalogues[e] =
          problem.uniformBundles() ? new UniformBundles(offer, link) : new MixedModules(offer);
    }
    sunkCost =
        network.links().stream()
            .filter(link -> link.installedCapacity() > 0)
            .mapToDouble(openingCost)
            .sum();
    limits = new CountLimits(instance, this);
  }

  /**
   * For each of the graph's links. One at a site without transit carries only that site's traffic.
   */
  private double[] needs() {
    Graph graph = instance.graph;
    double[] share = new double[graph.nodes];
    Arrays.fill(share, 1);
    if (!network.withoutTransit().isEmpty() && instance.mostTraffic > 0) {
      double[] own = instance.mostTrafficAt();
      Arrays.setAll(share, v -> graph.barred[v] ? own[v] / instance.mostTraffic : 1);
    }
    return IntStream.range(0, graph.links)
        .mapToDouble(
            e ->
                instance.mostTraffic
                    * Math.min(share[graph.linkSource[e]], share[graph.linkTarget[e]]))
        .toArray();
  }

  @Override
  public LinkCatalogue catalogue(int link) {
    return catalogues[link];
  }

  @Override
  public boolean isSeparable() {
    return true;
  }

  @Override
  public CountLimits limits() {
    return limits;
  }

  @Override
  public boolean isDiscrete() {
    return model != CapacityModel.LINEAR;
  }

  @Override
  public Purchase[] largest() {
    return Arrays.stream(catalogues).map(catalogue -> catalogue.largest()).toArray(Purchase[]::new);
  }

  @Override
  public Purchase cover(int link, double capacity) {
    return catalogues[link].cover(missing(link, capacity));
  }

  /** What a link must buy to have a capacity. */
  double missing(int link, double capacity) {
    // Loads may exceed capacities by the oracle's tolerance; that must not buy another module.
    // With very many modules none of it would be left over for rounding errors, so a little is
    // kept.
    double missing = capacity / (1 + Tolerances.OVERLOAD - 1e-13) - instance.installed[link];
    return !isDiscrete() && missing > 0 ? capacity - instance.installed[link] : missing;
  }

  @Override
  public double mostOverpaid(Purchase[] cover, double[] capacity) {
    double overpaid = 0;
    for (int e = 0; e < cover.length; e++) {
      overpaid += catalogues[e].mostOverpaid(cover[e], missing(e, capacity[e]));
    }
    return overpaid;
  }

  @Override
  public double[] capacity(Purchase[] purchases) {
    return IntStream.range(0, purchases.length)
        .mapToDouble(e -> instance.installed[e] + purchases[e].capacity)
        .toArray();
  }

  @Override
  public double sunkCost() {
    return sunkCost;
  }

  @Override
  public double cost(Purchase[] purchases) {
    double cost = 0;
    for (Purchase purchase : purchases) {
      cost += purchase.cost;
    }
    return cost;
  }

  @Override
  public double breach(Purchase[] purchases) {
    double breach = 0;
    for (SideConstraint constraint : instance.problem.constraints()) {
      breach += breach(constraint, purchases);
    }
    for (SideConstraint condition : lazy.raised()) {
      breach += breach(condition, purchases);
    }
    return breach;
  }

  private double breach(SideConstraint constraint, Purchase[] purchases) {
    double sum = 0;
    double size = 0;
    for (SideConstraint.Term term : constraint.terms()) {
      int link = linkOf(instance, constraint, term);
      int module = catalogues[link].position(term.moduleCapacity());
      double value = module < 0 ? 0 : term.coefficient() * purchases[link].counts[module];
      sum += value;
      size += Math.abs(value);
    }
    double excess = Math.max(sum - constraint.upper(), constraint.lower() - sum);
    return excess > TOLERANCE * size ? excess / Math.max(size, excess) : 0;
  }

  /**
   * The position of a term's link in the last period. Users' code may name one that does not exist.
   */
  static int linkOf(Instance instance, SideConstraint constraint, SideConstraint.Term term) {
    int link = instance.problem.network().linkIndex(term.link());
    if (link < 0) {
      throw new InputException(
          "constraint " + constraint.name() + " names the unknown link " + term.link());
    }
    return instance.lastPeriod() + link;
  }

  @Override
  public List<SideConstraint> objections(Purchase[] purchases) {
    return objections(purchases, this::toDesign);
  }

  List<SideConstraint> objections(Purchase[] purchases, Function<Purchase[], Design> asDesign) {
    if (lazy.isEmpty()) {
      return List.of();
    }
    return lazy.ask(asDesign.apply(purchases), condition -> breach(condition, purchases) > 0);
  }

  @Override
  public LazyRules lazy() {
    return lazy;
  }

  @Override
  public Design toDesign(Purchase[] purchases) {
    Design.Builder design = Design.builder();
    for (int e = 0; e < purchases.length; e++) {
      List<CapacityModule> modules = catalogues[e].modules;
      for (int j = 0; j < modules.size(); j++) {
        design.buy(network.links().get(e).id(), modules.get(j).capacity(), purchases[e].counts[j]);
      }
    }
    return design.build();
  }

  @Override
  public Purchase[] toPurchases(Design design) {
    Instance.requireKnownLinks(network, design);
    Purchase[] purchases = new Purchase[catalogues.length];
    Arrays.setAll(
        purchases,
        e -> onSale(e, design).orElseGet(() -> cover(e, design.capacity(instance.link(e)))));
    return purchases;
  }

  /** What a design buys for a link, if that is on sale. */
  Optional<Purchase> onSale(int e, Design design) {
    String id = instance.link(e).id();
    double[] counts =
        catalogues[e].modules.stream()
            .mapToDouble(module -> design.count(id, module.capacity()))
            .toArray();
    boolean listed =
        Arrays.stream(counts).filter(count -> count > 0).count() == design.modules(id).size();
    return listed && catalogues[e].sells(counts)
        ? Optional.of(catalogues[e].of(counts))
        : Optional.empty();
  }

  @Override
  public Draft draft(Purchase[] start) {
    return new LinkDraft(this, start);
  }

  @Override
  public SupplyColumns columns() {
    return new ModuleColumns(instance, this);
  }
}
