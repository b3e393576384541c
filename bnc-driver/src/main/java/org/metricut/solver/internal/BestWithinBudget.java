package org.metricut.solver.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Variant;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.Need;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.Status;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.SpareMoney;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.verify.Verification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The most headroom that the budgets buy, period by period. Headroom h is within reach exactly if
 * the problem has a design when its ceilings are divided by h, so a {@link Bisection} over such
 * problems finds it, and each that has no design is a bound.
 *
 * <p>The cheapest plan with all those headrooms then leaves the most money, which goes to the links
 * that are still over their ceilings.
 */
final class BestWithinBudget {
  private static final Logger LOG = LoggerFactory.getLogger(BestWithinBudget.class);

  /**
   * The first period gets this part of the time left, since its orders are placed now. The later
   * ones share the rest alike, but for so much of a share, which is left for the cheapest plan.
   */
  private static final double FIRST_PART = 0.7;

  private static final double LAST_SHARE = 0.25;

  /** The cheapest plan leaves some of the time to the last checks, which each get a part too. */
  private static final double CHEAPEST_PART = 0.6;

  private static final double CHECK_PART = 0.1;
  private static final double LEAST_CHECK_SECONDS = 0.5;

  private final Stages stages;
  private final Run run;
  private final Deadline clock;
  private final int periods;
  private final double[] bounds;
  private StopReason stop = StopReason.GAP;
  private boolean fewestChanges = true;

  /** Why some headroom was out of reach, which shows that the problem itself has no design. */
  private Optional<Infeasibility> refusal = Optional.empty();

  private List<ProgressListener> heard = List.of();

  BestWithinBudget(Stages stages) {
    this.stages = stages;
    run = stages.run;
    clock = stages.beforeKeeping();
    periods = run.instance.periods;
    bounds = new double[periods];
  }

  RunResult solve() {
    double[] none = new double[periods];
    Stages.Answer orders = any(none, Optional.empty(), clock.part(1));
    if (orders.design().isEmpty()) {
      return RunResult.without(orders.reason(), orders.stop(), stages);
    }
    HeadroomPlan plan = HeadroomPlan.of(stages, orders.design().get(), none);
    for (int p = 0; p < periods; p++) {
      plan = raise(plan, p);
    }
    Optional<Infeasibility> hopeless = withoutAnyBudget(plan);
    if (hopeless.isPresent()) {
      return RunResult.without(hopeless, StopReason.INFEASIBLE, stages);
    }
    if (!plan.fits()) {
      plan = spendSpare(clock.passed() ? plan : forPeople(cheapest(plan)));
      plan = forPeople(run.settings.keep().isPresent() && !plan.fits() ? nearest(plan) : plan);
    }
    if (plan.fits()) {
      RunResult cheapest = NearestPlan.solve(stages, Optional.of(plan.solution()));
      if (cheapest.design().isPresent()) {
        return cheapest.with(
            new RunResult.Decision(plan.headroom(), bounds, cheapest.changedOrders()));
      }
    }
    return result(plan);
  }

  /** The reason, if a period has no headroom and no money would give it any, as with a bridge. */
  private Optional<Infeasibility> withoutAnyBudget(HeadroomPlan plan) {
    double[] least =
        Arrays.stream(plan.headroom()).map(h -> h == 0 ? leastHeadroom() : 0).toArray();
    if (Arrays.stream(least).allMatch(h -> h == 0)) {
      return Optional.empty();
    }
    Problem free =
        Variant.eased(stages.problem, least, Collections.nCopies(periods, OptionalDouble.empty()));
    return stages.any(free, Optional.empty(), clock.part(CHECK_PART), heard).reason();
  }

  private Stages.Answer any(double[] asked, Optional<Solution> start, double seconds) {
    return stages.any(
        Variant.eased(stages.problem, asked, stages.budgets()), start, seconds, heard);
  }

  /** Raises one period's headroom, and keeps that of the periods before. */
  private HeadroomPlan raise(HeadroomPlan start, int period) {
    Deadline own =
        clock.until(clock.part(period == 0 ? FIRST_PART : 1 / (periods - period + LAST_SHARE)));
    HeadroomPlan[] best = {start.rerouted(stages, period, checkSeconds(), false)};
    Bisection search =
        new Bisection(best[0].headroom()[period], leastHeadroom(), 1, run.settings.gap());
    heard = run.settings.listeners().stream().map(user -> telling(user, period, search)).toList();
    Bisection.Trial trial =
        (headroom, seconds) -> {
          double[] asked = best[0].asked();
          asked[period] = headroom;
          Stages.Answer answer = any(asked, Optional.of(best[0].solution()), seconds);
          if (answer.design().isPresent()) {
            best[0] =
                HeadroomPlan.of(stages, answer.design().get(), asked)
                    .rerouted(stages, period, checkSeconds(), false);
            search.reach(best[0].headroom()[period]);
          }
          refusal = answer.reason().or(() -> refusal);
          LOG.debug(
              "Headroom {} in period {}: {}",
              headroom,
              period + 1,
              answer.design().isPresent()
                  ? "reached " + search.reached
                  : answer.reason().isPresent() ? "ruled out" : answer.stop());
          return answer;
        };
    search.run(trial, own, false);
    bounds[period] = search.bound;
    stop = search.isClosed() || stop != StopReason.GAP ? stop : search.stop;
    return best[0];
  }

  private static ProgressListener telling(ProgressListener user, int period, Bisection search) {
    return progress -> user.onHeadroom(progress.elapsed(), period, search.reached, search.bound);
  }

  /**
   * Below this there is no headroom but 0: it is that of the smallest link if it had to carry all
   * the traffic.
   */
  private double leastHeadroom() {
    DoubleStream sizes =
        stages.problem.network().links().stream()
            .flatMapToDouble(
                link ->
                    DoubleStream.concat(
                        DoubleStream.of(link.installedCapacity()),
                        link.modules().stream().mapToDouble(CapacityModule::capacity)));
    double least = sizes.filter(size -> size > 0).min().orElse(1) / run.instance.mostTraffic;
    return run.supply.isDiscrete() ? Math.min(1, least) : Tolerances.PRECISION;
  }

  private double checkSeconds() {
    return Math.max(LEAST_CHECK_SECONDS, run.deadline.part(CHECK_PART));
  }

  private HeadroomPlan cheapest(HeadroomPlan plan) {
    RunResult found =
        stages.solve(
            new Instance(plan.eased(stages)),
            Optional.of(plan.solution()),
            clock.part(CHEAPEST_PART),
            run.settings.gap(),
            heard);
    return take(found, plan);
  }

  private HeadroomPlan nearest(HeadroomPlan plan) {
    Problem eased = plan.eased(stages);
    double cost = HeadroomPlan.verify(stages, eased, plan.solution()).costs().total();
    RunResult found = NearestPlan.search(stages, eased, plan.solution(), cost, 0, heard);
    fewestChanges = found.status() == Status.OPTIMAL;
    stop = fewestChanges || stop != StopReason.GAP ? stop : found.stopReason();
    return take(found, plan);
  }

  private HeadroomPlan take(RunResult found, HeadroomPlan plan) {
    return found
        .design()
        .map(design -> HeadroomPlan.of(stages, design.verified(), plan.asked()))
        .orElse(plan);
  }

  /** A routing for raised ceilings fills links beyond their own without need. */
  private HeadroomPlan forPeople(HeadroomPlan plan) {
    HeadroomPlan tidy = plan;
    for (int p = 0; p < plan.headroom().length; p++) {
      tidy = tidy.rerouted(stages, p, checkSeconds(), true);
    }
    return tidy;
  }

  /** A period that lacks paths has no loads to go by, and is left as it is. */
  private HeadroomPlan spendSpare(HeadroomPlan plan) {
    Problem eased = plan.eased(stages);
    Verification loads = HeadroomPlan.verify(stages, eased, plan.solution());
    double[] need = HeadroomPlan.need(eased, loads);
    double[] asked = plan.asked();
    Arrays.setAll(need, e -> need[e] == 0 ? 0 : need[e] / asked[e / run.instance.graph.links]);
    Design before = plan.solution().design();
    Purchase[] more =
        SpareMoney.spend(
            run.objective, run.supply.toPurchases(before), need, HeadroomPlan.peak(eased, loads));
    Design.Builder after = run.supply.toDesign(more).toBuilder();
    before.metrics().forEach(after::metric);
    return HeadroomPlan.verified(
            stages, new Solution(after.build(), plan.solution().routings()), asked)
        .orElse(plan);
  }

  /** The result, with the loads and costs of all the traffic. */
  private RunResult result(HeadroomPlan plan) {
    Problem problem = stages.problem;
    Map<String, Routing> routings = new LinkedHashMap<>();
    for (Scenario scenario : problem.scenarios()) {
      Optional.ofNullable(plan.solution().routings().get(scenario.name()))
          .ifPresent(routing -> routings.put(scenario.name(), routing));
    }
    Solution solution = new Solution(plan.solution().design(), routings);
    RoutedDesign.Verified verified =
        new RoutedDesign.Verified(solution, HeadroomPlan.verify(stages, problem, solution));
    if (passesBudget(verified)) {
      return RunResult.without(refusal, stop == StopReason.GAP ? StopReason.STALLED : stop, stages);
    }
    Arrays.setAll(bounds, p -> Math.max(bounds[p], plan.headroom()[p]));
    RunResult.Decision decision =
        new RunResult.Decision(
            plan.headroom(), bounds, NearestPlan.changes(run, solution.design()));
    boolean proved =
        fewestChanges
            && !plan.fits()
            && Bisection.isWithin(run.settings.gap(), plan.headroom()[0], bounds[0]);
    return RunResult.ofHeadroom(
        new Finish.Final(verified, needs(verified, plan)),
        decision,
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        stop,
        stages);
  }

  /**
   * The search paid for no routing in a period without headroom, and that alone may be too dear.
   */
  private boolean passesBudget(RoutedDesign.Verified verified) {
    double[] spend =
        run.objective.spend(
            run.supply.toPurchases(verified.solution().design()),
            HeadroomPlan.peak(stages.problem, verified.verification()));
    return IntStream.range(0, periods)
        .anyMatch(
            p -> spend[p] * (1 - Tolerances.PRECISION) > stages.problem.budget(p).orElse(spend[p]));
  }

  /** What does not fit now fits no better with less. Nor do loads that no choice of paths moves. */
  private List<Need> needs(RoutedDesign.Verified verified, HeadroomPlan plan) {
    Set<String> unfit = new HashSet<>();
    if (!run.deadline.passed()) {
      plan.check(stages, stages.problem, checkSeconds()).scenarios().stream()
          .filter(scenario -> scenario.decided() && !scenario.routable())
          .forEach(scenario -> unfit.add(scenario.scenario()));
    }
    double[] bought = Instance.capacities(stages.problem, verified.solution().design());
    return new Needs(
            run.instance,
            verified,
            (scenario, less) ->
                stages.problem.routing() == RoutingKind.ECMP
                    ? IntStream.range(0, less.length).allMatch(e -> less[e] > 0 || bought[e] == 0)
                    : unfit.contains(scenario.original().name()))
        .find();
  }
}
