package org.metricut.solver.internal.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.metricut.model.Demand;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficClass;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Variant;
import org.metricut.solver.Infeasibility;

/** The {@link Remedy remedies} that ask less: of the paths, the failures, or the traffic. */
final class RuleRemedies {
  /** Longer and slower than any path. */
  private static final double NO_LIMIT = 1e12;

  /** The step by which traffic shrinks where the reason does not say how much fits. */
  private static final double SHRINKING = 0.7;

  /** A figure in the advice has so many digits, for a user to type. */
  private static final int DIGITS = 3;

  private RuleRemedies() {}

  static Optional<Variation> allowAllPaths(Variation now, Infeasibility why) {
    return Optional.of(now)
        .filter(any -> now.problem().model().pathLists())
        .map(any -> withPaths(now, false, now.problem().model().hopLimits()))
        .map(next -> next.by("allow all paths (A as the sixth letter of %s)", Setting.MODEL));
  }

  static Optional<Variation> ignoreHopLimits(Variation now, Infeasibility why) {
    Model model = now.problem().model();
    return Optional.of(now)
        .filter(any -> model.hopLimits())
        .filter(any -> demands(now).stream().anyMatch(demand -> demand.maxHops().isPresent()))
        .map(any -> withPaths(now, model.pathLists(), false))
        .map(next -> next.by("ignore hop limits (N as the seventh letter of %s)", Setting.MODEL));
  }

  private static Variation withPaths(Variation now, boolean pathLists, boolean hopLimits) {
    Model old = now.problem().model();
    Model model =
        new Model(
            old.directedDemands(),
            old.links(),
            old.capacities(),
            old.fixedCharge(),
            old.routing(),
            pathLists,
            hopLimits,
            old.survivability());
    return now.on(Variant.of(now.problem()).model(model));
  }

  static Optional<Variation> raiseMaxKm(Variation now, Infeasibility why) {
    return raise(PathMeasure.KM, now, scenario(now, why));
  }

  static Optional<Variation> raiseMaxMs(Variation now, Infeasibility why) {
    return raise(PathMeasure.MS, now, scenario(now, why));
  }

  /** Lifts the limits for failures where those hold in the scenario, and else the plain ones. */
  private static Optional<Variation> raise(PathMeasure measure, Variation now, Scenario scenario) {
    List<Demand> limited =
        scenario.matrix().demands().stream()
            .filter(demand -> measure.limit(demand).orElse(NO_LIMIT) < NO_LIMIT)
            .toList();
    if (limited.isEmpty()) {
      return Optional.empty();
    }
    boolean inFailure =
        !scenario.isNormal() && limited.stream().anyMatch(d -> measure.failureLimit(d).isPresent());
    Network network = now.problem().network();
    List<TrafficClass> classes =
        network.classes().stream()
            .map(kind -> measure.limits(kind) ? measure.set(kind, inFailure, NO_LIMIT) : kind)
            .toList();
    UnaryOperator<Demand> unlimited =
        demand ->
            measure.limits(demand)
                ? measure.set(demand.toBuilder(), inFailure, NO_LIMIT).build()
                : demand;
    return Optional.of(
        now.on(Variant.of(now.problem(), network.toBuilder().classes(classes).build(), unlimited))
            .by("raise " + measure.column(inFailure)));
  }

  static Optional<Variation> allowTransit(Variation now, Infeasibility why) {
    Set<String> barred = now.problem().network().withoutTransit();
    if (barred.isEmpty()) {
      return Optional.empty();
    }
    Network.Builder network = now.problem().network().toBuilder();
    barred.forEach(node -> network.transit(node, true));
    return Optional.of(now.on(network.build()).at("allow transit at %s", barred));
  }

  static Optional<Variation> skipDisconnected(Variation now, Infeasibility why) {
    String phrase = "drop the demands that a failure cuts off with %s";
    Message skipping = Setting.SKIP_DISCONNECTED.with();
    boolean done = now.changes().containsKey(phrase);
    return why.demandsCutOff().isEmpty() || done || scenario(now, why).isNormal()
        ? Optional.empty()
        : Optional.of(now.on(Variant.of(now.problem()).skipDisconnected()).by(phrase, skipping));
  }

  /** Dedicated protection refuses to skip a demand, but lets it go without a backup. */
  static Optional<Variation> unprotect(Variation now, Infeasibility why) {
    Set<String> named = Set.copyOf(why.demandsCutOff());
    if (named.isEmpty() || now.problem().protection() != Protection.DEDICATED) {
      return Optional.empty();
    }
    UnaryOperator<Demand> change =
        demand ->
            named.contains(demand.id()) ? demand.toBuilder().protectedShare(0).build() : demand;
    return Optional.of(
        now.on(Variant.of(now.problem(), now.problem().network(), change))
            .at("set protected to 0 for %s", why.demandsCutOff()));
  }

  static Optional<Variation> dropSideConstraints(Variation now, Infeasibility why) {
    Problem problem = now.problem();
    return problem.constraints().isEmpty() || now.design().isPresent()
        ? Optional.empty()
        : Optional.of(
            now.on(Variant.unconstrained(problem, problem.network(), Variant.SAME))
                .by("loosen the side constraints"));
  }

  static Optional<Variation> dropOrders(Variation now, Infeasibility why) {
    return now.problem().orders().isEmpty() || now.design().isPresent()
        ? Optional.empty()
        : Optional.of(now.on(now.problem().toBuilder().withoutOrders()).by("loosen the orders"));
  }

  static Optional<Variation> raiseCeiling(Variation now, Infeasibility why) {
    if (why.links().isEmpty() || why.capacity() <= 0) {
      return Optional.empty();
    }
    Problem problem = now.problem();
    Scenario scenario = scenario(now, why);
    double ceiling =
        rounded(scenario.share() * why.traffic() / why.capacity(), RoundingMode.CEILING);
    if (ceiling > 1) {
      return Optional.empty();
    }
    Problem.Builder changed = Variant.of(problem);
    String figure = Numbers.plain(ceiling);
    if (problem.protection() == Protection.DEDICATED) {
      // The lower of the two ceilings holds throughout.
      Variation next = now.on(changed.maxUtilization(ceiling).failureUtilization(ceiling));
      String phrase = "let %s and any %s be %s or more";
      return Optional.of(
          next.by(phrase, Setting.MAX_UTILIZATION, Setting.FAILURE_UTILIZATION, figure));
    }
    boolean normal = scenario.isNormal();
    Setting raised = normal ? Setting.MAX_UTILIZATION : Setting.FAILURE_UTILIZATION;
    return Optional.of(
        now.on(normal ? changed.maxUtilization(ceiling) : changed.failureUtilization(ceiling))
            .by("raise %s to %s or more", raised, figure));
  }

  /** A check says by itself how much of the traffic fits. */
  static Optional<Variation> scaleTraffic(Variation now, Infeasibility why) {
    double fitting = why.links().isEmpty() ? SHRINKING : why.capacity() / why.traffic();
    if (now.design().isPresent() || !why.demandsCutOff().isEmpty() || !(fitting > 0)) {
      return Optional.empty();
    }
    double growth = rounded(Variant.growth(now.problem()) * fitting, RoundingMode.FLOOR);
    return Optional.of(
        now.on(Variant.of(now.problem()).growth(growth))
            .by("plan for less traffic, with %s", Setting.GROWTH.with(growth)));
  }

  /** To a few digits. The last of a double's must not decide which way. */
  private static double rounded(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(10))
        .round(new MathContext(DIGITS, mode))
        .doubleValue();
  }

  static List<Demand> demands(Variation now) {
    return now.problem().matrices().stream().flatMap(matrix -> matrix.demands().stream()).toList();
  }

  private static Scenario scenario(Variation now, Infeasibility why) {
    List<Scenario> all = now.problem().scenarios();
    return all.stream()
        .filter(scenario -> why.scenario().equals(Optional.of(scenario.name())))
        .findFirst()
        .orElse(all.get(0));
  }
}
