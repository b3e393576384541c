package org.metricut.solver.internal.routing.ecmp;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;

/**
 * The search for designs under shortest-path routing, in steps that {@link EcmpStages} puts in
 * order.
 *
 * <p>Once the links in service and their metrics are set, the loads follow, and so do the cheapest
 * purchases. So the search is over settings alone. Each step may throw {@link Meter.Stopped}.
 */
final class EcmpDesigns {
  private final AnnealingContext context;
  private final Objective objective;
  private final Incumbent incumbent;
  private final Covering covering;
  private final SearchSpace given;
  private final RoutedSetting routed;
  private final Offering offering;
  private final Run run;

  /** Routes with every candidate open. */
  EcmpDesigns(Run run) {
    this.run = run;
    objective = run.objective;
    incumbent = run.incumbent;
    Problem problem = objective.instance().problem;
    EcmpInstance instance = new EcmpInstance(problem);
    context =
        new AnnealingContext(
            instance,
            () -> new CostGoal(instance.arcs, run.objectiveFor(run.instance)),
            run.threads,
            run.work,
            run.deadline,
            new SplittableRandom(run.settings.seed()));
    given = SearchSpace.toBuild(problem);
    routed = context.route(given.allOpen(), 0);
    covering = new Covering(objective, run.deadline, routed.meter);
    offering = new Offering(routed, given, covering, incumbent, run.deadline, run.nodesLeft());
  }

  /** What may change while the metrics stay as they are. */
  SearchSpace givenMetrics() {
    return given;
  }

  /** Demands that nothing can connect. Ask first, while every candidate is open. */
  Optional<Infeasibility> cutOff() {
    Problem problem = context.instance().problem;
    Reachability reachability = new Reachability(problem.network(), problem.model());
    for (int s = 0; s < problem.scenarios().size(); s++) {
      Scenario scenario = problem.scenarios().get(s);
      List<Demand> lost =
          routed.loads().stranded(s) > 0 ? reachability.cutOff(scenario) : List.of();
      if (!lost.isEmpty()) {
        return Optional.of(Explanation.cutOff(problem, scenario, lost, false));
      }
    }
    return Optional.empty();
  }

  /** Demands that only links which IS-IS leaves out can connect. Ask it after {@link #cutOff}. */
  Optional<Infeasibility> leftOut() {
    Problem problem = context.instance().problem;
    return IntStream.range(0, problem.scenarios().size())
        .filter(
            s -> routed.loads().stranded(s) > 0 && !routed.routing().stranded(s, true).isEmpty())
        .<Infeasibility>mapToObj(s -> Overloads.stranded(problem, routed.routing(), s))
        .findFirst();
  }

  /** Offers a cheap design for a setting, and returns what any for that setting costs at least. */
  double consider(MetricSetting setting, String origin) {
    routed.moveTo(setting);
    return offering.briefly(origin);
  }

  /** The same, after offering an earlier design's purchases, which a brief MIP may not match. */
  void consider(MetricSetting setting, Design earlier) {
    routed.moveTo(setting);
    covering
        .with(objective.supply().toPurchases(earlier), routed)
        .ifPresent(design -> incumbent.offer(design, "start"));
    offering.briefly("start");
  }

  /** How many times a MIP has priced a setting. */
  int mips() {
    return covering.mips;
  }

  /** Roughly the work of an enumeration. */
  double workToEnumerate() {
    double each = 500.0 * objective.instance().links + routed.routing().workToBuild() / 2.0;
    return (each + (double) covering.usualWork()) * choices();
  }

  /** The ways to open candidates: each in any period, or never. */
  double choices() {
    return Math.pow(routed.periods + 1, given.candidates());
  }

  /** A new enumeration. See {@link Enumeration.Limits}. */
  Enumeration enumeration(long nodes, double gap, DoubleConsumer onBound) {
    return new Enumeration(
        routed, given, offering, run, new Enumeration.Limits(nodes, gap, onBound));
  }

  /**
   * Purchases with the best design's metrics, if their loads fit. It may throw {@link
   * Meter.Stopped}.
   */
  Optional<RoutedDesign> routed(Purchase[] purchases) {
    Problem problem = objective.instance().problem;
    Design design = objective.supply().toDesign(purchases);
    routed.moveTo(
        MetricSetting.wantedBy(problem, best().orElseThrow().addTo(design, problem.network())));
    return covering.with(purchases, routed);
  }

  /**
   * The cheapest purchases for the best setting under other prices. It may throw {@link
   * Meter.Stopped}.
   */
  Optional<Design> bestUnder(Objective other) {
    routed.moveTo(best().orElseThrow());
    return new Covering(other, context.deadline(), routed.meter)
        .of(routed, Double.POSITIVE_INFINITY)
        .design()
        .map(design -> other.supply().toDesign(design.purchases));
  }

  /** Whether a scenario is shown not to fit capacities that take links out of the best setting. */
  boolean refutes(int scenario, double[] capacity) {
    MetricSetting best = best().orElseThrow();
    try {
      routed.moveTo(best);
      for (int e = 0; e < capacity.length; e++) {
        if (best.serves(e) && capacity[e] == 0) {
          routed.serve(e % best.open.length, routed.periods - 1 - e / best.open.length);
        }
      }
      routed.routing().finish();
      return new EcmpCheck(context.instance(), routed.routing(), capacity).headroom(scenario)
              * (1 + Tolerances.PRECISION)
          < 1;
    } catch (Meter.Stopped stopped) {
      return false;
    }
  }

  /** Why an enumeration found that there is no design. */
  Infeasibility whyNone() {
    Optional<FirstShortage> shortage =
        Optional.of(objective.supply())
            .filter(supply -> !supply.isSeparable())
            .map(supply -> new FirstShortage(supply, covering));
    Enumeration.Choices choices = new Enumeration.Choices(routed, given);
    while (shortage.isPresent() && choices.next()) {
      shortage.get().consider(routed);
    }
    routed.moveTo(offering.nearest.setting());
    return shortage
        .flatMap(first -> first.explain(objective.instance().problem))
        .orElseGet(() -> Overloads.unbuildable(routed, objective.supply()));
  }

  /** A search from the best setting so far, as the rules now stand. */
  SettingSearch searchFromNearest(SearchSpace space) {
    if (!objective.supply().lazy().raised().isEmpty()) {
      routed.moveTo(best().orElse(offering.nearest.setting()));
      offering.nearest = Scored.of(routed, given);
    }
    return new SettingSearch(context, space, context.route(offering.nearest.setting(), 0));
  }

  /** Offers a design for a search's best setting. At the same cost, that has fewer changes. */
  void considerAnnealed(MetricSetting setting, String origin) {
    double before = incumbent.cost();
    consider(setting, origin);
    if (incumbent.cost() == before) {
      takeIfNoDearer(routed);
    }
  }

  /** The setting of the best design. */
  Optional<MetricSetting> best() {
    return incumbent.best().map(design -> ((EcmpWitness) design.witness).setting());
  }

  /** Undoes each change of a metric in the best design that saves nothing. It does not throw. */
  void undoIdleChanges(SearchSpace space) {
    context.deadline().grace(IdleChanges.GRACE);
    try {
      best()
          .ifPresent(
              setting -> {
                routed.moveTo(setting);
                IdleChanges.undo(routed, space, this::takeIfNoDearer);
              });
    } catch (Meter.Stopped stopped) {
      IdleChanges.sayUnfinished();
    }
  }

  private boolean takeIfNoDearer(RoutedSetting changed) {
    Optional<RoutedDesign> design =
        incumbent.best().isPresent()
            ? covering.noDearerThan(incumbent.best().get(), changed)
            : covering.of(changed, Double.POSITIVE_INFINITY).design();
    return design.filter(incumbent::prefer).isPresent();
  }
}
