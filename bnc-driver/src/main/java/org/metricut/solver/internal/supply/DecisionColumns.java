package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.KeptPlan;
import org.metricut.solver.internal.supply.SupplyColumns.Restriction;
import org.metricut.solver.internal.supply.SupplyColumns.Variable;

/**
 * What orders and a kept plan add to the master. Both speak of n, the count of a module that a link
 * buys in one period. An order bounds it. A kept line of k has a binary z that pays for a change: k
 * − k·z ≤ n ≤ k + (most − k)·z.
 */
final class DecisionColumns {
  private final PlanSupply supply;
  private final Instance instance;
  private final LinkColumns links;
  private final List<Variable> variables;
  private final List<Restriction> restrictions;
  private final List<Line> lines = new ArrayList<>();

  private record Line(int e, int module, int variable) {}

  /** Adds to these variables and restrictions. */
  DecisionColumns(
      PlanSupply supply, LinkColumns links, List<Variable> variables, List<Restriction> shared) {
    this.supply = supply;
    this.links = links;
    this.variables = variables;
    restrictions = shared;
    instance = supply.instance;
    for (int e = 0; e < instance.links; e++) {
      for (int j = 0; j < supply.catalogue(e).modules.size(); j++) {
        describeOrder(e, j);
        if (supply.changes.isPresent()) {
          describeChange(e, j, supply.changes.get().kept[e][j]);
        }
      }
    }
  }

  /** The count n, times a sign. */
  private Map<Integer, Double> bought(int e, int module, int sign) {
    Map<Integer, Double> terms = new HashMap<>();
    links.count(e, module).forEach((j, copies) -> terms.put(j, sign * copies));
    if (e >= instance.graph.links) {
      links.count(e - instance.graph.links, module).forEach((j, c) -> terms.put(j, -sign * c));
    }
    return terms;
  }

  private void describeOrder(int e, int module) {
    double placed = instance.orders.placed(e, supply.catalogue(e).size(module));
    if (placed > 0) {
      restrictions.add(Restriction.atLeast(placed, bought(e, module, 1)));
    } else if (instance.orders.bars(e)) {
      restrictions.add(Restriction.atLeast(0, bought(e, module, -1)));
    }
  }

  private void describeChange(int e, int module, double kept) {
    KeptPlan plan = instance.scope.kept().orElseThrow();
    LinkCatalogue catalogue = supply.catalogue(e);
    double price =
        instance.problem.discountFactor(e / instance.graph.links) * catalogue.cost(module);
    double most = catalogue.most[module];
    most = Double.isFinite(most) ? most : supply.limits().limit(e, module);
    most = price > 0 ? Math.min(most, Math.ceil(plan.mostCost() / price)) : most;
    int z = variables.size();
    variables.add(new Variable(SupplyColumns.NONE, 1, plan.priceOfChange(), 1, true));
    lines.add(new Line(e, module, z));
    Map<Integer, Double> fewer = bought(e, module, -1);
    fewer.put(z, Math.max(0, most - kept));
    restrictions.add(Restriction.atLeast(-kept, fewer));
    if (kept > 0) {
      Map<Integer, Double> more = bought(e, module, 1);
      more.put(z, kept);
      restrictions.add(Restriction.atLeast(kept, more));
    }
  }

  /** For each line of one of the graph's links, which of some schedules change it. */
  List<SupplyColumns.Implied> changes(int link, List<Purchase[]> schedules) {
    return lines.stream()
        .filter(line -> line.e() % instance.graph.links == link)
        .map(
            line ->
                new SupplyColumns.Implied(
                    Map.of(line.variable(), 1.0),
                    schedules.stream().mapToDouble(schedule -> value(line, schedule)).toArray()))
        .toList();
  }

  private double value(Line line, Purchase[] schedule) {
    int each = instance.graph.links;
    return supply
            .changes
            .orElseThrow()
            .changes(line.e() % each, schedule, line.e() / each, line.module())
        ? 1
        : 0;
  }

  /** Sets the binaries of the lines that a design changes. */
  void setValues(Purchase[] purchases, double[] values) {
    for (Line line : lines) {
      int link = line.e() % instance.graph.links;
      values[line.variable()] = value(line, Draft.schedule(link, purchases, instance.periods));
    }
  }
}
