package org.metricut.solver.internal.routing.tunnels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Draft;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;

/**
 * The purchases that go with a layout, and its levels. A <em>trial</em> changes levels and routes;
 * {@link #settle} then buys what the loads need, and the trial is accepted or undone.
 */
final class Sizing implements Repair.Upgrades {

  /** What spare capacity is worth, as a fraction of its price: it lets later trials buy less. */
  private static final double SPARE = 0.3;

  /** An overload starts as dear as this many times the usual price, so that short detours pay. */
  private static final double WEIGHT = 3;

  /** Every link charges at least this fraction of the usual price, which keeps paths short. */
  private static final double LEAST_PRICE = 1e-3;

  /** The weight that a cell starts with. */
  final double lightest;

  /** By link and period, as of the last settling. */
  final double[] need;

  private final Objective objective;
  private final Instance instance;
  private final Supply supply;
  private final Layout layout;
  private final Loads loads;
  private final double[] largest;
  private final double[] load;
  private final double[] wanted;
  private final double leastPrice;
  private final Map<Integer, Saved> saved = new LinkedHashMap<>();
  private final BitSet touched = new BitSet();
  private final BitSet locked = new BitSet();
  private Draft draft;

  /** What a trial may still spend on upgrades. */
  double allowance;

  /** The factor by which upgrades seem dearer than they are, so that rerouting is tried first. */
  double aversion = 1;

  /** A link as it was before the trial, by period. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Saved(Purchase[] schedule, double[] need, double[] load) {}

  Sizing(Objective objective, Layout layout) {
    this.objective = objective;
    this.layout = layout;
    instance = objective.instance();
    supply = objective.supply();
    loads = layout.loads;
    largest = supply.capacity(supply.largest());
    need = new double[instance.links];
    load = new double[instance.links];
    wanted = new double[instance.links];
    double usual = Arrays.stream(objective.unitCosts()).average().orElse(1);
    lightest = WEIGHT * usual;
    leastPrice = LEAST_PRICE * usual;
    draft = supply.draft(supply.largest());
  }

  /** Takes the levels of a design, whatever the loads. */
  void start(Purchase[] purchases) {
    draft = supply.draft(purchases);
    accept();
    IntStream.range(0, instance.links).forEach(this::follow);
  }

  /** Makes the next settling look at every link. */
  void touchAll() {
    touched.set(0, instance.graph.links);
  }

  /** The purchases as of the last settling. */
  Purchase[] purchases() {
    return draft.purchases().clone();
  }

  /** A link whose capacity comes in any amount is held back only from starting to buy. */
  private void follow(int e) {
    double bought = draft.purchases()[e].capacity;
    boolean free =
        !supply.isDiscrete()
            && (bought > 0 || (instance.installed[e] == 0 && supply.catalogue(e).openingCost == 0));
    setLevel(e, free ? largest[e] : instance.installed[e] + bought);
    double unit = supply.catalogue(e).unitCost;
    layout.price[e] = Math.max(leastPrice, instance.routingCost[e] + (free ? unit : SPARE * unit));
  }

  private void setLevel(int e, double capacity) {
    double opening = capacity > 0 ? 0 : supply.cover(e, layout.usualNeed).cost / lightest;
    loads.setLevel(e, capacity, Math.max(layout.toll, opening));
    layout.meter.spend(50 + 6L * loads.rowsAt(e).length);
  }

  /** What a link's present level costs. */
  private double costOf(int e) {
    return supply.cover(e, supply.isDiscrete() ? loads.level[e] : Math.min(need[e], loads.level[e]))
        .cost;
  }

  /** Lowers a link's level in its period and those before, for the rest of the trial. */
  void lower(int link, double capacity) {
    for (int e = link; e >= 0; e -= instance.graph.links) {
      if (loads.level[e] > capacity) {
        allowance += costOf(e) - supply.cover(e, capacity).cost;
        setLevel(e, capacity);
      }
    }
    touched.set(link % instance.graph.links);
    locked.set(link % instance.graph.links);
  }

  private double levelFor(int e, double capacity) {
    return supply.isDiscrete()
        ? instance.installed[e] + supply.cover(e, capacity * (1 + Tolerances.OVERLOAD)).capacity
        : largest[e];
  }

  private double rise(int link, double capacity) {
    double rise = 0;
    for (int e = link; e < instance.links; e += instance.graph.links) {
      rise +=
          loads.level[e] < capacity
              ? supply.cover(e, capacity * (1 + Tolerances.OVERLOAD)).cost - costOf(e)
              : 0;
    }
    layout.meter.spend(200);
    return rise;
  }

  @Override
  public double price(int link, double capacity) {
    boolean possible =
        !locked.get(link % instance.graph.links) && levelFor(link, capacity) > loads.level[link];
    double rise = possible ? rise(link, capacity) : Double.POSITIVE_INFINITY;
    return rise <= allowance ? aversion * rise : Double.POSITIVE_INFINITY;
  }

  @Override
  public void buy(int link, double capacity) {
    allowance -= rise(link, capacity);
    for (int e = link; e < instance.links; e += instance.graph.links) {
      setLevel(e, Math.max(loads.level[e], levelFor(e, capacity)));
    }
    touched.set(link % instance.graph.links);
  }

  /** Buys what the changed links need, and says whether that holds all loads. */
  boolean settle() {
    List<Layout.Shift> shifts = layout.since(0);
    for (Layout.Shift shift : shifts) {
      for (int r : shift.part().tunnel().resources) {
        touched.set(instance.graph.link(r));
      }
    }
    layout.meter.spend(30L * shifts.size());
    touched.stream().forEach(this::settle);
    return loads.overloads() == 0;
  }

  private void settle(int link) {
    Saved before =
        saved.computeIfAbsent(
            link,
            first -> new Saved(draft.schedule(link), byPeriod(need, link), byPeriod(load, link)));
    boolean changed = false;
    for (int e = link, p = 0; e < instance.links; e += instance.graph.links, p++) {
      need[e] = loads.peakNeed(e);
      // A cover of very many modules uses up all the tolerance, of which the loads allow a part.
      wanted[e] = supply.isDiscrete() ? need[e] * (1 + Tolerances.OVERLOAD) / Loads.SLACK : need[e];
      load[e] = instance.routingCost[e] > 0 ? loads.peakLoad(e) : 0;
      Purchase now = before.schedule()[p];
      double bought = need[e] - instance.installed[e];
      changed |=
          !supply.isDiscrete()
              || bought > now.capacity
              || (now.price > 0
                  && bought
                      <= supply.catalogue(e).smaller(now).capacity * (1 + Tolerances.OVERLOAD));
    }
    layout.meter.spend(150 + 10L * loads.rowsAt(link).length);
    if (changed || (!supply.isSeparable() && locked.get(link))) {
      draft.hold(link, wanted);
      layout.meter.spend(!supply.isSeparable() ? 20_000 : 200);
    }
    followInAllPeriods(link);
  }

  private void followInAllPeriods(int link) {
    for (int e = link; e < instance.links; e += instance.graph.links) {
      follow(e);
    }
  }

  private double[] byPeriod(double[] values, int link) {
    double[] own = new double[instance.periods];
    Arrays.setAll(own, p -> values[p * instance.graph.links + link]);
    return own;
  }

  /** The cost as of the last settling, with a prohibitive price on each broken rule. */
  double cost() {
    return supply.sunkCost() + draft.cost() + objective.routing(load);
  }

  /** The cost, less the worth of spare capacity: of equal designs, the emptier leads further. */
  double score() {
    double used = 0;
    for (int e = 0; e < need.length && supply.isDiscrete(); e++) {
      used += supply.catalogue(e).unitCost * need[e];
    }
    layout.meter.spend(10L * need.length);
    return cost() + SPARE * used;
  }

  /** What the last step of a link's purchases costs, on average. */
  double usualStep() {
    Purchase[] purchases = draft.purchases();
    return IntStream.range(0, purchases.length)
        .filter(e -> purchases[e].cost > 0)
        .mapToDouble(
            e ->
                supply.isDiscrete()
                    ? purchases[e].cost - supply.catalogue(e).smaller(purchases[e]).cost
                    : supply.catalogue(e).unitCost * layout.usualNeed)
        .average()
        .orElse(0);
  }

  /** Ends a trial, and keeps it. */
  void accept() {
    layout.commit();
    saved.clear();
    touched.clear();
    locked.clear();
  }

  /** Ends a trial, and undoes it. */
  void undo() {
    layout.undoTo(0);
    saved.forEach(
        (link, before) -> {
          if (!Arrays.equals(draft.schedule(link), before.schedule())) {
            draft.set(link, before.schedule());
          }
          for (int p = 0; p < instance.periods; p++) {
            need[p * instance.graph.links + link] = before.need()[p];
            load[p * instance.graph.links + link] = before.load()[p];
          }
        });
    touched.stream().forEach(this::followInAllPeriods);
    accept();
  }
}
