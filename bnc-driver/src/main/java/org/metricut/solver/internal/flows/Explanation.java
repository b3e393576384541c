package org.metricut.solver.internal.flows;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.Equipment;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.PathRule;
import org.metricut.model.internal.Reachability;
import org.metricut.model.internal.Tunnelling;
import org.metricut.oracle.internal.Metric;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;

/** Why traffic does not fit, in a planner's words. It offers no remedy, as none has been tried. */
public record Explanation(
    Optional<String> scenario,
    List<String> demandsCutOff,
    Map<String, Double> links,
    double traffic,
    double capacity,
    String message)
    implements Infeasibility {

  /** A message lists no more names than this, so that it stays readable. */
  public static final int NAMES_SHOWN = 10;

  private static final String PERIOD = "@period:";

  /** The traffic fits, but no design meets the side constraints, orders and budgets. */
  public static Explanation sideConstraints(Problem problem, Set<String> lazyNames) {
    return inWords("No design that carries the traffic meets " + rules(problem, lazyNames) + ".");
  }

  /** Words that name those rules as a condition; none if there are none. */
  public static String within(Problem problem, Set<String> lazyNames) {
    String rules = rules(problem, lazyNames);
    return rules.isEmpty() ? "" : " within " + rules;
  }

  private static String rules(Problem problem, Set<String> lazyNames) {
    Stream<String> known = problem.constraints().stream().map(SideConstraint::name);
    String names = some(Stream.concat(known, lazyNames.stream()).toList());
    return Stream.of(
            names.isEmpty() ? "" : "the side constraints (" + names + ")",
            problem.orders().isEmpty() ? "" : "the orders",
            problem.hasBudgets() ? "the budgets" : "")
        .filter(rule -> !rule.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  /**
   * An exact search of all paths found no routing: in any design, or (given) in the one being
   * checked.
   *
   * @param rules of the routing, such as "in whole routing units"
   */
  public static Explanation exhausted(String rules, boolean given) {
    return inWords(
        "%s the traffic %s, as an exact search of all paths shows."
            .formatted(given ? "These capacities cannot carry" : "No design can carry", rules));
  }

  private static Explanation inWords(String message) {
    return new Explanation(Optional.empty(), List.of(), Map.of(), 0, 0, message);
  }

  /** Some demands of a scenario cannot be routed, for the reason that the message gives. */
  public static Explanation ofDemands(Scenario scenario, List<Demand> demands, String message) {
    List<String> ids = demands.stream().map(Demand::id).toList();
    double traffic = demands.stream().mapToDouble(Demand::volume).sum();
    return new Explanation(Optional.of(scenario.name()), ids, Map.of(), traffic, 0, message);
  }

  /** A demand as a message names it. */
  public static String withEnds(Demand demand) {
    return demand.id() + " (" + demand.source() + " to " + demand.target() + ")";
  }

  /** Demands have no path: in any design, or (given) in the one being checked. */
  public static Explanation cutOff(
      Problem problem, Scenario scenario, List<Demand> demands, boolean given) {
    return cutOff(problem, problem.network(), scenario, demands, given);
  }

  /** The same, given the links that could carry them. */
  public static Explanation cutOff(
      Problem problem, Network network, Scenario scenario, List<Demand> demands, boolean given) {
    List<String> named =
        demands.stream().limit(NAMES_SHOWN + 1).map(Explanation::withEnds).toList();
    Optional<Set<PathRule>> blamed = blame(problem, network, scenario, demands);
    String message =
        "%s, %s no allowed path%s: %s.%s"
            .formatted(
                where(scenario),
                demands.size() == 1 ? "1 demand has" : demands.size() + " demands have",
                given ? "" : ", whatever is built",
                some(named),
                blamed.map(rules -> " That is due to " + PathRules.named(rules) + ".").orElse(""));
    return ofDemands(scenario, demands, message + beyondReach(problem, network, scenario, demands));
  }

  /** A sentence on the first demand with a limit that no path meets; empty if there is none. */
  public static String beyondReach(
      Problem problem, Network network, Scenario scenario, List<Demand> demands) {
    Reachability paths = new Reachability(network, problem.model());
    for (Demand demand : demands.subList(0, Math.min(demands.size(), NAMES_SHOWN))) {
      for (PathMeasure measure : PathMeasure.ALL) {
        double least = paths.least(demand, measure, scenario);
        if (least > measure.most(demand) && Double.isFinite(least)) {
          return " The shortest %s for %s is %s %s, but its %s is %s."
              .formatted(
                  measure == PathMeasure.KM ? "path" : measure.noun,
                  demand.id(),
                  Numbers.rounded(least),
                  measure.unit,
                  measure.column(demand),
                  Numbers.rounded(measure.limit(demand).orElseThrow()));
        }
      }
    }
    return "";
  }

  /** The rules without which some of the demands that nothing can connect would have a path. */
  private static Optional<Set<PathRule>> blame(
      Problem problem, Network network, Scenario scenario, List<Demand> demands) {
    Set<Demand> named = new HashSet<>(demands);
    ToLongFunction<Set<PathRule>> lost =
        waived ->
            new Reachability(network, problem.model(), waived)
                .cutOff(scenario).stream().filter(named::contains).count();
    return PathRules.blame(
        problem, waived -> lost.applyAsLong(waived) < lost.applyAsLong(Set.of()));
  }

  /** The traffic fits the links, but some nodes cannot have the ports for that. */
  public static Explanation ports(Equipment equipment, Scenario scenario, List<String> nodes) {
    boolean slots =
        !equipment.cards().isEmpty() && nodes.stream().anyMatch(equipment.slots()::containsKey);
    String message =
        "%s, the traffic needs more ports than the %s at %s can give."
            .formatted(where(scenario), slots ? "slots and free ports" : "free ports", some(nodes));
    return new Explanation(Optional.of(scenario.name()), List.of(), Map.of(), 0, 0, message);
  }

  /** Links are too small together: at their largest, or (given) in the design being checked. */
  public static Explanation tooSmall(
      Instance instance, CompiledScenario scenario, Metric metric, double[] usable, boolean given) {
    double unit = Arrays.stream(metric.length).max().orElse(1);
    Map<String, Double> weights = new LinkedHashMap<>();
    for (int r = 0; r < usable.length; r++) {
      if (metric.length[r] > 0) {
        weights.merge(
            instance.link(instance.graph.link(r)).id(), metric.length[r] / unit, Double::sum);
      }
    }
    double traffic = metric.traffic / unit;
    double capacity = metric.capacity(usable) / unit;
    boolean plain = weights.values().stream().allMatch(weight -> weight == 1);
    List<String> named =
        weights.entrySet().stream()
            .map(link -> link.getKey() + (plain ? "" : " × " + Numbers.rounded(link.getValue())))
            .toList();
    String message =
        "%s, %s too small: %s%s must cross %s, and %s usable capacity is %s%s."
                .formatted(
                    where(scenario.original()),
                    weights.size() == 1
                        ? "link " + some(named) + " is"
                        : "the links " + some(named) + " together are",
                    plain ? "traffic of " : "weighted traffic of ",
                    Numbers.rounded(traffic),
                    weights.size() == 1 ? "it" : "them",
                    weights.size() == 1 ? "its" : plain ? "their" : "their weighted",
                    given ? "" : "at most ",
                    Numbers.rounded(capacity))
            + beyondFlows(instance.problem);
    return new Explanation(
        Optional.of(scenario.original().name()),
        List.of(),
        Collections.unmodifiableMap(weights),
        traffic,
        capacity,
        message);
  }

  private static String beyondFlows(Problem problem) {
    return (problem.protection() == Protection.DEDICATED
            ? " The traffic counts once on its working path and once on its backup."
            : "")
        + (Tunnelling.restricts(problem)
            ? " That is what split flows need; tunnels may need more."
            : "");
  }

  /** The same reason, with some sentences before its message. */
  public Explanation after(String lead) {
    return new Explanation(scenario, demandsCutOff, links, traffic, capacity, lead + message);
  }

  /** The same reason, with some sentences after its message. */
  public Explanation before(String more) {
    return new Explanation(scenario, demandsCutOff, links, traffic, capacity, message + more);
  }

  /** The start of a sentence about a scenario. */
  public static String where(Scenario scenario) {
    int mark = scenario.name().lastIndexOf(PERIOD);
    String state = mark < 0 ? scenario.name() : scenario.name().substring(0, mark);
    String words = state.equals(Scenario.NORMAL) ? "normal operation" : "scenario " + state;
    return mark < 0
        ? "In " + words
        : "In period " + scenario.name().substring(mark + PERIOD.length()) + ", in " + words;
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)))
        + (names.size() > NAMES_SHOWN ? " and more" : "");
  }
}
