package org.metricut.solver.internal.routing.ecmp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Reachability;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * The search for designs under shortest-path routing, in steps that a run puts in order.
 *
 * <p>Once the links in service and their metrics are set, the loads follow, and so do the cheapest
 * purchases. So the search is over settings alone. Each step may throw {@link Meter.Stopped}.
 */
public final class EcmpDesigns implements AutoCloseable {
  private final AnnealingContext context;
  private final Objective objective;
  private final Incumbent incumbent;
  private final Covering covering;
  private final SearchSpace given;
  private final RoutedSetting routed;
  private final Offering offering;
  private final Enumeration enumeration;

  /**
   * Routes with every candidate open.
   *
   * @param objectives makes another like the objective, for each thread
   */
  public EcmpDesigns(
      Objective objective,
      Supplier<Objective> objectives,
      Incumbent incumbent,
      Deadline deadline,
      SolverSettings settings) {
    this.objective = objective;
    this.incumbent = incumbent;
    Problem problem = objective.instance().problem;
    EcmpInstance instance = new EcmpInstance(problem);
    ParallelLoop threads =
        new ParallelLoop(AnnealingContext.usefulThreads(instance, settings.threads()));
    context =
        new AnnealingContext(
            instance,
            () -> new CostGoal(instance.arcs, objectives.get()),
            threads,
            new WorkMeter(threads.threads(), deadline::passed),
            deadline,
            new SplittableRandom(settings.seed()));
    given = SearchSpace.toBuild(problem);
    routed = context.route(given.allOpen(), 0);
    covering = new Covering(objective, deadline, routed.meter);
    offering =
        new Offering(
            routed,
            given,
            covering,
            incumbent,
            deadline,
            settings.nodeLimit().orElse(Long.MAX_VALUE));
    enumeration = new Enumeration(routed, given, offering, incumbent, deadline);
  }

  /** What may change while the metrics stay as they are. */
  public SearchSpace givenMetrics() {
    return given;
  }

  /** Demands that nothing can connect. Ask first, while every candidate is open. */
  public Optional<Infeasibility> cutOff() {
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
  public Optional<Infeasibility> leftOut() {
    Problem problem = context.instance().problem;
    return IntStream.range(0, problem.scenarios().size())
        .filter(
            s -> routed.loads().stranded(s) > 0 && !routed.routing().stranded(s, true).isEmpty())
        .<Infeasibility>mapToObj(s -> Overloads.stranded(problem, routed.routing(), s))
        .findFirst();
  }

  /** Offers a cheap design for a setting, and returns what any for that setting costs at least. */
  public double consider(MetricSetting setting, String origin) {
    routed.moveTo(setting);
    return offering.briefly(origin);
  }

  /** The same, after offering an earlier design's purchases, which a brief MIP may not match. */
  public void consider(MetricSetting setting, Design earlier) {
    routed.moveTo(setting);
    covering
        .with(objective.supply().toPurchases(earlier), routed)
        .ifPresent(design -> incumbent.offer(design, "start"));
    offering.briefly("start");
  }

  /** How many times a MIP has priced a setting. */
  public int mips() {
    return covering.mips;
  }

  /** Roughly the work of {@link #enumerate}. */
  public double workToEnumerate() {
    double each = 500.0 * objective.instance().links + routed.routing().workToBuild() / 2.0;
    return (each + (double) covering.usualWork()) * choices();
  }

  /** The ways to open candidates: each in any period, or never. */
  public double choices() {
    return Math.pow(routed.periods + 1, given.candidates());
  }

  /** See {@link Enumeration#run}. */
  public double enumerate(long nodes, double gap, DoubleConsumer onBound) {
    return enumeration.run(nodes, gap, onBound);
  }

  /**
   * Purchases with the best design's metrics, if their loads fit. It may throw {@link
   * Meter.Stopped}.
   */
  public Optional<RoutedDesign> routed(Purchase[] purchases) {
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
  public Optional<Design> bestUnder(Objective other) {
    routed.moveTo(best().orElseThrow());
    return new Covering(other, context.deadline(), routed.meter)
        .of(routed, Double.POSITIVE_INFINITY)
        .design()
        .map(design -> other.supply().toDesign(design.purchases));
  }

  /** Whether a scenario is shown not to fit capacities that take links out of the best setting. */
  public boolean refutes(int scenario, double[] capacity) {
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

  /** Why {@link #enumerate} found that there is no design. */
  public Infeasibility whyNone() {
    Optional<FirstShortage> shortage =
        Optional.of(objective.supply())
            .filter(supply -> !supply.isSeparable())
            .map(supply -> new FirstShortage(supply, covering));
    shortage.ifPresent(first -> enumeration.visitAll(() -> first.consider(routed)));
    routed.moveTo(offering.nearest.setting());
    return shortage
        .flatMap(first -> first.explain(objective.instance().problem))
        .orElseGet(() -> Overloads.unbuildable(routed, objective.supply()));
  }

  /** Anneals from the best setting so far, until it stalls or time is up, and says which. */
  public StopReason anneal(SearchSpace space, String origin) {
    SettingSearch search =
        new SettingSearch(context, space, context.route(offering.nearest.setting(), 0));
    Offers offers = new Offers(search, origin);
    while (!incumbent.isProved() && !search.hasStalled() && !search.isOutOfTime()) {
      offers.after(() -> search.round(true, offers::nowAndThen));
    }
    return search.isOutOfTime() ? StopReason.TIME_LIMIT : StopReason.STALLED;
  }

  /**
   * Anneals the candidates under the given metrics, for a start.
   *
   * @param work no round but the first starts if it would go beyond this
   * @param seconds after which it ends in any case
   */
  public void annealBriefly(double work, double seconds, String origin) {
    Deadline deadline = context.deadline();
    double until = deadline.secondsLeft() - seconds;
    SettingSearch search =
        new SettingSearch(context, given, context.route(offering.nearest.setting(), 0));
    Offers offers = new Offers(search, origin);
    BooleanSupplier proceed = () -> offers.nowAndThen() && deadline.secondsLeft() > until;
    do {
      offers.after(() -> search.round(false, proceed));
    } while (proceed.getAsBoolean()
        && !search.hasStalled()
        && (double) (search.spent() + search.nextRound()) <= work);
  }

  /** Passes a search's best settings on to the incumbent. */
  private final class Offers {
    /** Each offer routes afresh, and is followed by this many times its work of searching. */
    private static final int PAUSE = 30;

    private final SettingSearch search;
    private final String origin;
    private Scored offered;
    private long next;

    Offers(SettingSearch search, String origin) {
      this.search = search;
      this.origin = origin;
      offered = search.best();
    }

    /** Runs a round and offers its best, even if it is stopped. */
    void after(Runnable round) {
      try {
        round.run();
        now();
      } catch (Meter.Stopped stopped) {
        context.deadline().grace(IdleChanges.GRACE);
        now();
        throw stopped;
      }
    }

    /** Says whether the search should go on. */
    boolean nowAndThen() {
      if (search.spent() >= next && search.best().score().beats(offered.score(), Score.ROUNDING)) {
        long before = routed.meter.work();
        now();
        next = search.spent() + PAUSE * (routed.meter.work() - before);
      }
      incumbent.report();
      return !incumbent.isProved();
    }

    private void now() {
      if (!search.best().equals(offered)) {
        double before = incumbent.cost();
        consider(search.best().setting(), origin);
        // At the same cost, the search's best has fewer changes.
        if (incumbent.cost() == before) {
          takeIfNoDearer(routed);
        }
        offered = search.best();
      }
    }
  }

  /** The setting of the best design. */
  public Optional<MetricSetting> best() {
    return incumbent.best().map(design -> ((EcmpWitness) design.witness).setting());
  }

  /** Whether one of its designs has today's metrics on every link. */
  public static boolean keepsMetrics(RoutedDesign design, Problem problem) {
    return Arrays.equals(
        ((EcmpWitness) design.witness).setting().metric,
        MetricSetting.of(problem, Design.EMPTY).metric);
  }

  /** Undoes each change of a metric in the best design that saves nothing. It does not throw. */
  public void undoIdleChanges(SearchSpace space) {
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

  @Override
  public void close() {
    context.threads().close();
  }
}
