package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Names;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.DroppedTraffic;
import org.metricut.report.internal.result.EcmpOutlook;
import org.metricut.report.internal.result.NextHops;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.report.internal.result.Standing;

/** What can still go wrong once a decision is taken, gravest first. */
final class Risks {
  private static final int MOST_LINKS = 3;
  private static final int MOST_NAMES = 5;

  /** How the names of the scenarios that a problem makes itself begin. */
  private static final Pattern USUAL =
      Pattern.compile("normal(@.*)?|(link|node|group|exit|works):.*", Pattern.DOTALL);

  private Risks() {}

  static List<String> of(PosedProblem posed, DesignResult design, Standing standing) {
    Problem problem = posed.problem();
    List<String> risks = new ArrayList<>();
    LoadWords.stranding(problem, standing).ifPresent(risks::add);
    links(problem, standing).ifPresent(risks::add);
    BudgetWords.overspent(design).ifPresent(risks::add);
    design
        .outlook()
        .filter(outlook -> !outlook.routable())
        .ifPresent(outlook -> risks.add(onShortestPaths(problem, outlook)));
    NextHops.proviso(design.verification()).ifPresent(risks::add);
    risks.add(unplanned(problem));
    skipped(problem).ifPresent(risks::add);
    unprotected(problem, posed.units()).ifPresent(risks::add);
    DroppedTraffic.worst(problem).stream()
        .findFirst()
        .map(
            drop ->
                "A site that fails loses its own traffic: at most %s, at %s."
                    .formatted(posed.units().load(drop.amount()), drop.node()))
        .ifPresent(risks::add);
    return risks;
  }

  private static Optional<String> links(Problem problem, Standing standing) {
    List<Standing.Strain> over =
        standing.strains().stream().filter(Standing.Strain::isOver).toList();
    List<String> named =
        (over.isEmpty() ? standing.strains() : over)
            .stream().limit(over.isEmpty() ? MOST_LINKS : Long.MAX_VALUE).map(Risks::fill).toList();
    String lead =
        !over.isEmpty()
            ? "Over their ceilings: "
            : problem.routing() == RoutingKind.ECMP
                ? "Nearest to their ceilings: "
                : "Nearest to their ceilings, though other routes may have room: ";
    String end = named.size() > MOST_NAMES ? ", which the loads of the links show." : ".";
    return Optional.of(lead + Names.some(named, MOST_NAMES) + end).filter(any -> !named.isEmpty());
  }

  private static String fill(Standing.Strain strain) {
    return "%s (%s against %s%%)"
        .formatted(
            strain.link().id(),
            LoadWords.fill(strain),
            Figures.amount(100 * strain.scenario().share()));
  }

  private static String onShortestPaths(Problem problem, EcmpOutlook outlook) {
    Scenario tightest =
        problem.scenarios().stream()
            .filter(scenario -> scenario.name().equals(outlook.scenario()))
            .findFirst()
            .orElseThrow();
    return "The traffic must be steered. On plain shortest paths %s %s."
        .formatted(
            outlook
                .link()
                .map(
                    id ->
                        "link %s would be %s full"
                            .formatted(
                                id, Figures.percentOver(outlook.utilization(), tightest.share())))
                .orElse("some of it would have no allowed path"),
            ScenarioWords.when(problem, tightest));
  }

  private static String unplanned(Problem problem) {
    if (problem.scenarios().stream().allMatch(Scenario::isNormal)) {
      return "No failure is planned for: any one may overload links or cut traffic off.";
    }
    Map<String, String> kinds = new LinkedHashMap<>();
    kinds.put("link:", "the failure of any one link");
    kinds.put("node:", "the failure of a site");
    if (!problem.network().exitGroups().isEmpty()) {
      kinds.put("exit:", "the failure of an exit");
    }
    kinds.put("group:", "links that fail together, as in one duct");
    kinds.put("works:", "a failure during works");
    kinds.keySet().removeIf(kind -> Assumptions.scenarios(problem, kind) > 0);
    List<String> left = new ArrayList<>(kinds.values());
    left.add("two failures at once");
    boolean own = !problem.scenarios().stream().allMatch(s -> USUAL.matcher(s.name()).matches());
    return "Not planned for%s: %s."
        .formatted(own ? ", beyond the scenarios that were added" : "", String.join("; ", left));
  }

  private static Optional<String> skipped(Problem problem) {
    List<Scenario> all =
        problem.scenarios().stream().filter(s -> !s.skippedDemands().isEmpty()).toList();
    return all.stream()
        .max(Comparator.comparingInt(scenario -> scenario.skippedDemands().size()))
        .map(
            worst ->
                "Traffic that is cut off is given up in %s: up to %s, %s."
                    .formatted(
                        Figures.count(all.size(), "scenario"),
                        Figures.count(worst.skippedDemands().size(), "demand"),
                        ScenarioWords.when(problem, worst)));
  }

  private static Optional<String> unprotected(Problem problem, UnitLabels units) {
    double most =
        problem.matrices().stream()
            .mapToDouble(
                matrix ->
                    matrix.demands().stream()
                        .mapToDouble(each -> each.volume() * (1 - problem.protectedShare(each)))
                        .sum())
            .max()
            .orElse(0);
    return most == 0 || problem.scenarios().stream().allMatch(Scenario::isNormal)
        ? Optional.empty()
        : Optional.of(
            "Up to %s of traffic is not protected: a failure may leave no room for it."
                .formatted(units.load(most)));
  }
}
