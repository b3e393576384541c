package org.metricut.solver.internal.routing.ecmp;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.strategy.Strategist;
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
  /** What may change while the metrics stay as they are. */
  final SearchSpace given;

  /** The one setting that is priced, which each step moves. */
  final RoutedSetting routed;

  final Covering covering;
  private final Run run;
  private final Problem problem;
  private final AnnealingContext context;

  /** Routes with every candidate open. */
  EcmpDesigns(Run run) {
    this.run = run;
    problem = run.instance.problem;
    EcmpInstance instance = new EcmpInstance(problem);
    Supplier<Goal> goals = () -> new CostGoal(instance.arcs, run.objectiveFor(run.instance));
    SplittableRandom random = new SplittableRandom(run.settings.seed());
    context = new AnnealingContext(instance, goals, run.threads, run.work, run.deadline, random);
    given = SearchSpace.toBuild(problem);
    routed = context.route(given.allOpen(), 0);
    covering = new Covering(run, run.objective, routed, given);
  }

  /** Demands that nothing can connect. Ask first, while every candidate is open. */
  Optional<Infeasibility> cutOff() {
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
    return IntStream.range(0, problem.scenarios().size())
        .filter(
            s -> routed.loads().stranded(s) > 0 && !routed.routing().stranded(s, true).isEmpty())
        .<Infeasibility>mapToObj(s -> Overloads.stranded(problem, routed.routing(), s))
        .findFirst();
  }

  /** Offers a cheap design for a setting, and returns what any for that setting costs at least. */
  double consider(MetricSetting setting, String origin) {
    routed.moveTo(setting);
    return covering.briefly(origin);
  }

  /** The same, after offering an earlier design's purchases, which a brief MIP may not match. */
  void consider(SearchSpace within, Design earlier, String origin) {
    routed.moveTo(within.nearest(MetricSetting.wantedBy(problem, earlier)));
    covering
        .with(run.supply.toPurchases(earlier))
        .ifPresent(design -> run.incumbent.offer(design, origin));
    covering.briefly(origin);
  }

  /** Roughly the work of an enumeration. */
  double workToEnumerate() {
    double each = 500.0 * run.instance.links + routed.routing().workToBuild() / 2.0;
    return (each + (double) covering.usualWork()) * choices();
  }

  /** The ways to open candidates: each in any period, or never. */
  double choices() {
    return Math.pow(routed.periods + 1, given.candidates.length);
  }

  /** Purchases with the best design's metrics, if those strand nothing. */
  Optional<RoutedDesign> route(Purchase[] purchases) {
    Design design =
        covering.best().orElseThrow().addTo(run.supply.toDesign(purchases), problem.network());
    routed.moveTo(MetricSetting.wantedBy(problem, design));
    return covering.with(purchases);
  }

  /** The cheapest purchases for the best setting under other prices. */
  Optional<Design> bestUnder(Objective other) {
    routed.moveTo(covering.best().orElseThrow());
    return new Covering(run, other, routed, given)
        .below(Double.POSITIVE_INFINITY)
        .map(design -> other.supply().toDesign(design.purchases));
  }

  /** Whether a scenario is shown not to fit capacities that take links out of the best setting. */
  boolean refutes(int scenario, double[] capacity) {
    MetricSetting best = covering.best().orElseThrow();
    routed.moveTo(best);
    for (int e = 0; e < capacity.length; e++) {
      if (best.serves(e) && capacity[e] == 0) {
        routed.serve(e % best.open.length, routed.periods - 1 - e / best.open.length);
      }
    }
    routed.routing().finish();
    double headroom =
        new EcmpCheck(context.instance(), routed.routing(), capacity).headroom(scenario);
    return headroom * (1 + Tolerances.PRECISION) < 1;
  }

  /** Why an enumeration found that there is no design. */
  Infeasibility whyNone() {
    FirstShortage shortage = new FirstShortage(run.supply, covering);
    Enumeration.Choices choices = new Enumeration.Choices(routed, given);
    while (problem.network().equipment().countsPorts()
        && !run.instance.budgetsAreRows
        && choices.next()) {
      shortage.consider(routed);
    }
    routed.moveTo(covering.nearest.setting());
    return shortage.explain(problem).orElseGet(() -> Overloads.unbuildable(routed, run.supply));
  }

  /** A search from the best setting so far, as the rules now stand. */
  SettingSearch searchFromNearest(SearchSpace space) {
    if (!run.supply.lazy().raised().isEmpty()) {
      routed.moveTo(covering.best().orElse(covering.nearest.setting()));
      covering.nearest = Scored.of(routed, given);
    }
    if (Strategist.hasManyScenarios(problem)) {
      // Screening moves it no more than pricing does, and a second would be large.
      routed.moveTo(covering.nearest.setting());
      return new SettingSearch(context, space, routed);
    }
    return new SettingSearch(context, space, context.route(covering.nearest.setting(), 0));
  }

  /** Undoes each change of a metric in the best design that saves nothing. It does not throw. */
  void undoIdleChanges(SearchSpace space) {
    Predicate<RoutedSetting> take = changed -> covering.takeIfNoDearer();
    covering.best().ifPresent(best -> IdleChanges.undo(routed, best, space, run.deadline, take));
  }
}
