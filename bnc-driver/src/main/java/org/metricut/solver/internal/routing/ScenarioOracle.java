package org.metricut.solver.internal.routing;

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
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Step;
import org.metricut.oracle.internal.Verdict;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Instance;

/** Asks the oracle about the searched scenarios, and remembers their routings and inequalities. */
public final class ScenarioOracle {
  /** Larger pools cost more to scan than the calls that they save. */
  private static final int POOL_SIZE = 1000;

  /** Each violation found earns a limited check this many further calls. */
  private static final int CALLS_PER_VIOLATION = 3;

  public final Instance instance;
  public final Workers workers;
  public final Pool<Inequality> inequalities = new Pool<>(POOL_SIZE, Inequality::fingerprint);

  private final Effort designEffort;
  private final @Nullable FixedRouting[] routings;
  private final double[][] warmLengths;

  /** The scenarios in the order to try: those that failed last come first. */
  private final IntArrayList order;

  private @Nullable FixedRouting anyRouting;
  private long settledByMemory;

  /** A violated metric inequality, with the step that found it. */
  public record Violation(Case scenario, Metric metric, Inequality inequality, Step step) {}

  /** Whether every scenario fits; if not, the violations found, which may be none. */
  public record Answer(boolean fits, List<Violation> violations) {}

  /** Whole designs get the given effort, which must end with the exact step. */
  public ScenarioOracle(Instance instance, Workers workers, Effort designEffort) {
    this.instance = instance;
    this.workers = workers;
    this.designEffort = designEffort;
    int scenarios = instance.searched.size();
    routings = new FixedRouting[scenarios];
    warmLengths = new double[scenarios][instance.graph.resources];
    order = IntArrayList.toList(IntStream.range(0, scenarios));
  }

  /** Charges work of the calling thread, and ends the run if it is time. */
  public void spend(long work) {
    workers.own().meter().spend(work);
  }

  /** The calls that memory settled. */
  public long settledByMemory() {
    return settledByMemory;
  }

  /** Counts a call that a pooled inequality settled. */
  public void countMemoryHit() {
    settledByMemory++;
  }

  /** Each scenario's last routing. After an answer that fits, they all do. */
  public FixedRouting[] routings() {
    return Arrays.stream(routings).map(Objects::requireNonNull).toArray(FixedRouting[]::new);
  }

  /** Makes these routings the ones to start from. */
  public void remember(FixedRouting[] earlier) {
    System.arraycopy(earlier, 0, routings, 0, routings.length);
  }

  /** A routing from which to start a scenario. */
  public @Nullable FixedRouting startOf(int scenario) {
    return routings[scenario] == null ? anyRouting : routings[scenario];
  }

  /** Gives scenarios without a routing one to start from. */
  public void seed(@Nullable FixedRouting routing) {
    anyRouting = routing;
  }

  /** Pooled inequalities that exclude these link capacities, up to a number. */
  public List<Inequality> recall(double[] capacity, int most) {
    List<Inequality> found = new ArrayList<>();
    int i = inequalities.size();
    while (--i >= 0 && found.size() < most) {
      if (inequalities.get(i).excludes(capacity)) {
        inequalities.touch(i);
        found.add(inequalities.get(i));
      }
    }
    spend((inequalities.size() - i) * (10L + instance.links / 8));
    settledByMemory += found.isEmpty() ? 0 : 1;
    return found;
  }

  /** Whether a design's link capacities carry every scenario, for certain. */
  public boolean carries(double[] capacity) {
    return recall(capacity, 1).isEmpty() && decide(capacity).fits();
  }

  /** The exact answer for a design's link capacities, up to the first violation. */
  public Answer decide(double[] capacity) {
    return check(instance.usable(capacity), designEffort, 1, Integer.MAX_VALUE);
  }

  /**
   * Checks usable capacities, by share and resource, until enough violations are found or enough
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
      // The scheme seldom settles a call, so only the likeliest scenarios get its phases.
      Effort now =
          calls == 0 || effort.rounds() == 0
              ? effort
              : new Effort(0, effort.rounds(), effort.exact());
      while (position < order.size() && batch.size() < size) {
        int s = order.getInt(position++);
        (stillFits(s, usable) ? passed : batch).add(s);
      }
      List<Verdict> verdicts =
          workers.map(batch.size(), (oracle, i) -> decide(oracle, batch.getInt(i), usable, now));
      for (int i = 0; i < batch.size(); i++) {
        Verdict verdict = verdicts.get(i);
        fits &= verdict.fits();
        (verdict.metric() == null ? passed : failed).add(batch.getInt(i));
        keep(batch.getInt(i), verdict, violations);
      }
      calls += batch.size();
    }
    fits &= position == order.size();
    // Scenarios not reached come before those that passed, so that limited calls get round to all.
    failed.addAll(order.subList(position, order.size()));
    order.clear();
    order.addAll(failed);
    order.addAll(passed);
    return new Answer(fits, violations);
  }

  /**
   * What shows that a scenario does not fit. It is from the exact step, whose lengths are plainest.
   */
  public Optional<Violation> violationOf(Case scenario, double[] capacity) {
    double[] usable = instance.byResource(capacity, scenario.share());
    Verdict verdict =
        workers
            .own()
            .decide(
                scenario.traffic(),
                usable,
                anyRouting,
                new double[usable.length],
                new Effort(0, 0, true));
    return violation(scenario, verdict);
  }

  private Optional<Violation> violation(Case scenario, Verdict verdict) {
    return Optional.ofNullable(verdict.metric())
        .map(
            metric ->
                new Violation(
                    scenario,
                    metric,
                    Inequality.of(instance.graph, metric, scenario),
                    verdict.step()));
  }

  /** Batches grow while scenarios pass, so that threads idle little and waste little. */
  private int batchSize(int callsSoFar, int violationsWanted, int callsLeft) {
    int threads = workers.count();
    return threads == 1
        ? 1
        : Math.max(threads, Math.min(callsLeft, Math.max(violationsWanted, callsSoFar / 2)));
  }

  private boolean stillFits(int s, double[][] usable) {
    Case scenario = instance.searched.get(s);
    FixedRouting routing = routings[s];
    boolean fits =
        routing != null && routing.fits(scenario.traffic(), usable[scenario.shareClass()]);
    settledByMemory += fits ? 1 : 0;
    spend(instance.graph.resources);
    return fits;
  }

  private Verdict decide(RoutabilityOracle oracle, int s, double[][] usable, Effort effort) {
    Case scenario = instance.searched.get(s);
    return oracle.decide(
        scenario.traffic(), usable[scenario.shareClass()], startOf(s), warmLengths[s], effort);
  }

  private void keep(int s, Verdict verdict, List<Violation> violations) {
    routings[s] = verdict.routing();
    violation(instance.searched.get(s), verdict)
        .ifPresent(
            violation -> {
              inequalities.add(violation.inequality());
              violations.add(violation);
            });
  }
}
