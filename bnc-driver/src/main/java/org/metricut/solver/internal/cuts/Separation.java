package org.metricut.solver.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Effort;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Step;
import org.metricut.solver.Component;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.routing.CheapRouting;
import org.metricut.solver.internal.routing.Inequality;
import org.metricut.solver.internal.routing.Pool;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Context;
import org.metricut.solver.internal.run.Ledger;

/** Finds the cuts for a point, from the cheapest source to the dearest. */
public final class Separation {
  /** Larger pools cost more to scan than their extra cuts save. */
  private static final int ROW_POOL_SIZE = 1000;

  /**
   * A cut must miss the point by this much of its largest coefficient: above the LP's tolerance.
   */
  private static final double LEAST_VIOLATION = 2e-6;

  /** The oracle's cuts are dense, and so seem shallow: they need only this part of the efficacy. */
  private static final double PLAIN_ALLOWANCE = 0.1;

  private final Pool<Row> rows = new Pool<>(ROW_POOL_SIZE, Row::fingerprint);

  private final Variables variables;
  private final Instance instance;
  private final ScenarioOracle oracle;
  private final Ledger ledger;
  private final Context context;
  private final Rounding rounding;
  private final MetricCuts metricCuts;
  private final CutsetSearch cutsetSearch;
  private final PartitionSearch partitionSearch;
  private final CheapRouting cheapRouting;
  private @Nullable FixedRouting cheapest;

  /**
   * How hard to look for cuts.
   *
   * @param walks of the cutset search; with any, pooled inequalities are rounded anew too
   * @param contractions of the partition search
   */
  public record Plan(
      double leastEfficacy, int mostCuts, int walks, int contractions, Asking asking) {}

  /**
   * When the oracle is asked, and for how long.
   *
   * @param mostOthers the number of other cuts up to which it is asked
   * @param violations after which it stops
   * @param calls after which it stops, unless they find violations
   */
  public record Asking(int mostOthers, Effort effort, int violations, int calls) {}

  /** Cuts, and whether the oracle showed that the capacities it was given carry every scenario. */
  public record Outcome(List<Row> cuts, boolean fits) {}

  /** Sets the cut families up. */
  public Separation(Variables variables, Context context, SplittableRandom random) {
    this.variables = variables;
    this.context = context;
    oracle = context.oracle();
    ledger = context.ledger();
    instance = variables.instance;
    rounding = new Rounding(variables, oracle);
    metricCuts =
        new MetricCuts(variables, oracle, rounding, context.uses(Component.ROUNDED_METRIC));
    Cutsets cutsets = new Cutsets(oracle);
    cutsetSearch = new CutsetSearch(oracle, cutsets, rounding.moduleSizes, random);
    partitionSearch = new PartitionSearch(oracle, random);
    cheapRouting = new CheapRouting(oracle);
  }

  /**
   * Cuts to start with: the metrics of what a unit of capacity, and of load, costs on each link.
   */
  public List<Row> initialCuts() {
    List<Row> cuts = new ArrayList<>();
    Point origin = new Point(variables, new double[variables.count]);
    Case scenario = instance.searched.get(0);
    for (double[] lengths : List.of(instance.unitCosts(), instance.routingCost)) {
      Metric metric =
          oracle.workers.own().metric(scenario.traffic(), instance.byResource(lengths, 1));
      Optional.ofNullable(
              metricCuts.plain(Inequality.of(instance.graph, metric, scenario), origin, "initial"))
          .ifPresent(cuts::add);
    }
    return cuts;
  }

  /** An inequality as a row that is not rounded, if it asks for anything. */
  public Optional<Row> plain(Inequality inequality, Point point, String origin) {
    return Optional.ofNullable(metricCuts.plain(inequality, point, origin));
  }

  /**
   * Cuts for a fractional point. The oracle is asked about the probe, which is the point itself or
   * lies between it and a feasible one, where cuts are deeper.
   */
  public Outcome separate(Point point, Point probe, Plan plan) {
    Candidates candidates =
        new Candidates(point, plan.leastEfficacy(), rounding, oracle.inequalities);
    ledger.time("pool", () -> offerPooled(candidates, plan.walks() > 0));
    if (candidates.size() > 0) {
      oracle.countMemoryHit();
    }
    if (context.uses(Component.CUTSET) && plan.walks() > 0) {
      ledger.time(Cutsets.ORIGIN, () -> cutsetSearch.separate(candidates, plan.walks()));
    }
    // Partitions cost more, so they wait while there are cuts to spare.
    if (context.uses(Component.PARTITION)
        && plan.contractions() > 0
        && candidates.size() < 2 * plan.mostCuts()) {
      ledger.time(
          Partitions.ORIGIN, () -> partitionSearch.separate(candidates, plan.contractions()));
    }
    List<Row> cuts = new ArrayList<>();
    boolean fits =
        candidates.size() <= plan.asking().mostOthers()
            && ask(point, probe, plan, candidates, cuts);
    cuts.addAll(candidates.choose(plan.mostCuts()));
    cuts.forEach(rows::add);
    return new Outcome(cuts, fits);
  }

  /** Cuts that remove a design, or none if its capacities fit or the oracle could not decide. */
  public Outcome enforce(Point point, Point design, Plan plan) {
    Candidates candidates =
        new Candidates(point, plan.leastEfficacy(), rounding, oracle.inequalities);
    List<Row> cuts = new ArrayList<>();
    ledger.time("pool", () -> offerPooled(candidates, false));
    if (candidates.size() == 0) {
      for (Inequality inequality : oracle.recall(design.capacity, plan.mostCuts())) {
        if (!context.uses(Component.ROUNDED_METRIC)
            || !candidates.round(inequality, MetricCuts.ROUNDED)) {
          candidates.add(rounding.plain(inequality, point, Step.MEMORY.label()));
        }
      }
    }
    boolean fits = candidates.size() == 0 && ask(point, design, plan, candidates, cuts);
    cuts.addAll(candidates.choose(plan.mostCuts()));
    cuts.forEach(rows::add);
    return new Outcome(cuts, fits);
  }

  private void offerPooled(Candidates candidates, boolean round) {
    long terms = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      terms += row.variable.length;
      if (row.violation(candidates.point.value) > candidates.leastEfficacy * row.norm) {
        candidates.add(row);
      }
    }
    oracle.spend(terms);
    if (round) {
      metricCuts.offerPooled(candidates);
    }
  }

  private boolean ask(Point point, Point probe, Plan plan, Candidates candidates, List<Row> cuts) {
    double[][] usable = probe.usable();
    Asking asking = plan.asking();
    ScenarioOracle.Answer answer =
        ledger.time(
            "oracle",
            () -> oracle.check(usable, asking.effort(), asking.violations(), asking.calls()));
    for (ScenarioOracle.Violation violation : answer.violations()) {

      ledger.time(MetricCuts.ROUNDED, () -> metricCuts.offerRoundings(violation, candidates));
      addIfViolated(
          metricCuts.plain(violation.inequality(), point, violation.step().label()),
          point,
          plan,
          cuts);
    }
    if (variables.detourCost != Variables.NONE && answer.violations().isEmpty()) {
      ledger.time(
          MetricCuts.ROUTING_COST,
          () ->
              boundRoutingCost(
                  point, usable[instance.searched.get(0).shareClass()], plan, candidates, cuts));
    }
    return answer.fits();
  }

  private void boundRoutingCost(
      Point point, double[] usable, Plan plan, Candidates candidates, List<Row> cuts) {
    Case scenario = instance.searched.get(0);
    RoutabilityOracle.Priced priced =
        cheapRouting.leastCost(scenario, usable, instance.routingCost, cheapest);
    if (priced != null) {
      cheapest = priced.routing();
      Inequality inequality = Inequality.onRoutingCost(instance, priced.metric(), scenario);
      addIfViolated(rounding.plain(inequality, point, MetricCuts.ROUTING_COST), point, plan, cuts);
      if (context.uses(Component.ROUNDED_METRIC)) {
        candidates.round(inequality, MetricCuts.ROUTING_COST);
      }
    }
  }

  private static void addIfViolated(@Nullable Row row, Point point, Plan plan, List<Row> cuts) {
    if (row != null
        && row.violation(point.value)
            > Math.max(LEAST_VIOLATION, PLAIN_ALLOWANCE * plan.leastEfficacy() * row.norm)) {
      cuts.add(row);
    }
  }
}
