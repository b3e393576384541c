package org.metricut.solver.internal.routing.ecmp;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.estimate.Comparison;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.routing.FinishBudget;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.search.BranchAndCut;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.supply.Purchase;

/**
 * The search for designs under shortest-path routing.
 *
 * <p>The tree cannot search such designs itself, since opening a link can overload another. So it
 * only bounds them, and {@link EcmpStages} finds them. This class takes the first steps, and the
 * last.
 */
final class EcmpSearch extends RoutingSearch {
  /** Pricing the last setting and verifying it take about as long as routing this often. */
  private static final int ROUTINGS_TO_FINISH = 3;

  private final Problem problem;
  private final SolverSettings settings;
  private final Incumbent incumbent;
  private final EcmpDesigns designs;
  private final SearchSpace given;
  private final SearchSpace space;
  private final BranchAndCut tree;
  private final EcmpStages stages;
  private double costWithGivenMetrics = Double.POSITIVE_INFINITY;
  private boolean tuningBegan;
  private boolean cutOff;

  EcmpSearch(Run run) {
    super(run);
    problem = run.instance.problem;
    settings = run.settings;
    incumbent = run.incumbent;
    settings.start().ifPresent(design -> Instance.requireKnownLinks(problem.network(), design));
    Duration before = run.deadline.elapsed();
    designs = new EcmpDesigns(run);
    if (Strategist.hasManyScenarios(problem)) {
      FinishBudget.reserve(
          run, run.deadline.elapsed().minus(before).multipliedBy(ROUTINGS_TO_FINISH));
    }
    given = designs.given;
    space =
        settings.tuneMetrics()
            ? given.tuning(problem, Design.EMPTY, settings.maxMetricChanges(), settings.maxMetric())
            : given;
    Set<Design> proposals = new LinkedHashSet<>();
    tree = BranchAndCut.beside(run, proposals::add);
    stages = new EcmpStages(run, designs, space, tree, proposals);
  }

  @Override
  public void firstDesign() {
    Optional<Infeasibility> unreachable = designs.cutOff();
    cutOff = unreachable.isPresent();
    unreachable.or(designs::leftOut).ifPresent(run::refute);
    if (run.isDecided()) {
      return;
    }
    considerStart(given);
    double bound = designs.consider(given.allOpen(), "first");
    if (!settings.tuneMetrics() && given.candidates.length == 0 && Double.isFinite(bound)) {
      incumbent.raiseBound(bound);
    }
    designs.consider(given.today, "first");
    if (space.tunes()) {
      priceGivenMetrics();
    }
    stages.plan();
  }

  /** The start may have other metrics, so it waits its turn, unless a stop comes first. */
  private void priceGivenMetrics() {
    try {
      if (run.isOpen() && run.nodesLeft() > 0) {
        run.deadline.grace(Duration.ZERO);
        stages.priceGivenMetrics();
      }
    } finally {
      costWithGivenMetrics = incumbent.cost();
      tuningBegan = true;
      run.deadline.grace(FIRST_DESIGN_GRACE);
      considerStart(space);
    }
  }

  private void considerStart(SearchSpace within) {
    settings.start().ifPresent(design -> designs.consider(within, design, "start"));
  }

  @Override
  public List<Job> jobs() {
    return List.of(stages, tree);
  }

  @Override
  public String strategy() {
    return "shortest paths; %s candidate links, %s metrics to tune: %s"
        .formatted(given.candidates.length, space.tunable.length, stages);
  }

  @Override
  public StopReason exhausted() {
    return stages.reason();
  }

  @Override
  public void conclude() {
    stages.offerPending();
    if (space.tunes()) {
      run.statistics.time("tuning", () -> designs.undoIdleChanges(space));
    }
    // The MIP of purchases is SCIP's, through MPSolver alone.
    if (stages.mipGaveBound() || (run.engine == Engine.NONE && designs.covering.mips > 0)) {
      run.engine = settings.engine() == Engine.PORTABLE ? Engine.PORTABLE : Engine.SCIP;
      if (settings.engine() == Engine.OWN) {
        incumbent.warn(
            "our own tree cannot price purchases for loads that are given, so SCIP's did that");
      }
    }
  }

  @Override
  public Optional<RoutedDesign> route(Purchase[] purchases) {
    return designs.route(purchases);
  }

  @Override
  public Optional<Design> cheapestUnder(Scope prices, RoutedDesign best, long work) {
    return designs.bestUnder(run.objectiveFor(new Instance(problem, prices)));
  }

  /**
   * The loads follow from the metrics, so only taking a link out of service needs a new routing.
   */
  @Override
  public boolean refutes(CompiledScenario scenario, double[] capacity, RoutedDesign best) {
    double[] bought = best.capacity();
    return IntStream.range(0, bought.length).allMatch(e -> capacity[e] > 0 || bought[e] == 0)
        || designs.refutes(scenario.index(), capacity);
  }

  @Override
  public int scenariosSearched() {
    return problem.scenarios().size();
  }

  @Override
  public Comparison comparison() {
    double cost = incumbent.cost();
    // Undoing changes can end at today's metrics.
    boolean unchanged =
        !tuningBegan
            || designs
                .covering
                .best()
                .filter(best -> Arrays.equals(best.metric, given.today.metric))
                .isPresent();
    Run free = tree.run();
    boolean noRoutingFits =
        cutOff || (free.infeasibility().isPresent() && incumbent.best().isEmpty());
    // The run's own design is a splittable one too, but counts only if it is proved to be as good.
    boolean telling =
        stages.isBelowReach(free.incumbent.cost())
            || !stages.isBelowReach(free.incumbent.bound())
            || free.isDecided();
    return new Comparison(
        designs
            .covering
            .best()
            .map(best -> best.changesFrom(given.today, problem.network()))
            .orElse(List.of()),
        finite(unchanged ? cost : costWithGivenMetrics),
        telling ? finite(Math.min(free.incumbent.cost(), cost)) : OptionalDouble.empty(),
        noRoutingFits ? OptionalDouble.empty() : finite(Math.min(free.incumbent.bound(), cost)));
  }

  private static OptionalDouble finite(double cost) {
    return Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty();
  }
}
