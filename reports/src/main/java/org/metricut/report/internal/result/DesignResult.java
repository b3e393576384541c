package org.metricut.report.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.solver.Need;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/**
 * A design with its loads and costs, from which every summary, table and report is made.
 *
 * @param periods never empty
 * @param links the final network, with all that is bought and the loads of all periods
 * @param cards all that are bought
 * @param outlook how it would fare under the network's metrics, if it was not made for them
 */
public record DesignResult(
    Problem problem,
    Solution solution,
    Verification verification,
    List<PeriodResult> periods,
    List<LinkResult> links,
    List<CardOrder> cards,
    Spending spending,
    Optional<EcmpOutlook> outlook) {

  public static DesignResult of(Problem problem, Solution solution, int threads) {
    return of(problem, solution, verify(problem, solution, threads), List.of());
  }

  /** The plan of a solution that has been verified already. */
  public static DesignResult of(
      Problem problem, Solution solution, Verification verification, List<Need> needs) {
    return of(problem, solution, verification, needs, EcmpOutlook.of(problem, solution.design()));
  }

  private static DesignResult of(
      Problem problem,
      Solution solution,
      Verification verification,
      List<Need> needs,
      Optional<EcmpOutlook> outlook) {
    Design design = solution.design();
    List<PeriodResult> periods =
        IntStream.range(0, Math.max(1, problem.periods().size()))
            .mapToObj(period -> PeriodResult.of(problem, design, verification, needs, period))
            .toList();
    Design last = problem.inPeriod(design, periods.size() - 1);
    List<LinkResult> links =
        IntStream.range(0, problem.network().links().size())
            .mapToObj(e -> whole(periods.stream().map(p -> p.links().get(e)).toList(), last))
            .toList();
    return new DesignResult(
        problem,
        solution,
        verification,
        periods,
        links,
        CardOrder.of(problem.network(), last),
        Spending.of(problem, design, verification.bill()),
        outlook);
  }

  /** The same design under other routings. */
  public DesignResult rerouted(Solution solution, int threads) {
    return of(problem, solution, verify(problem, solution, threads), List.of(), outlook);
  }

  /** Whether periods were asked for. */
  public boolean hasPeriods() {
    return !problem.periods().isEmpty();
  }

  /** Whether its links have metrics to show. */
  public boolean hasMetrics() {
    return problem.routing() == RoutingKind.ECMP;
  }

  /** Whether a link has a metric for the way back. */
  public boolean isTwoWay() {
    return problem.model().links() != LinkModel.DIRECTED;
  }

  /** Whether some purchase names a scenario that was not shown to need it. */
  public boolean hasUnprovedNeeds() {
    return links.stream().flatMap(link -> link.causes().stream()).anyMatch(c -> !c.proved());
  }

  private static Verification verify(Problem problem, Solution solution, int threads) {
    return Verifier.verify(problem, solution, Verifier.DEFAULT_TOLERANCE, threads);
  }

  private static LinkResult whole(List<LinkResult> byPeriod, Design last) {
    LinkResult first = byPeriod.get(0);
    return new LinkResult(
        first.link(),
        PeriodResult.purchases(first.link(), last),
        first.before(),
        byPeriod.stream().mapToDouble(LinkResult::retired).sum(),
        last.capacity(first.link()),
        byPeriod.stream().map(LinkResult::loads).reduce(LinkLoads::and).orElseThrow(),
        byPeriod.stream().flatMap(result -> result.causes().stream()).toList(),
        first.metric());
  }
}
