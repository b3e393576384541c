package org.metricut.solver.internal.flows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Effort;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.OracleAnswer;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Step;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.strategy.OracleStrategy;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Decides whether splittable flows fit given capacities in all searched scenarios.
 *
 * <p>It spreads the scenarios over the threads in fixed batches, so that timing changes no result.
 * Between calls it keeps only what makes the next one quicker: each scenario's last routing and
 * lengths, and the order in which to try the scenarios.
 */
public final class SplittableOracle {
  /** Each violation found earns a limited check this many further calls, as more are likely. */
  private static final int CALLS_PER_VIOLATION = 3;

  private final Instance instance;
  private final FlowOracles oracles;
  private final InequalityPool pool;
  private final WorkMeter work;
  private final OracleStrategy strategy;
  private final @Nullable FixedRouting[] routings;
  private final double[][] warmLengths;

  /** The scenarios in the order to try: those that failed last come first. */
  private final IntArrayList order;

  private @Nullable FixedRouting anyRouting;
  private long stillFitted;

  /** A violated metric inequality, with the step that found it. */
  public record Violation(
      CompiledScenario scenario, Metric metric, Inequality inequality, Step step) {}

  /**
   * Flows that fit, or else the violations found. With neither, the question is still open.
   *
   * @param complete whether every scenario was judged
   */
  public record Answer(
      Optional<SplittableFlows> flows, List<Violation> violations, boolean complete) {
    /** The inequalities of the violations. */
    public List<Inequality> cuts() {
      return violations.stream().map(Violation::inequality).toList();
    }
  }

  /** Starts without routings. Each violated inequality goes into the pool. */
  public SplittableOracle(
      Instance instance,
      FlowOracles oracles,
      InequalityPool pool,
      WorkMeter work,
      OracleStrategy strategy) {
    this.instance = instance;
    this.oracles = oracles;
    this.pool = pool;
    this.work = work;
    this.strategy = strategy;
    int scenarios = instance.searched.size();
    routings = new FixedRouting[scenarios];
    warmLengths = new double[scenarios][instance.graph.resources];
    order = IntArrayList.toList(IntStream.range(0, scenarios));
  }

  /** How often a scenario's last routing still fitted. */
  public long stillFitted() {
    return stillFitted;
  }

  /** Makes these flows the ones that the next call starts from. */
  public void startFrom(SplittableFlows flows) {
    Arrays.setAll(routings, flows::of);
  }

  /** Routes the first scenario roughly, as a start for each that has no routing of its own. */
  public void warmUp(double[] capacity) {
    CompiledScenario first = instance.scenarios.get(0);
    double[] usable = instance.usable(capacity, first);
    anyRouting = oracles.own().route(first.traffic(), usable, null);
  }

  /** A routing from which to start a searched scenario. */
  public @Nullable FixedRouting startOf(int searched) {
    return routings[searched] == null ? anyRouting : routings[searched];
  }

  /** The exact answer for a design's link capacities, up to the first violation. */
  public Answer decide(double[] capacity) {
    return check(instance.usable(capacity), strategy.design(), 1, Integer.MAX_VALUE);
  }

  /** The same with every violation. */
  public Answer decideAll(double[] capacity) {
    return check(
        instance.usable(capacity), strategy.design(), Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** What a quick look can tell of a design's link capacities, up to a number of violations. */
  public Answer decideQuickly(double[] capacity, int violations) {
    return check(instance.usable(capacity), strategy.quick(), violations, Integer.MAX_VALUE);
  }

  /** Whether one scenario is quickly shown not to fit. */
  public boolean refutes(
      CompiledScenario scenario, double[] capacity, @Nullable FixedRouting start) {
    return ask(scenario, capacity, start, strategy.quick()).metric() != null;
  }

  private OracleAnswer ask(
      CompiledScenario scenario, double[] capacity, @Nullable FixedRouting start, Effort effort) {
    double[] usable = instance.usable(capacity, scenario);
    return oracles
        .own()
        .decide(scenario.traffic(), usable, start, new double[usable.length], effort);
  }

  /** The last routings, if every scenario has one. They need not fit anything. */
  Optional<SplittableFlows> lastFlows() {
    return Arrays.stream(routings).allMatch(Objects::nonNull)
        ? Optional.of(flows())
        : Optional.empty();
  }

  /**
   * Checks usable capacities, by ceiling and resource, until enough violations are found or enough
   * scenarios tried.
   */
  public Answer check(double[][] usable, Effort effort, int enoughViolations, int enoughCalls) {
    List<Violation> violations = new ArrayList<>();
    IntArrayList failed = new IntArrayList();
    IntArrayList passed = new IntArrayList();
    boolean fits = true;
    int position = 0;
    for (int calls = 0;
        position < order.size()
            && violations.size() < enoughViolations
            && calls - CALLS_PER_VIOLATION * violations.size() < enoughCalls; ) {
      IntArrayList batch = new IntArrayList();
      int size =
          batchSize(
              calls,
              enoughViolations - violations.size(),
              enoughCalls - (calls - CALLS_PER_VIOLATION * violations.size()));
      while (position < order.size() && batch.size() < size) {
        int s = order.getInt(position++);
        boolean settled =
            stillFits(s, usable, effort.overload())
                || (!passed.isEmpty() && borrows(s, passed.topInt(), usable, effort.overload()));
        (settled ? passed : batch).add(s);
        fits &= !settled || effort.overload() == 0 || fits(s, usable, 0);
      }
      FixedRouting settled =
          passed.isEmpty() || effort.overload() == 0 ? null : routings[passed.topInt()];
      List<OracleAnswer> answers =
          oracles.map(
              batch.size(),
              (oracle, i) -> decide(oracle, batch.getInt(i), usable, effort, settled));
      for (int i = 0; i < batch.size(); i++) {
        OracleAnswer answer = answers.get(i);
        fits &= answer.fits();
        (answer.metric() == null ? passed : failed).add(batch.getInt(i));
        keep(batch.getInt(i), answer, violations);
      }
      calls += batch.size();
      work.mayPause();
    }
    boolean complete = position == order.size();
    // Scenarios not reached come before those that passed, so that limited calls get round to all.
    failed.addAll(order.subList(position, order.size()));
    order.clear();
    order.addAll(failed);
    order.addAll(passed);
    return new Answer(
        fits && complete ? Optional.of(flows()) : Optional.empty(), violations, complete);
  }

  /**
   * What shows that a scenario does not fit. It is from the exact step, whose lengths are plainest.
   */
  Optional<Violation> violationOf(CompiledScenario scenario, double[] capacity) {
    return violation(scenario, ask(scenario, capacity, anyRouting, Effort.EXACT));
  }

  private Optional<Violation> violation(CompiledScenario scenario, OracleAnswer answer) {
    Metric metric = answer.metric();
    if (metric == null) {
      return Optional.empty();
    }
    Inequality inequality = Inequality.of(instance.graph, metric, scenario);
    return Optional.of(new Violation(scenario, metric, inequality, answer.step()));
  }

  private SplittableFlows flows() {
    return new SplittableFlows(
        instance,
        Arrays.stream(routings).map(Objects::requireNonNull).toArray(FixedRouting[]::new));
  }

  /** Batches grow while scenarios pass, so that threads idle little and waste little. */
  private int batchSize(int callsSoFar, int violationsWanted, int callsLeft) {
    int threads = oracles.count();
    return threads == 1
        ? 1
        : Math.max(threads, Math.min(callsLeft, Math.max(violationsWanted, callsSoFar / 2)));
  }

  private boolean stillFits(int s, double[][] usable, double overload) {
    boolean fits = fits(s, usable, overload);
    stillFitted += fits ? 1 : 0;
    work.spend(instance.graph.resources);
    return fits;
  }

  /** Where a failed link has nothing on it anyway, another scenario's routing may do. */
  private boolean borrows(int s, int lender, double[][] usable, double overload) {
    CompiledScenario scenario = instance.searched.get(s);
    double[] room = usable[scenario.ceilingIndex()];
    Optional<FixedRouting> lent =
        Optional.ofNullable(routings[lender])
            .flatMap(routing -> routing.lentTo(scenario.traffic(), instance.graph))
            .filter(routing -> routing.fitsWithin(scenario.traffic(), room, overload));
    lent.ifPresent(routing -> routings[s] = routing);
    stillFitted += lent.isPresent() ? 1 : 0;
    return lent.isPresent();
  }

  private boolean fits(int s, double[][] usable, double overload) {
    CompiledScenario scenario = instance.searched.get(s);
    FixedRouting routing = routings[s];
    return routing != null
        && routing.fitsWithin(scenario.traffic(), usable[scenario.ceilingIndex()], overload);
  }

  private OracleAnswer decide(
      RoutabilityOracle oracle,
      int s,
      double[][] usable,
      Effort effort,
      @Nullable FixedRouting settled) {
    CompiledScenario scenario = instance.searched.get(s);
    FixedRouting own = startOf(s);
    double[] room = usable[scenario.ceilingIndex()];
    boolean stale =
        settled != null && own != null && own.congestion(room) > strategy.staleCongestion();
    return oracle.decide(scenario.traffic(), room, stale ? settled : own, warmLengths[s], effort);
  }

  private void keep(int s, OracleAnswer answer, List<Violation> violations) {
    routings[s] = answer.routing();
    Optional<Violation> found = violation(instance.searched.get(s), answer);
    found.ifPresent(violation -> pool.items.add(violation.inequality()));
    found.ifPresent(violations::add);
  }
}
