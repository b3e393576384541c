package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.metricut.io.internal.UnreadParts;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.Unread;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.Tunnelling;
import org.metricut.model.internal.Variant;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.DroppedTraffic;
import org.metricut.report.internal.result.PosedProblem;

/** What an answer takes for granted, in words. The summary and the report both show it. */
public final class Assumptions {
  private static final int MOST_NODES = 5;
  private static final int MOST_PERIODS = 5;

  private Assumptions() {}

  /** Each topic, with what is assumed about it. */
  public static Map<String, String> of(PosedProblem posed) {
    Map<String, String> topics = plain(posed);
    topics.merge("Links", " (SNDlib model " + posed.problem().model().code() + ")", String::concat);
    topics.putAll(unread(posed.unread()));
    return topics;
  }

  /** The same without the model's code, and without what was unread. */
  static Map<String, String> plain(PosedProblem posed) {
    Problem problem = posed.problem();
    boolean tuned = posed.tuned();
    Design given = posed.given();
    UnitLabels units = UnitLabels.of(problem.network());
    Map<String, String> topics = new LinkedHashMap<>();
    topics.put("Traffic", traffic(problem, Variant.growth(problem), units));
    topics.putAll(RuleAssumptions.onTraffic(posed));
    topics.putAll(BudgetWords.topics(problem));
    topics.put("Ceilings", ceilings(problem));
    topics.put("Failures", failures(problem));
    if (scenarios(problem, "works:") > 0) {
      topics.put("Works", works(problem));
    }
    String protection = RuleAssumptions.protection(problem);
    if (!protection.isEmpty()) {
      topics.put("Protected", protection);
    }
    List<DroppedTraffic> dropped = DroppedTraffic.worst(problem);
    if (!dropped.isEmpty()) {
      topics.put("Dropped", dropped(dropped, units));
    }
    topics.put("Routing", routing(problem, tuned, given));
    topics.putAll(MetricAssumptions.topics(problem, given, tuned));
    String recovery = Tunnelling.restricts(problem) ? RoutingWords.protection(problem) : "";
    if (!recovery.isEmpty()) {
      topics.put("Recovery", recovery);
    }
    topics.put("Links", links(problem));
    topics.putAll(RuleAssumptions.onNetwork(problem));
    return topics;
  }

  /** What was not read, as one topic, or none. */
  public static Map<String, String> unread(List<Unread> parts) {
    return parts.isEmpty() ? Map.of() : Map.of("Not read", UnreadParts.words(parts));
  }

  /** The kind of link, in words. */
  public static String words(LinkModel links) {
    return switch (links) {
      case DIRECTED -> "one-way";
      case BIDIRECTED -> "full duplex";
      case UNDIRECTED -> "shared by both directions";
    };
  }

  private static String traffic(Problem problem, double growth, UnitLabels units) {
    String grown = "after growth by a factor of " + Figures.amount(growth);
    List<PlanningPeriod> periods = problem.periods();
    String alone =
        RoutingWords.sharePaths(problem)
            ? " by itself on one set of paths, up to "
            : " by itself, up to ";
    if (periods.isEmpty()) {
      int matrices = problem.matrices().size();
      return (matrices > 1 ? "each of " + matrices + " matrices" + alone : "")
          + units.traffic(most(problem.matrices()))
          + " in all, "
          + (growth == 1 ? "with no growth" : grown);
    }
    boolean several = periods.stream().anyMatch(period -> period.matrices().size() > 1);
    List<PlanningPeriod> shown =
        periods.size() > MOST_PERIODS
            ? List.of(periods.get(0), periods.get(periods.size() - 1))
            : periods;
    return (several ? "each matrix" + alone : "")
        + shown.stream()
            .map(
                period ->
                    "%s in period %s"
                        .formatted(
                            (Figures.load(most(period.matrices())) + " " + units.rate()).strip(),
                            period.name()))
            .collect(Collectors.joining(", "))
        + (growth == 1 ? "" : ", " + grown);
  }

  private static double most(List<TrafficMatrix> matrices) {
    return matrices.stream()
        .mapToDouble(matrix -> matrix.demands().stream().mapToDouble(Demand::volume).sum())
        .max()
        .orElse(0);
  }

  private static String ceilings(Problem problem) {
    double normal = problem.scenarios().get(0).share();
    return "links are at most %s%% full".formatted(Figures.amount(100 * normal))
        + problem.scenarios().stream()
            .filter(scenario -> scenario.share() != normal)
            .findFirst()
            .map(
                failure ->
                    ", or %s%% during a failure".formatted(Figures.amount(100 * failure.share())))
            .orElse("");
  }

  private static String failures(Problem problem) {
    List<String> kinds = new ArrayList<>();
    if (scenarios(problem, "link:") > 0) {
      kinds.add("any one link");
    }
    if (scenarios(problem, "node:") > 0) {
      kinds.add("any one node");
    }
    long groups = scenarios(problem, "group:") / problem.matrices().size();
    if (groups > 0) {
      kinds.add(groups == 1 ? "the risk group" : "any one of " + groups + " risk groups");
    }
    if (scenarios(problem, "exit:") > 0) {
      kinds.add("any one exit");
    }
    return kinds.isEmpty() ? "none" : String.join(", or ", kinds);
  }

  private static String works(Problem problem) {
    double share = problem.maintenanceTraffic();
    return "any one link is out, alone or with one of those failures, %sunder the rules for failures; traffic is dropped if that cuts it off whatever is built"
        .formatted(share == 1 ? "" : "at " + Figures.amount(100 * share) + "% of the traffic and ");
  }

  static long scenarios(Problem problem, String kind) {
    return problem.scenarios().stream().filter(s -> s.name().startsWith(kind)).count();
  }

  private static String dropped(List<DroppedTraffic> worst, UnitLabels units) {
    int more = worst.size() - MOST_NODES;
    return "traffic to and from a failed node is dropped: "
        + worst.stream()
            .limit(MOST_NODES)
            .map(drop -> units.traffic(drop.amount()) + " when " + drop.node() + " fails")
            .collect(Collectors.joining(", "))
        + (more > 0 ? ", and no more at " + Figures.count(more, "other node") : "");
  }

  private static String routing(Problem problem, boolean tuned, Design given) {
    Model model = problem.model();
    boolean hopLimits =
        model.hopLimits()
            && problem.matrices().stream()
                .flatMap(matrix -> matrix.demands().stream())
                .anyMatch(demand -> demand.maxHops().isPresent());
    String limits = hopLimits ? " within its hop limits" : "";
    boolean ruled =
        !problem.network().withoutTransit().isEmpty()
            || problem.matrices().stream()
                .flatMap(matrix -> matrix.demands().stream())
                .anyMatch(PathMeasure::anyLimits);
    boolean fails = !problem.scenarios().stream().allMatch(Scenario::isNormal);
    String paths =
        (model.pathLists() ? "its listed paths" : ruled ? "any allowed paths" : "any paths")
            + limits;
    boolean rerouted = fails && problem.protection() == Protection.REROUTE;
    return switch (problem.routing()) {
      case SPLITTABLE ->
          "traffic splits over %s%s, as with MPLS-TE; shortest-path routing may need more"
              .formatted(paths, rerouted ? " and is rerouted freely after a failure" : "");
      case INTEGER -> "traffic splits in whole routing units over " + paths;
      case SINGLE_PATH ->
          "each demand takes %s%s, unsplit, as a tunnel or a wavelength does"
              .formatted(
                  model.pathLists()
                      ? "one of its listed paths"
                      : ruled ? "one allowed path" : "one path",
                  limits);
      case ECMP ->
          "traffic takes shortest paths%s and splits equally at each node, as with OSPF or IS-IS%s; metrics %s %s"
              .formatted(
                  limits,
                  fails ? ", under the same metrics after a failure" : "",
                  tuned ? "are tuned, starting from" : "are",
                  MetricAssumptions.source(problem, given)
                      + (problem.periods().size() > 1 ? ", and the same in all periods" : ""));
    };
  }

  private static String links(Problem problem) {
    Model model = problem.model();
    String modules =
        switch (model.capacities()) {
          case LINEAR -> "fractions of modules";
          case SINGLE -> "copies of the smallest module";
          case MODULAR -> problem.uniformBundles() ? "any number of modules" : "any mix of modules";
          case EXPLICIT -> "at most one module each";
        };
    return "%s, %s, %s"
        .formatted(
            words(model.links()),
            modules,
            model.fixedCharge() ? "setup costs count" : "no setup costs");
  }
}
