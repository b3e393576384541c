package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.LazyConstraint;
import org.metricut.solver.internal.instance.Instance;

/** The supply in which each link has its own modules, under one of SNDlib's capacity models. */
public final class LinkModules implements Supply {
  /** How far a side constraint may be from holding, relative to the size of its terms. */
  private static final double TOLERANCE = 5e-7;

  private final Instance instance;
  private final Network network;
  private final CapacityModel model;
  private final LinkCatalogue[] catalogues;
  private final double sunkCost;
  private final List<LazyConstraint> lazy;
  private final Set<String> objectionNames = new LinkedHashSet<>();

  /** Works out which modules are worth buying, if no link can need more than this capacity. */
  public LinkModules(Instance instance, double mostCapacity) {
    this(instance, mostCapacity, List.of());
  }

  /**
   * The same under lazy constraints. They may ask for any module anywhere, so none is ruled out.
   */
  public LinkModules(Instance instance, double mostCapacity, List<LazyConstraint> lazy) {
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
    catalogues =
        network.links().stream()
            .map(
                link ->
                    new LinkCatalogue(
                        problem.modulesOnSale(link),
                        model,
                        link.installedCapacity() > 0 ? 0 : openingCost.applyAsDouble(link),
                        Math.max(0, mostCapacity - link.installedCapacity()),
                        !lazy.isEmpty() || constrained.contains(link.id())))
            .toArray(LinkCatalogue[]::new);
    sunkCost =
        network.links().stream()
            .filter(link -> link.installedCapacity() > 0)
            .mapToDouble(openingCost)
            .sum();
  }

  @Override
  public LinkCatalogue catalogue(int link) {
    return catalogues[link];
  }

  @Override
  public boolean isDiscrete() {
    return model != CapacityModel.LINEAR;
  }

  @Override
  public Purchase[] largest() {
    return Arrays.stream(catalogues).map(catalogue -> catalogue.largest).toArray(Purchase[]::new);
  }

  @Override
  public Purchase cover(int link, double capacity) {
    // Loads may exceed capacities by the oracle's tolerance; that must not buy another module.
    double missing = capacity / (1 + Tolerances.OVERLOAD) - instance.installed[link];
    return catalogues[link].cover(
        !isDiscrete() && missing > 0 ? capacity - instance.installed[link] : missing);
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
    return breach;
  }

  private double breach(SideConstraint constraint, Purchase[] purchases) {
    double sum = 0;
    double size = 0;
    for (SideConstraint.Term term : constraint.terms()) {
      int link = linkOf(network, constraint, term);
      int module = catalogues[link].position(term.moduleCapacity());
      double value = module < 0 ? 0 : term.coefficient() * purchases[link].counts[module];
      sum += value;
      size += Math.abs(value);
    }
    double excess = Math.max(sum - constraint.upper(), constraint.lower() - sum);
    return excess > TOLERANCE * size ? excess / Math.max(size, excess) : 0;
  }

  /** The position of a term's link. Users' code may name one that does not exist. */
  static int linkOf(Network network, SideConstraint constraint, SideConstraint.Term term) {
    int link = network.linkIndex(term.link());
    if (link < 0) {
      throw new InputException(
          "constraint " + constraint.name() + " names the unknown link " + term.link());
    }
    return link;
  }

  @Override
  public List<SideConstraint> objections(Purchase[] purchases) {
    if (lazy.isEmpty()) {
      return List.of();
    }
    Design design = toDesign(purchases);
    List<SideConstraint> broken =
        lazy.stream()
            .flatMap(rule -> rule.check(design).stream())
            .filter(condition -> breach(condition, purchases) > 0)
            .toList();
    broken.forEach(condition -> objectionNames.add(condition.name()));
    return broken;
  }

  @Override
  public Set<String> objectionNames() {
    return Collections.unmodifiableSet(objectionNames);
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
    for (int e = 0; e < purchases.length; e++) {
      Link link = network.links().get(e);
      double[] counts =
          catalogues[e].modules.stream()
              .mapToDouble(module -> design.count(link.id(), module.capacity()))
              .toArray();
      boolean onSale =
          Arrays.stream(counts).filter(count -> count > 0).count()
                  == design.modules(link.id()).size()
              && (!isDiscrete()
                  || Arrays.stream(counts).allMatch(count -> count == Math.rint(count)))
              && (model != CapacityModel.EXPLICIT || Arrays.stream(counts).sum() <= 1);
      purchases[e] = onSale ? catalogues[e].of(counts) : cover(e, design.capacity(link));
    }
    return purchases;
  }

  @Override
  public SupplyColumns columns() {
    return new ModuleColumns(instance, this);
  }
}
