package org.metricut.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.Connections;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Setting;

/** What a problem must meet under integer routing, and under shared or dedicated protection. */
final class TunnelRules {
  /** A value this close to a whole number, as a fraction of it, is one but for rounding errors. */
  private static final double WHOLE = 1e-9;

  private TunnelRules() {}

  private record InPeriod(int period, Connections.Key connection) {}

  private record Sized(InPeriod connection, double volume) {}

  static void require(Problem problem) {
    if (problem.protection() != Protection.REROUTE) {
      requireOneLimit(problem);
      requireAllOrNothing(problem);
      requireOneSetOfPaths(problem);
    }
    if (problem.routing() == RoutingKind.INTEGER) {
      AllTraffic.matrices(problem).forEach(matrix -> requireWhole(matrix, problem));
    }
  }

  /** Backups are planned for one failure at a time. */
  static void requireRerouting(Protection protection, Survival survival) {
    if (survival.kinds().contains(Survival.Kind.MAINTENANCE)) {
      requireRerouting(protection, Setting.SURVIVE_MAINTENANCE);
    }
  }

  /** A backup has the ends of its working path. */
  static void requireFixedEnds(Protection protection, Set<String> namedGroups) {
    namedGroups.stream()
        .sorted()
        .findFirst()
        .ifPresent(group -> requireRerouting(protection, "the group of exits " + group));
  }

  /** A connection's working paths and backups are found under the same limits. */
  private static void requireOneLimit(Problem problem) {
    AllTraffic.demands(problem)
        .filter(Forecast::hasFailureLimits)
        .findFirst()
        .filter(any -> !problem.scenarios().stream().allMatch(Scenario::isNormal))
        .ifPresent(
            demand ->
                requireRerouting(
                    problem.protection(),
                    "the %s of demand %s"
                        .formatted(
                            demand.failureMaxKm().isPresent() ? "failure_max_km" : "failure_max_ms",
                            demand.id())));
  }

  private static void requireRerouting(Protection protection, Object what) {
    if (protection != Protection.REROUTE) {
      throw Message.format(
              "%s is not supported under %s protection; use %s",
              what,
              protection == Protection.SHARED ? "shared" : "dedicated",
              Setting.PROTECTION.with(Protection.REROUTE))
          .refusal();
    }
  }

  /** Two paths that share no link cannot survive the failures of only some links. */
  static void requireSupported(
      Protection protection, boolean skipDisconnected, List<Scenario> own) {
    for (Scenario scenario : own) {
      if (protection == Protection.DEDICATED && scenario.isNormal()) {
        throw new InputException(
            "scenario %s has no failure, which is not supported under dedicated protection; give its traffic as one of the problem's matrices"
                .formatted(scenario.name()));
      }
    }
    if (protection == Protection.DEDICATED && skipDisconnected) {
      throw Message.format(
              "%s is not supported under dedicated protection; set protected to 0 for the demands that have no diverse pair, or use %s",
              Setting.SKIP_DISCONNECTED, Setting.PROTECTION.with(Protection.SHARED))
          .refusal();
    }
  }

  private static void requireWhole(TrafficMatrix matrix, Problem problem) {
    for (Demand demand : matrix.demands()) {
      if (Math.abs(demand.value() - Math.rint(demand.value())) > WHOLE * demand.value()) {
        boolean given = problem.matrices().stream().anyMatch(m -> m.name().equals(matrix.name()));
        throw Message.format(
                "integer routing needs whole numbers of routing units, but %s %s%s is %s; round the traffic as it is after any growth, or use %s",
                given
                    ? "demand"
                    : matrix.name().endsWith(AllTraffic.PROTECTED)
                        ? "the protected share of demand"
                        : "what works or a failure leave of demand",
                demand.id(),
                given && problem.matrices().size() > 1 ? " of matrix " + matrix.name() : "",
                Numbers.plain(demand.value()),
                Setting.ROUTING.with(RoutingKind.SPLITTABLE, RoutingKind.SINGLE_PATH))
            .refusal();
      }
    }
  }

  private static void requireAllOrNothing(Problem problem) {
    if (problem.scenarios().stream().allMatch(Scenario::isNormal)) {
      return;
    }
    for (TrafficMatrix matrix : problem.matrices()) {
      for (Demand demand : matrix.demands()) {
        double share = problem.protectedShare(demand);
        if (share > 0 && share < 1) {
          boolean own = demand.protectedShare().isPresent();
          throw Message.format(
                  "%s protects %s of its traffic, which is not supported under %s protection; split %s with protected 1 and one with 0, or use %s",
                  own ? "demand " + demand.id() : "class " + demand.trafficClass().orElseThrow(),
                  Numbers.plain(share),
                  word(problem),
                  own ? "it into a demand" : "its demands into a class",
                  Setting.PROTECTION.with(Protection.REROUTE))
              .refusal();
        }
      }
    }
  }

  /** A connection's paths must suit all its demands, and each needs a working path to leave. */
  private static void requireOneSetOfPaths(Problem problem) {
    Connections connections = new Connections(problem.matrices());
    Map<InPeriod, Demand> first = new HashMap<>();
    Set<Sized> working = new HashSet<>();
    for (Scenario scenario : problem.scenarios().stream().filter(Scenario::isNormal).toList()) {
      for (Demand demand : scenario.matrix().demands()) {
        InPeriod key = new InPeriod(scenario.period(), connections.of(demand));
        working.add(new Sized(key, demand.volume()));
        Demand earlier = first.computeIfAbsent(key, none -> demand);
        if (problem.routing() == RoutingKind.INTEGER
            && earlier.routingUnit() != demand.routingUnit()) {
          throw new InputException(
              "all matrices share one set of paths under %s protection, but demand %s of matrix %s has another routing unit than the same demand of an earlier matrix"
                  .formatted(word(problem), demand.id(), scenario.matrix().name()));
        }
        if ((problem.protectedShare(earlier) > 0) != (problem.protectedShare(demand) > 0)) {
          throw new InputException(
              "all matrices share one set of paths under %s protection, but demand %s is protected in only some of them, and differs in matrix %s; protect it in all or in none"
                  .formatted(word(problem), demand.id(), scenario.matrix().name()));
        }
        if (!limits(earlier, problem.model()).equals(limits(demand, problem.model()))) {
          throw new InputException(
              "all matrices share one set of paths under %s protection, but demand %s of matrix %s has other limits on its paths than the same demand of an earlier matrix"
                  .formatted(word(problem), demand.id(), scenario.matrix().name()));
        }
      }
    }
    Set<String> seen = new HashSet<>();
    for (Scenario scenario : problem.scenarios()) {
      for (Demand demand :
          seen.add(scenario.matrix().name()) ? scenario.matrix().demands() : List.<Demand>of()) {
        InPeriod key = new InPeriod(scenario.period(), connections.of(demand));
        if (!working.contains(new Sized(key, demand.volume()))) {
          throw new InputException(
              "scenario %s has traffic that no normal scenario has, which is not supported under %s protection; add a scenario for matrix %s in which nothing fails"
                  .formatted(scenario.name(), word(problem), scenario.matrix().name()));
        }
      }
    }
  }

  private static List<Object> limits(Demand demand, Model model) {
    return List.of(
        demand.maxKm(),
        demand.maxMs(),
        model.hopLimits() ? demand.maxHops() : List.of(),
        model.pathLists()
            ? demand.admissiblePaths().stream()
                .map(AdmissiblePath::links)
                .collect(Collectors.toCollection(LinkedHashSet::new))
            : List.of());
  }

  private static String word(Problem problem) {
    return problem.protection() == Protection.SHARED ? "shared" : "dedicated";
  }
}
