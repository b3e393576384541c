package org.metricut.verify;

import static org.metricut.model.internal.Numbers.plain;
import static org.metricut.model.internal.Numbers.rounded;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Message;

/**
 * Adds up a solution's own routing and cost, and tests them against every rule of the problem.
 *
 * <p>Each tolerance is a fraction of the value compared, so no verdict depends on units. Paths of
 * demands that a scenario does not carry, and routings of scenarios that the problem does not have,
 * are ignored. Under {@link RoutingKind#ECMP} all routings are: the loads are worked out from the
 * metrics. Under {@link Protection#DEDICATED} a demand loads both its paths.
 */
public final class Verifier {
  /** One part in a million. */
  public static final double DEFAULT_TOLERANCE = 1e-6;

  private Verifier() {}

  /** Verifies to one part in a million. */
  public static Verification verify(Problem problem, Solution solution) {
    return verify(problem, solution, DEFAULT_TOLERANCE);
  }

  /**
   * Verifies a solution.
   *
   * @param tolerance the fraction, in [0, 1), by which a link may be overloaded or a demand fall
   *     short
   */
  public static Verification verify(Problem problem, Solution solution, double tolerance) {
    return verify(problem, solution, tolerance, 1);
  }

  /**
   * The same, with the scenarios spread over threads. The result does not depend on their number.
   */
  public static Verification verify(
      Problem problem, Solution solution, double tolerance, int threads) {
    if (threads < 1) {
      throw new InputException("the number of threads must be at least 1, but is " + threads);
    }
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new InputException(
          "the tolerance must be at least 0 and below 1, but is " + plain(tolerance));
    }
    Faults faults = new Faults();
    Installation installation = new Installation(problem, solution.design(), tolerance, faults);
    Function<Faults, RoutingRule> rules = rules(problem, solution, installation, tolerance, faults);
    double[][] loads = new double[problem.scenarios().size()][];
    int[] nextHops = new int[loads.length];
    // The caller takes part, and the slices' faults come back in order.
    int slices = Math.min(loads.length, threads);
    IntUnaryOperator first = slice -> (int) ((long) slice * loads.length / slices);
    IntStream.range(0, slices)
        .parallel()
        .mapToObj(
            slice ->
                checkScenarios(
                    problem,
                    rules,
                    installation,
                    tolerance,
                    first.applyAsInt(slice),
                    first.applyAsInt(slice + 1),
                    loads,
                    nextHops))
        .toList()
        .forEach(faults::addAll);
    double[] peaks = new double[problem.network().links().size()];
    double[][] periodPeaks = new double[Math.max(1, problem.periods().size())][peaks.length];
    for (int s = 0; s < loads.length; s++) {
      double[] inPeriod = periodPeaks[problem.scenarios().get(s).period()];
      for (int e = 0; e < peaks.length; e++) {
        peaks[e] = Math.max(peaks[e], loads[s][e]);
        inPeriod[e] = Math.max(inPeriod[e], loads[s][e]);
      }
    }
    installation.checkCommitments(periodPeaks, tolerance, faults);
    Bill bill = installation.bill(periodPeaks);
    if (!Double.isFinite(bill.total())) {
      faults.add(() -> "the cost is too large to add up");
    }
    return new Verification(
        faults.toList(), bill, loads, peaks, IntStream.of(nextHops).max().orElse(0));
  }

  /**
   * The budgets and orders that a design breaks however it is routed, one sentence each. Routing
   * costs are not counted.
   */
  public static List<String> breaches(Problem problem, Design design) {
    Faults breaches = new Faults();
    double[][] noLoads =
        new double[Math.max(1, problem.periods().size())][problem.network().links().size()];
    new Installation(problem, design, DEFAULT_TOLERANCE, new Faults())
        .checkCommitments(noLoads, DEFAULT_TOLERANCE, breaches);
    return Message.strings(breaches.toList());
  }

  /** Makes the problem's routing rule for each list of faults that it is given. */
  private static Function<Faults, RoutingRule> rules(
      Problem problem,
      Solution solution,
      Installation installation,
      double tolerance,
      Faults faults) {
    return switch (problem.routing()) {
      case SPLITTABLE ->
          pathRules(problem, solution, new SplittableRule(tolerance), tolerance, faults);
      case INTEGER -> pathRules(problem, solution, new IntegerRule(tolerance), tolerance, faults);
      case SINGLE_PATH -> pathRules(problem, solution, new SinglePathRule(), tolerance, faults);
      case ECMP -> {
        int[] metrics = ShortestPathRule.metrics(problem, solution.design(), faults);
        yield own -> new ShortestPathRule(problem, metrics, installation, own);
      }
    };
  }

  /** The same where the solution lists paths. What protection asks of them is tested here, once. */
  private static Function<Faults, RoutingRule> pathRules(
      Problem problem, Solution solution, SplitRule split, double tolerance, Faults faults) {
    Function<Faults, RoutingRule> paths =
        own -> new LoadAdder(problem, solution, split, tolerance, own);
    return switch (problem.protection()) {
      case REROUTE -> paths;
      case SHARED -> {
        SharedProtection.check(problem, solution, split, tolerance, faults);
        yield paths;
      }
      case DEDICATED -> {
        DedicatedProtection pairs = new DedicatedProtection(problem, solution, tolerance, faults);
        yield paths.andThen(
            inUse ->
                scenario -> {
                  // The paths in use must be sound, but those reserved make the load.
                  inUse.loads(scenario);
                  return pairs.loads(scenario);
                });
      }
    };
  }

  /** Fills in the loads and next hops of some scenarios, and returns their faults. */
  private static Faults checkScenarios(
      Problem problem,
      Function<Faults, RoutingRule> rules,
      Installation installation,
      double tolerance,
      int from,
      int to,
      double[][] loads,
      int[] nextHops) {
    Faults faults = new Faults();
    RoutingRule rule = rules.apply(faults);
    List<Link> links = problem.network().links();
    for (int s = from; s < to; s++) {
      Scenario scenario = problem.scenarios().get(s);
      loads[s] = rule.loads(scenario);
      nextHops[s] = rule.nextHops();
      for (int e = 0; e < links.size(); e++) {
        Link link = links.get(e);
        double load = loads[s][e];
        double usable = scenario.share() * installation.capacity(scenario.period())[e];

        if (!(load - usable <= tolerance * usable)) {
          faults.add(
              () ->
                  "link %s carries %s in scenario %s, but its usable capacity is %s"
                      .formatted(link.id(), rounded(load), scenario.name(), rounded(usable)));
        }
      }
    }
    return faults;
  }
}
