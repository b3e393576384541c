package org.metricut.report.internal.words;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Names;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.CutOff;
import org.metricut.report.internal.result.Standing;
import org.metricut.solver.CheckResult;
import org.metricut.solver.StopReason;

/** How full the worst links are, and what is cut off, in words. */
public final class LoadWords {
  private static final int MOST_SITES = 4;

  private LoadWords() {}

  /** Such as "AB is 120% full when link BC fails, over its ceiling of 90%". */
  static String strain(Problem problem, Standing.Strain strain) {
    double ceiling = strain.scenario().share();
    return "%s is %s full %s, %s its ceiling of %s%%"
        .formatted(
            strain.link().id(),
            fill(strain),
            ScenarioWords.when(problem, strain.scenario()),
            strain.isOver() ? "over" : "within",
            Figures.amount(100 * ceiling));
  }

  /** A link's use, which rounding never takes to the other side of its ceiling. */
  static String fill(Standing.Strain strain) {
    double use = strain.utilization();
    double ceiling = strain.scenario().share();
    if (strain.isOver()) {
      return Figures.percentOver(use, ceiling);
    }
    return Math.round(100 * use) / 100.0 > ceiling
        ? Figures.share(use, RoundingMode.FLOOR)
        : Figures.percent(use);
  }

  /** The worst link, with all that qualifies it. */
  static String worst(Problem problem, Standing standing) {
    int last = Math.max(0, problem.periods().size() - 1);
    Design inPlace = problem.inPeriod(standing.design(), last);
    if (problem.network().links().stream().allMatch(link -> inPlace.capacity(link) == 0)) {
      return "No link has any capacity, so no traffic is carried.";
    }
    List<String> sentences = new ArrayList<>();
    standing.stopped().ifPresent(check -> sentences.add(unknown(check)));
    standing.strains().stream()
        .findFirst()
        .ifPresent(worst -> sentences.add("Link " + strain(problem, worst) + "."));
    long over = standing.strains().stream().filter(Standing.Strain::isOver).count();
    if (over > 1) {
      sentences.add(over(problem, over));
    }
    stranding(problem, standing).ifPresent(sentences::add);
    return sentences.isEmpty() ? "No link carries traffic." : String.join(" ", sentences);
  }

  /** Other routings of the same traffic may overload other links, and fewer. */
  private static String over(Problem problem, long count) {
    return "%s%s links pass their ceilings."
        .formatted(
            problem.routing() == RoutingKind.ECMP ? "In all, " : "In the best routing found, ",
            Figures.amount((double) count));
  }

  private static String unknown(CheckResult check) {
    double most = check.headroomUpperBound();
    String verdict =
        check.routable()
            ? "The traffic fits."
            : !check.decided()
                ? "Nor is it known whether the traffic fits."
                : most == 0
                    ? "The traffic does not fit."
                    : "The traffic does not fit: at most %s of it would."
                        .formatted(Figures.share(most, RoundingMode.CEILING));
    return "Not known, as the check %s. %s"
        .formatted(
            check.stoppedBy().equals(Optional.of(StopReason.CANCELLED))
                ? "was interrupted"
                : "ran out of time",
            verdict);
  }

  /** Where traffic that should be carried has no path, with the first such scenario. */
  static Optional<String> stranding(Problem problem, Standing standing) {
    if (standing.lacksPaths()) {
      return Optional.of(
          "For some traffic no allowed path or no backup was found, and the loads lack that.");
    }
    int count = standing.stranding().size();
    return standing.stranding().stream()
        .findFirst()
        .map(
            first ->
                "Some traffic has no allowed path %s%s%s."
                    .formatted(
                        ScenarioWords.when(problem, first),
                        CutOff.of(problem, standing.design(), first)
                            .filter(lost -> !lost.sites().isEmpty())
                            .map(lost -> " (cut off: " + Names.some(lost.sites(), MOST_SITES) + ")")
                            .orElse(""),
                        count > 1 ? ", and in " + Figures.count(count - 1, "other scenario") : ""));
  }

  /** How much a scenario leaves without a path. */
  public static String cutOff(CutOff lost, UnitLabels units) {
    return "There is no allowed path for %s, with %s."
        .formatted(Figures.count(lost.demands(), "demand"), units.load(lost.amount()));
  }
}
