package org.metricut.solver.internal.routing;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.metricut.model.Design;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.MetricChange;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.engine.PlainMip;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.search.SideQuestion;
import org.metricut.solver.internal.supply.Purchase;

/**
 * A routing method's search in one run. It makes a first design and names its jobs. When the
 * scheduler has ended, it helps to finish the best design.
 */
public abstract class RoutingSearch {
  /** How long past a stop the first design may take, since any answer is better than none. */
  public static final Duration FIRST_DESIGN_GRACE = Duration.ofMillis(1200);

  protected final Run run;

  /** What a search that may change IGP metrics adds to its result. */
  public record Comparison(
      List<MetricChange> changes,
      OptionalDouble givenMetrics,
      OptionalDouble freeRouting,
      OptionalDouble freeBound) {
    /** That of any other search. */
    public static final Comparison NONE =
        new Comparison(
            List.of(), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  protected RoutingSearch(Run run) {
    this.run = run;
  }

  /** Offers the run a first design, or refutes the problem. It may go a little past a stop. */
  public abstract void firstDesign();

  /** The jobs that follow, among them a {@link BranchAndCut} for the bound. */
  public abstract List<Job> jobs();

  /** What it has chosen to do, in one line for the log. */
  public abstract String strategy();

  /** Purchases with a routing that may fit them, if one is found without a long search. */
  public abstract Optional<RoutedDesign> route(Purchase[] purchases);

  /** Why the run ends if its jobs have nothing left to do, and the gap is still open. */
  public StopReason exhausted() {
    return run.nodesLeft() > 0 ? StopReason.STALLED : StopReason.NODE_LIMIT;
  }

  /** Offers whatever a stop has kept it from offering. It throws nothing. */
  public void conclude() {}

  /** A cheap design near the best one under other prices, found in about so much work. */
  public Optional<Design> cheapestUnder(Scope prices, RoutedDesign best, long work) {
    return run.deadline.passedBy(Duration.ZERO) || run.settings.nodeLimit().orElse(1) == 0
        ? Optional.empty()
        : SideQuestion.improve(run, prices, best.toDesign(), work).design();
  }

  /**
   * The routing of the final design as people should see it. It must still fit, and cost no more.
   */
  public Witness tidy(RoutedDesign best, FinishBudget budget) {
    return best.witness;
  }

  /**
   * Whether one scenario is shown not to fit capacities a little below those of the final design.
   */
  public boolean refutes(CompiledScenario scenario, double[] capacity, RoutedDesign best) {
    return false;
  }

  /** The scenarios that it has not skipped. */
  public int scenariosSearched() {
    return run.instance.searched.size();
  }

  /** Asked once the best design is final. */
  public Comparison comparison() {
    return Comparison.NONE;
  }

  /** Takes a design from one of the user's heuristics, if it is cheaper and can be routed. */
  protected void propose(Design design) {
    Purchase[] purchases = run.supply.toPurchases(design);
    if (run.objective.withoutRouting(purchases) < run.incumbent.cost()) {
      route(purchases).ifPresent(routed -> offer(routed, "user"));
    }
  }

  /**
   * Offers a design, and the cheapest purchases that hold its routing. Where constraints or budgets
   * rule those out, a small MIP looks for others.
   */
  protected final void offer(RoutedDesign design, String origin) {
    Incumbent incumbent = run.incumbent;
    RoutedDesign tight = RoutedDesign.covering(run.objective, design.witness);
    incumbent.offer(design, origin);
    incumbent.offer(tight, origin);
    if (run.supply.hasRules()
        && tight.cost < incumbent.cost() * (1 - Tolerances.PRECISION)
        && tight.witness.fits(tight.capacity())) {
      new PurchaseMip(run.objective, run.deadline, run.scheduler::charge)
          .solve(
              design.witness,
              tight.cost,
              Double.POSITIVE_INFINITY,
              PlainMip.Limits.brief(run.deadline))
          .design()
          .ifPresent(allowed -> incumbent.offer(allowed, origin));
    }
  }
}
