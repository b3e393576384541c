package org.metricut.solver.internal.supply;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;
import org.metricut.oracle.internal.Tolerances;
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

  /** Works out which modules are worth buying, if no link can need more than this capacity. */
  public LinkModules(Instance instance, double mostCapacity) {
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
                        constrained.contains(link.id())))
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
      double sum = 0;
      double size = 0;
      for (SideConstraint.Term term : constraint.terms()) {
        int link = network.linkIndex(term.link());
        int module = catalogues[link].position(term.moduleCapacity());
        double value = module < 0 ? 0 : term.coefficient() * purchases[link].counts[module];
        sum += value;
        size += Math.abs(value);
      }
      double excess = Math.max(sum - constraint.upper(), constraint.lower() - sum);
      if (excess > TOLERANCE * size) {
        breach += excess / Math.max(size, excess);
      }
    }
    return breach;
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
