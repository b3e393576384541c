package org.metricut.verify;

import static org.metricut.model.internal.Numbers.plain;
import static org.metricut.model.internal.Numbers.rounded;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Costs;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Problem;
import org.metricut.model.SideConstraint;

/** Tests what a design buys against the catalogue and the side constraints, and prices it. */
final class Purchases {
  private final List<Link> links;
  private final Model model;
  private final Design design;
  private final double tolerance;
  private final Faults faults;
  private final double[] capacities;
  private double moduleCost;

  Purchases(Problem problem, Design design, double tolerance, Faults faults) {
    links = problem.network().links();
    model = problem.model();
    this.design = design;
    this.tolerance = tolerance;
    this.faults = faults;
    capacities = new double[links.size()];
    for (String id : design.links()) {
      if (problem.network().linkIndex(id) < 0) {
        faults.add(() -> "the design buys for link " + id + ", which the network does not have");
      }
    }
    for (int e = 0; e < capacities.length; e++) {
      capacities[e] = addUp(links.get(e));
    }
    problem.constraints().forEach(this::check);
  }

  double capacity(int link) {
    return capacities[link];
  }

  Costs costs(double[] peakLoads) {
    double setup = 0;
    double installed = 0;
    double routing = 0;
    for (int e = 0; e < capacities.length; e++) {
      Link link = links.get(e);
      if (capacities[e] > 0) {
        installed += link.installedCost();
        setup += model.fixedCharge() ? link.setupCost() : 0;
      }
      routing += link.routingCost() * peakLoads[e];
    }
    return new Costs(moduleCost, setup, installed, routing);
  }

  /** Prices and checks one link's purchases, and returns its capacity. */
  private double addUp(Link link) {
    Map<Double, Double> prices = new HashMap<>();
    double smallest = Double.POSITIVE_INFINITY;
    for (CapacityModule module : link.modules()) {
      prices.put(module.capacity(), module.cost());
      smallest = Math.min(smallest, module.capacity());
    }
    double capacity = link.installedCapacity();
    double copies = 0;
    for (Map.Entry<Double, Double> bought : design.modules(link.id()).entrySet()) {
      double size = bought.getKey();
      double count = bought.getValue();
      double whole = Math.rint(count);
      capacity += size * count;
      copies += whole;
      moduleCost += count * prices.getOrDefault(size, 0.0);
      if (link.frozen()) {
        refuse(link, size, count, "it is frozen");
      } else if (!prices.containsKey(size)) {
        refuse(link, size, count, "it lists no such module");
      } else if (model.capacities() == CapacityModel.SINGLE && size != smallest) {
        refuse(link, size, count, "the model allows only its smallest module");
      } else if (model.capacities() != CapacityModel.LINEAR
          // A count near 0 gets no slack: a sliver of a huge module is real capacity.
          && !(Math.abs(count - whole) <= tolerance * Math.min(1, whole))) {
        refuse(link, size, count, "the model allows only whole modules");
      }
    }
    if (model.capacities() == CapacityModel.EXPLICIT && copies > 1) {
      faults.add(() -> "link " + link.id() + " gets several modules, but the model allows one");
    }
    if (!Double.isFinite(capacity)) {
      faults.add(() -> "the capacity of link " + link.id() + " is too large to add up");
    }
    return capacity;
  }

  private void refuse(Link link, double size, double count, String reason) {
    faults.add(
        () ->
            "link %s gets %s of the module of capacity %s, but %s"
                .formatted(link.id(), plain(count), plain(size), reason));
  }

  private void check(SideConstraint constraint) {
    double sum = 0;
    double magnitude = 0;
    for (SideConstraint.Term term : constraint.terms()) {
      double value = term.coefficient() * design.count(term.link(), term.moduleCapacity());
      sum += value;
      magnitude += Math.abs(value);
    }
    double slack = tolerance * magnitude;
    boolean low = sum + slack < constraint.lower();
    if (low || !(sum - slack <= constraint.upper())) {
      String total = rounded(sum);
      String bound =
          low ? "least " + rounded(constraint.lower()) : "most " + rounded(constraint.upper());
      faults.add(
          () ->
              "constraint %s adds up to %s, but must be at %s"
                  .formatted(constraint.name(), total, bound));
    }
  }
}
