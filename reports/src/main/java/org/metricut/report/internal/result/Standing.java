package org.metricut.report.internal.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.solver.CapacityCheck;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.SolveResult;
import org.metricut.solver.StopReason;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/**
 * How a network stands up to its scenarios: which links are nearest to their ceilings or furthest
 * over them, and where traffic has no path.
 *
 * @param strains each link that carries traffic, worst first; empty if the loads are not known
 * @param stranding the scenarios in which some traffic that should be carried has no allowed path
 * @param checked the check that found this, unless a solve did
 */
public record Standing(
    Design design, List<Strain> strains, List<Scenario> stranding, Optional<CheckResult> checked) {
  /** A report should not keep its reader waiting for much longer than it takes to write. */
  public static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  /** A link in the scenario in which its load is highest for the ceiling. */
  public record Strain(Link link, Scenario scenario, double utilization) {
    public boolean isOver() {
      return LinkLoads.isOver(utilization, 1, scenario);
    }

    /** In millionths, so that rounding errors do not choose among equals. */
    private long pressure() {
      return Math.round(1e6 * utilization / scenario.share());
    }
  }

  /** That of a plan. Only one that falls short of the rules can strand traffic. */
  public static Standing of(DesignResult plan, SolveResult result) {
    Problem problem = plan.problem();
    Design design = plan.solution().design();
    List<Scenario> stranding =
        problem.scenarios().stream()
            .filter(scenario -> result.headroom(scenario.period()).orElse(1) == 0)
            .filter(
                scenario ->
                    CutOff.of(problem, design, scenario)
                        .filter(lost -> lost.demands() > scenario.skippedDemands().size())
                        .isPresent())
            .toList();
    return new Standing(
        design, strains(problem, design, plan.verification()), stranding, Optional.empty());
  }

  /** That of a checked design, with the loads that are shown for it. */
  public static Standing of(DesignResult shown, CheckResult result) {
    return of(shown.problem(), result, shown::verification);
  }

  /** Checks a design as {@code check} does, but within a time limit. */
  public static Standing check(Problem problem, Design design, Duration limit) {
    CheckSettings settings = CheckSettings.builder().timeLimit(limit).build();
    CheckResult result = CapacityCheck.check(problem, design, settings);
    // Where traffic does not fit, the worst link is in a scenario that is not rerouted for people.
    return of(
        problem,
        result,
        () ->
            Verifier.verify(
                problem,
                result.routable() ? result.onShortestRoutes() : result.solution(),
                Verifier.DEFAULT_TOLERANCE,
                settings.threads()));
  }

  private static Standing of(Problem problem, CheckResult result, Supplier<Verification> loads) {
    Design design = result.solution().design();
    List<Scenario> stranding =
        IntStream.range(0, result.scenarios().size())
            .filter(s -> result.scenarios().get(s).headroomUpperBound() == 0)
            .mapToObj(problem.scenarios()::get)
            .toList();
    List<Strain> strains = wasStopped(result) ? List.of() : strains(problem, design, loads.get());
    return new Standing(design, strains, stranding, Optional.of(result));
  }

  /** The check, if it ended before it knew the loads. */
  public Optional<CheckResult> stopped() {
    return checked.filter(Standing::wasStopped);
  }

  /** Whether the loads lack some tunnels, though nothing is cut off. A backup may be missing. */
  public boolean lacksPaths() {
    return stranding.isEmpty()
        && checked.filter(check -> !wasStopped(check) && check.headroom() == 0).isPresent();
  }

  private static boolean wasStopped(CheckResult check) {
    return check.stoppedBy().filter(reason -> reason != StopReason.STALLED).isPresent();
  }

  private static List<Strain> strains(Problem problem, Design design, Verification loads) {
    List<Link> links = problem.network().links();
    double[][] capacity =
        IntStream.range(0, Math.max(1, problem.periods().size()))
            .mapToObj(period -> problem.inPeriod(design, period))
            .map(inPlace -> links.stream().mapToDouble(inPlace::capacity).toArray())
            .toArray(double[][]::new);
    Comparator<Strain> worstFirst = Comparator.comparingLong(Strain::pressure).reversed();
    List<Strain> strains = new ArrayList<>();
    for (int e = 0; e < links.size(); e++) {
      List<Strain> own = new ArrayList<>();
      for (int s = 0; s < problem.scenarios().size(); s++) {
        Scenario scenario = problem.scenarios().get(s);
        double size = capacity[scenario.period()][e];
        if (size > 0 && loads.load(s, e) > 0) {
          own.add(new Strain(links.get(e), scenario, loads.load(s, e) / size));
        }
      }
      own.stream().min(worstFirst).ifPresent(strains::add);
    }
    strains.sort(worstFirst);
    return strains;
  }
}
