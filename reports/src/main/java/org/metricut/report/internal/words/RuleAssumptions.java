package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.Equipment;
import org.metricut.model.ExitGroup;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficClass;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Variant;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.result.PosedProblem;

/** The periods, classes and operator's rules that a problem uses, in words. */
final class RuleAssumptions {
  private static final int MOST_NAMES = 5;

  private RuleAssumptions() {}

  /** The topics that say more about the traffic. */
  static Map<String, String> onTraffic(PosedProblem posed) {
    Map<String, String> topics = new LinkedHashMap<>();
    topics.put("Periods", periods(posed.problem()));
    topics.put("Growth", growth(posed));
    String exits = exits(posed.problem().network());
    topics.put(
        "Exits", exits.isEmpty() ? "" : exits + "; what leaves at its own site is not counted");
    topics.values().removeIf(String::isEmpty);
    return topics;
  }

  /** The topics that limit paths and purchases. */
  static Map<String, String> onNetwork(Problem problem) {
    Map<String, String> topics = new LinkedHashMap<>();
    topics.put("Transit", transit(problem.network()));
    topics.put("Lengths", limits(problem, PathMeasure.KM));
    topics.put("Latency", limits(problem, PathMeasure.MS));
    topics.put(
        "Bundles",
        problem.uniformBundles()
            ? "each link has members of one speed; today's may be retired for another speed"
            : "");
    topics.put("Ports", ports(problem.network().equipment()));
    topics.values().removeIf(String::isEmpty);
    return topics;
  }

  /** Empty if all traffic must survive, or nothing fails. */
  static String protection(Problem problem) {
    List<String> shares = new ArrayList<>();
    for (TrafficClass kind : problem.network().classes()) {
      if (kind.protectedShare() < 1) {
        shares.add(
            (kind.protectedShare() == 0 ? "none" : percent(kind.protectedShare()))
                + " of "
                + kind.name());
      }
    }
    boolean byClass = !shares.isEmpty();
    DoubleSummaryStatistics own =
        demands(problem)
            .flatMapToDouble(demand -> demand.protectedShare().stream())
            .filter(share -> byClass || share < 1)
            .summaryStatistics();
    if (own.getCount() > 0) {
      shares.add(
          own.getMax() == 0
              ? "none of the demands marked as unprotected"
              : range(own)
                  + " of the demands with a share of their own"
                  + (byClass ? ", whatever their class" : ""));
    }
    return shares.isEmpty() || problem.scenarios().stream().allMatch(Scenario::isNormal)
        ? ""
        : "a failure must leave room for %s, and for all other traffic"
            .formatted(String.join(", ", shares));
  }

  private static String periods(Problem problem) {
    int count = problem.periods().size();
    if (count < 2) {
      return "";
    }
    return "%s, and what is bought stays; spending is %s"
        .formatted(
            count,
            problem.discount() == 0
                ? "not discounted"
                : "discounted by " + percent(problem.discount()) + " a period after the first");
  }

  private static String growth(PosedProblem posed) {
    Problem problem = posed.problem();
    OptionalDouble usual = Variant.periodGrowth(problem);
    List<String> rates = new ArrayList<>();
    for (TrafficClass kind : problem.network().classes()) {
      kind.growth().ifPresent(rate -> rates.add(kind.name() + " " + percent(rate)));
    }
    DoubleSummaryStatistics own =
        demands(problem).flatMapToDouble(demand -> demand.growth().stream()).summaryStatistics();
    String whose =
        own.getCount() == 0 ? "classes'" : rates.isEmpty() ? "demands'" : "classes' and demands'";
    if (own.getCount() > 0) {
      rates.add("demands with a growth of their own " + range(own));
    }
    if (usual.isEmpty()) {
      return rates.isEmpty()
          ? ""
          : "the "
              + whose
              + " growth is not applied"
              + (problem.periods().isEmpty()
                  ? posed.say(" without %s", Setting.PERIODS)
                  : ", since the traffic is given for each period");
    }
    if (rates.isEmpty() && usual.getAsDouble() == 0) {
      return posed.say(
          "none from period to period; %s, the traffic's growth column or a table of classes sets it",
          Setting.PERIOD_GROWTH);
    }
    List<String> growing =
        problem.network().classes().stream()
            .filter(kind -> kind.growth().isPresent())
            .map(TrafficClass::name)
            .toList();
    if (demands(problem)
        .filter(demand -> demand.growth().isEmpty())
        .anyMatch(demand -> demand.trafficClass().filter(growing::contains).isEmpty())) {
      rates.add(
          (rates.isEmpty() ? "all traffic " : "other traffic ") + percent(usual.getAsDouble()));
    }
    return "in each period, the first too: " + String.join(", ", rates);
  }

  private static String transit(Network network) {
    int count = network.withoutTransit().size();
    return count == 0
        ? ""
        : "no traffic passes through " + Names.some(network.withoutTransit(), MOST_NAMES);
  }

  private static String exits(Network network) {
    return network.exitGroups().stream()
        .map(
            group ->
                "%s is at %s, %s%s"
                    .formatted(
                        group.name(),
                        Names.some(
                            group.exits().stream().map(ExitGroup.Exit::node).toList(), MOST_NAMES),
                        group.exits().stream().map(ExitGroup.Exit::priority).distinct().count() > 1
                            ? "by priority and then "
                            : "",
                        group.rule() == ExitGroup.Rule.NEAREST
                            ? "whichever is nearest"
                            : "by shares"))
        .collect(Collectors.joining("; "));
  }

  private static String limits(Problem problem, PathMeasure measure) {
    String plain = limits(problem, measure.unit, measure::limit, measure::limit);
    String failing = limits(problem, measure.unit, measure::failureLimit, measure::failureLimit);
    return Stream.of(
            plain.isEmpty() ? "" : "paths are at most " + plain,
            failing.isEmpty() ? "" : "during a failure at most " + failing)
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static String limits(
      Problem problem,
      String unit,
      Function<TrafficClass, OptionalDouble> ofClass,
      Function<Demand, OptionalDouble> ofDemand) {
    List<String> limits = new ArrayList<>();
    Map<String, Double> byClass = new LinkedHashMap<>();
    for (TrafficClass kind : problem.network().classes()) {
      ofClass.apply(kind).ifPresent(most -> byClass.put(kind.name(), most));
    }
    byClass.forEach((name, most) -> limits.add(Figures.amount(most) + " " + unit + " for " + name));
    DoubleSummaryStatistics own =
        demands(problem)
            .flatMapToDouble(
                demand -> {
                  double usual =
                      demand.trafficClass().map(byClass::get).orElse(Double.POSITIVE_INFINITY);
                  return ofDemand.apply(demand).stream().filter(most -> most < usual);
                })
            .summaryStatistics();
    if (own.getCount() > 0) {
      limits.add(
          (own.getMin() < own.getMax() ? Figures.amount(own.getMin()) + " to " : "")
              + Figures.amount(own.getMax())
              + " "
              + unit
              + " for demands with a limit of their own");
    }
    return String.join(", ", limits);
  }

  private static String ports(Equipment equipment) {
    if (!equipment.countsPorts()) {
      return "";
    }
    if (equipment.cards().isEmpty()) {
      return "a new module takes a free port at each end, where they are listed; no cards are on sale";
    }
    int limited = equipment.slots().size();
    return "a new module takes a port at each end, free or on a new card; slots are "
        + (limited == 0 ? "not limited" : "limited at " + Figures.count(limited, "site"));
  }

  private static Stream<Demand> demands(Problem problem) {
    return problem.matrices().stream().flatMap(matrix -> matrix.demands().stream());
  }

  private static String range(DoubleSummaryStatistics shares) {
    return (shares.getMin() < shares.getMax() ? percent(shares.getMin()) + " to " : "")
        + percent(shares.getMax());
  }

  private static String percent(double fraction) {
    return Figures.amount(100 * fraction) + "%";
  }
}
