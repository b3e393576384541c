package org.metricut.report.internal.words;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Tunnelling;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.Headrooms;
import org.metricut.report.internal.result.NextHops;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Spending;
import org.metricut.solver.CheckResult;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.Status;
import org.metricut.solver.StopReason;
import org.metricut.solver.TuneResult;
import org.metricut.verify.Verifier;

/**
 * An outcome in plain words. The terminal and the report both show it.
 *
 * @param good whether there is a design, or the traffic fits
 */
public record Conclusion(boolean good, String headline, List<String> sentences) {
  private static final int MOST_NAMES = 12;
  private static final String NO_TRAFFIC = "There is no traffic to carry";
  private static final String GIVEN_METRICS = " under these metrics";
  private static final String UNDECIDED = "It is not known whether the traffic fits";

  public static Conclusion of(
      PosedProblem posed, SolveResult result, Optional<DesignResult> design) {
    UnitLabels units = posed.units();
    if (result.status() == Status.INFEASIBLE) {
      return new Conclusion(
          false,
          "No design can carry this traffic"
              + (posed.problem().hasBudgets() ? " within the budget" : "")
              + (result.lowerBoundWithFreeRouting().isPresent() ? GIVEN_METRICS : ""),
          reason(result.infeasibility(), posed));
    }
    if (result.cost().isEmpty()) {
      return new Conclusion(
          false,
          "No design was found",
          List.of(
              stop(result.stopReason())
                  + (Tunnelling.restricts(posed.problem())
                      ? " It has not proved that no paths fit, so there may still be a design"
                      : " There may still be one")
                  + switch (result.stopReason()) {
                    case STALLED -> posed.say(", which another %s might find.", Setting.SEED);
                    case NODE_LIMIT -> ", which more nodes might find.";
                    case TIME_LIMIT, CANCELLED -> ", which more time might find.";
                    default -> ".";
                  }));
    }
    if (!posed.hasTraffic()) {
      return new Conclusion(true, NO_TRAFFIC, List.of("So there is nothing to design."));
    }
    if (design.isPresent() && Headrooms.fallShort(posed.problem(), result)) {
      return shortfall(posed, result, design.get());
    }
    double cost = result.cost().getAsDouble();
    String gap = Figures.gap(result.gap().orElse(1));
    List<String> sentences = new ArrayList<>();
    BudgetWords.changes(result).ifPresent(sentences::add);
    design.ifPresent(found -> sentences.addAll(spending(found.spending(), units)));
    boolean ecmp = posed.problem().routing() == RoutingKind.ECMP;
    String proviso = proviso(posed.problem(), result);
    String within = posed.problem().hasBudgets() ? " within the budget" : "";
    if (gap.equals(Figures.gap(0))) {
      boolean tunable = !proviso.isEmpty() && !posed.tuned();
      sentences.add(
          "No cheaper design exists"
              + within
              + proviso
              + (tunable ? posed.say("; %s may find one.", Setting.TUNE_METRICS) : "."));
    } else {
      sentences.add(
          "No design%s can cost less than %s, so at most %s of this cost could still be saved."
              .formatted(within + proviso, units.cost(Figures.lowerBound(result).orElse(0)), gap));
    }
    boolean optimal = result.status() == Status.OPTIMAL;
    if (!optimal && ecmp && proviso.isEmpty()) {
      sentences.add(
          "That bound also holds for free traffic engineering, which shortest paths seldom match, so a wide gap need not mean a poor design.");
    }
    if (!optimal && Tunnelling.restricts(posed.problem())) {
      sentences.add(
          "The bound starts from %s, so part of the gap may be the bound's and not the design's."
              .formatted(RoutingWords.relaxation(posed.problem())));
    }
    // Under a wide --gap the status is OPTIMAL too, but a reader would not call the design so.
    boolean tight = optimal && result.gap().orElse(1) <= SolverSettings.DEFAULT.gap();
    if (!tight) {
      sentences.add(
          optimal && result.changedOrders().isPresent()
              ? "That includes what it costs to stay near the earlier plan."
              : stop(result.stopReason()));
    }
    design.flatMap(found -> NextHops.proviso(found.verification())).ifPresent(sentences::add);
    design
        .flatMap(DesignResult::outlook)
        .ifPresent(outlook -> sentences.add(outlook.sentence(posed)));
    return new Conclusion(
        true,
        (tight ? "Optimal design" : "Feasible design") + " at cost " + units.cost(cost),
        sentences);
  }

  /** A bound from the given metrics' own loads says nothing of other metrics, or other routing. */
  static String proviso(Problem problem, SolveResult result) {
    boolean forAnyRouting =
        result.lowerBoundWithFreeRouting().orElse(Double.NEGATIVE_INFINITY)
            >= result.lowerBound().orElse(0) * (1 - Verifier.DEFAULT_TOLERANCE);
    return problem.routing() == RoutingKind.ECMP && !forAnyRouting ? GIVEN_METRICS : "";
  }

  private static Conclusion shortfall(PosedProblem posed, SolveResult result, DesignResult design) {
    Conclusion plain = BudgetWords.shortfall(posed, result, design);
    List<String> sentences = new ArrayList<>(plain.sentences());
    BudgetWords.changes(result).ifPresent(sentences::add);
    if (result.stopReason() != StopReason.GAP) {
      sentences.add(stop(result.stopReason()));
    }
    NextHops.proviso(design.verification()).ifPresent(sentences::add);
    return new Conclusion(false, plain.headline(), sentences);
  }

  private static List<String> spending(Spending spending, UnitLabels units) {
    List<String> sentences = new ArrayList<>();
    if (spending.anyway() > 0) {
      sentences.add(
          "That is %s to spend, and %s that the installed links cost anyway."
              .formatted(units.cost(spending.toSpend()), units.cost(spending.anyway())));
    }
    if (spending.isDiscounted()) {
      sentences.add(
          "The cost is discounted; the spending of the %s periods adds up to %s."
              .formatted(spending.periods().size(), units.cost(spending.undiscounted())));
    }
    return sentences;
  }

  public static Conclusion of(PosedProblem posed, CheckResult result, DesignResult design) {
    if (!posed.hasTraffic()) {
      return new Conclusion(true, NO_TRAFFIC, List.of("So there is nothing to check."));
    }
    if (!result.decided()) {
      return Tunnelling.restricts(posed.problem()) ? noPathsAndNoProof(result) : undecided(result);
    }
    List<String> sentences = new ArrayList<>();
    result
        .stoppedBy()
        .filter(reason -> reason != StopReason.STALLED)
        .ifPresent(
            reason ->
                sentences.add(
                    checkStop(reason)
                        + " The verdict is certain, but not the tightest scenario or the loads."));
    boolean exact = posed.problem().routing() == RoutingKind.ECMP;
    if (Double.isInfinite(result.headroom())) {
      sentences.add(NO_TRAFFIC + ".");
    } else if (Tunnelling.restricts(posed.problem())) {
      sentences.addAll(headroomOfPaths(result));
    } else if (result.routable() && Double.isInfinite(result.headroomUpperBound())) {
      sentences.add(
          "It can grow by at least "
              + Figures.share(result.headroom() - 1, RoundingMode.FLOOR)
              + ".");
    } else if (result.routable()) {
      String most = Figures.share(result.headroomUpperBound() - 1, RoundingMode.CEILING);
      String least = Figures.share(result.headroom() - 1, RoundingMode.FLOOR);
      sentences.add(
          least.equals(most) || exact
              ? "It can grow by " + least + "."
              : "It can grow by at least %s and at most %s.".formatted(least, most));
    } else if (result.headroomUpperBound() > 0) {
      String most = Figures.share(result.headroomUpperBound(), RoundingMode.CEILING);
      String least = Figures.share(result.headroom(), RoundingMode.FLOOR);
      sentences.add(
          result.headroom() == 0 && result.stoppedBy().isPresent()
              ? "It would fit at no more than " + most + " of its size."
              : least.equals(most) || exact
                  ? "It would fit at " + least + " of its size."
                  : "It would fit at %s of its size, and at no more than %s."
                      .formatted(least, most));
    }
    firstShortPeriod(posed.problem(), result).ifPresent(sentences::add);
    // A reason names the scenario and the links itself.
    if (result.infeasibility().isEmpty()) {
      result
          .bindingScenario()
          .ifPresent(name -> sentences.add("The tightest scenario is " + name + "."));
      if (!result.bottleneck().isEmpty()) {
        sentences.add("Its bottleneck is " + Names.some(result.bottleneck(), MOST_NAMES) + ".");
      }
    }
    sentences.addAll(reason(result.infeasibility(), posed));
    NextHops.proviso(design.verification()).ifPresent(sentences::add);
    design.outlook().ifPresent(outlook -> sentences.add(outlook.sentence(posed)));
    return new Conclusion(
        result.routable(),
        result.routable() ? "The traffic fits" : "The traffic does not fit",
        sentences);
  }

  /** The tightest scenario is mostly in the last period, but the first to fail sets the date. */
  private static Optional<String> firstShortPeriod(Problem problem, CheckResult result) {
    return IntStream.range(0, problem.periods().size() > 1 ? result.scenarios().size() : 0)
        .filter(s -> !result.scenarios().get(s).routable())
        .limit(1)
        .filter(s -> result.scenarios().get(s).decided())
        .mapToObj(s -> problem.periods().get(problem.scenarios().get(s).period()).name())
        .map(name -> "It first fails to fit in period " + name + ".")
        .findFirst();
  }

  private static Conclusion undecided(CheckResult result) {
    long fitting =
        result.scenarios().stream().filter(CheckResult.ScenarioHeadroom::routable).count();
    List<String> sentences = new ArrayList<>();
    sentences.add(checkStop(result.stoppedBy().orElseThrow()));
    sentences.add(
        "So far %s of %s fit, and none is known not to."
            .formatted(fitting, Figures.count(result.scenarios().size(), "scenario")));
    if (Double.isFinite(result.headroomUpperBound())) {
      sentences.add(
          "The traffic can grow by at most "
              + Figures.share(result.headroomUpperBound() - 1, RoundingMode.CEILING)
              + ".");
    }
    sentences.add(
        "Loads are from rough routings of only "
            + Figures.count(result.solution().routings().size(), "scenario")
            + ".");
    return new Conclusion(false, UNDECIDED, sentences);
  }

  private static Conclusion noPathsAndNoProof(CheckResult result) {
    List<String> sentences = new ArrayList<>();
    result.stoppedBy().ifPresent(reason -> sentences.add(checkStop(reason)));
    sentences.add(
        "It could not decide: it found no paths that fit, and no proof that there are none.");
    sentences.addAll(headroomOfPaths(result));
    if (!result.solution().routings().isEmpty()) {
      sentences.add("Loads are those of the best paths found.");
    }
    return new Conclusion(false, UNDECIDED, sentences);
  }

  /** Other paths may do better than those found, and the upper bound may lie far above both. */
  private static List<String> headroomOfPaths(CheckResult result) {
    List<String> sentences = new ArrayList<>();
    double most = result.headroomUpperBound();
    if (result.routable()) {
      sentences.add(
          "On the paths found it can grow by %s%s."
              .formatted(
                  Figures.share(result.headroom() - 1, RoundingMode.FLOOR),
                  Double.isFinite(most)
                      ? ", and no paths allow more than "
                          + Figures.share(most - 1, RoundingMode.CEILING)
                      : ""));
      return sentences;
    }
    if (result.headroom() > 0 && result.headroom() < 1) {
      sentences.add(
          "On the best paths found it would fit at %s of its size."
              .formatted(Figures.share(result.headroom(), RoundingMode.FLOOR)));
    }
    String ceiling = Figures.share(Math.min(1, most), RoundingMode.CEILING);
    if (most > 0 && !ceiling.equals(Figures.share(1, RoundingMode.CEILING))) {
      sentences.add("No paths carry more than " + ceiling + " of it.");
    }
    return sentences;
  }

  private static String checkStop(StopReason reason) {
    return switch (reason) {
      case CANCELLED -> "The check was interrupted.";
      case TIME_LIMIT -> "The check reached its time limit.";
      default -> "The check stopped by itself, as it had ceased to improve.";
    };
  }

  public static Conclusion of(PosedProblem posed, TuneResult result, DesignResult design) {
    Conclusion check = of(posed, result.check(), design);
    if (Double.isInfinite(result.headroom())) {
      return check;
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        result.metricChanges().isEmpty()
            ? "No better metrics were found."
            : "With %s, the headroom %s."
                .formatted(
                    Figures.count(result.metricChanges().size(), "changed metric"),
                    result.headroom() > result.headroomBefore()
                        ? "rises from %s to %s times the traffic"
                            .formatted(
                                Figures.headroom(result.headroomBefore()),
                                Figures.headroom(result.headroom()))
                        : result.headroom() == 0
                            ? "stays at 0, but the rest of the traffic is spread better"
                            : "stays at " + Figures.headroom(result.headroom())));
    sentences.add(
        "No routing of any kind can reach more than "
            + Figures.headroomBound(result.headroomUpperBound())
            + ".");
    if (result.stopReason() != StopReason.GAP) {
      sentences.add(stop(result.stopReason()));
    }
    sentences.addAll(check.sentences());
    return new Conclusion(
        check.good(),
        check.headline() + (result.metricChanges().isEmpty() ? "" : " with tuned metrics"),
        sentences);
  }

  private static List<String> reason(Optional<Infeasibility> infeasibility, PosedProblem posed) {
    UnitLabels units = posed.units();
    List<String> sentences = new ArrayList<>();
    infeasibility.ifPresent(
        reason -> {
          sentences.add(posed.say(reason));
          if (!reason.links().isEmpty() && !units.rate().isEmpty()) {
            sentences.add("Traffic and capacity are in " + units.rate() + ".");
          }
        });
    return sentences;
  }

  static String stop(StopReason reason) {
    return switch (reason) {
      case TIME_LIMIT -> "The search reached its time limit.";
      case NODE_LIMIT -> "The search reached its node limit.";
      case CANCELLED -> "The search was interrupted.";
      case PRECISION -> "The search ended, as rounding errors keep it from proving more.";
      case STALLED -> "The search stopped by itself, as it had ceased to improve.";
      case GAP -> "The search reached the gap that was asked for.";
      case INFEASIBLE -> "The search is complete.";
    };
  }
}
