package org.metricut.solver.internal.routing.ecmp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.metricut.model.Design;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.search.BranchAndCut;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * The job that finds designs under shortest paths, stage by stage. Where the metrics are given and
 * the candidates few, it ends with an enumeration, which is a proof. Otherwise it anneals.
 *
 * <p>Unless the enumeration is quick, the tree gets a head start, since its design shows which
 * links are worth having. It then goes on beside the last stage.
 */
final class EcmpStages implements Job {
  private static final double SECOND = 1000.0 * WorkMeter.MILLISECOND;

  /**
   * Under given metrics, so many choices of candidates are always enumerated: users expect a proof.
   */
  private static final int ALWAYS_ENUMERATED = 1024;

  /** More are if that takes this little, or a third of the time limit up to the longest. */
  private static final double QUICK_ENUMERATION = 3 * SECOND;

  private static final double LONGEST_ENUMERATION = 60 * SECOND;

  /**
   * Pricing today's metrics and the tree's head start get these parts of the time limit as work, or
   * of a usual limit if that is less. Annealing needs the rest.
   */
  private static final double GIVEN_METRICS_PART = 0.04;

  private static final double HEAD_START_PART = 0.05;
  private static final double USUAL_SECONDS = 120;

  /** The root may take this many head starts, since it gives most of the bound. */
  private static final int ROOT_PATIENCE = 4;

  /**
   * The clock ends each of those two steps after this part of the time limit, whatever its work.
   */
  private static final double MOST_OF_TIME = 0.12;

  /** But a step may take this long, up to a quarter of the limit: a cold start is slow. */
  private static final double WARMING_SECONDS = 2;

  /**
   * The tree's later work for each unit of this job's. Designs have far more of the gap to close.
   */
  private static final double TREE_SHARE = 0.1;

  /** The same until it branches, since the root gives most of the bound. */
  private static final double ROOT_SHARE = 0.3;

  private final Run run;
  private final Incumbent incumbent;
  private final EcmpDesigns designs;
  private final SearchSpace space;
  private final BranchAndCut tree;
  private final Set<Design> proposals;
  private final double secondsInAll;
  private final Deque<Stage> stages = new ArrayDeque<>();
  private Optional<AnnealingRounds> annealing = Optional.empty();
  private boolean treeStarted;

  /** The seconds that are left when the clock ends the tree's head start. */
  private double headStartEnd = Double.POSITIVE_INFINITY;

  private boolean mipGaveBound;
  private StopReason reason = StopReason.NODE_LIMIT;

  /** A stage takes turns for as long as its step answers true. */
  private record Stage(String name, BooleanSupplier step) {}

  /** Takes the set to which the user's heuristics add their designs. */
  EcmpStages(
      Run run, EcmpDesigns designs, SearchSpace space, BranchAndCut tree, Set<Design> proposals) {
    this.run = run;
    this.designs = designs;
    this.space = space;
    this.tree = tree;
    this.proposals = proposals;
    incumbent = run.incumbent;
    secondsInAll = 1 + (double) run.settings.timeLimit().orElse(Deadline.FOREVER).toSeconds();
    tree.shareBy(this::shareOfTree);
  }

  /** Finds a good design under today's metrics, for the comparison and as a start. */
  void priceGivenMetrics() {
    double budget = budget(GIVEN_METRICS_PART);
    if (space.candidates.length == 0 || designs.workToEnumerate() <= budget) {
      run.statistics.time("enumeration", () -> new Enumeration(run, designs, false).run());
    } else {
      run.statistics.time("candidates", () -> annealBriefly(budget));
    }
  }

  private void annealBriefly(double work) {
    annealing = Optional.of(new AnnealingRounds(run, designs, designs.given, "candidates"));
    annealing.get().runBriefly(work, secondsOfStep());
  }

  /** Chooses the stages, once there is a first design. */
  void plan() {
    boolean searches = run.nodesLeft() > 0;
    if (space.tunes()) {
      if (searches) {
        planHeadStart();
        planAnnealing("tuning");
      }
    } else if (space.candidates.length == 0) {
      if (run.settings.tuneMetrics() && searches) {
        // Nothing may change, but the comparison with free routing was asked for.
        planHeadStart();
      }
      planEnumeration();
    } else if (searches) {
      if (designs.workToEnumerate() > QUICK_ENUMERATION) {
        // A stop during a long enumeration should find a good design and a bound in place.
        once("candidates", () -> annealBriefly(0));
        planHeadStart();
      }
      double affordable =
          Math.max(QUICK_ENUMERATION, Math.min(LONGEST_ENUMERATION, secondsInAll * SECOND / 3));
      if (designs.choices() <= ALWAYS_ENUMERATED || designs.workToEnumerate() <= affordable) {
        planEnumeration();
      } else {
        planAnnealing("candidates");
      }
    }
  }

  private void once(String name, Runnable step) {
    stages.add(
        new Stage(
            name,
            () -> {
              step.run();
              return false;
            }));
  }

  private void planHeadStart() {
    once(
        "bound",
        () -> {
          treeStarted = true;
          headStartEnd = run.deadline.secondsLeft() - secondsOfStep();
        });
    once(
        "bound",
        () -> {
          headStartEnd = Double.POSITIVE_INFINITY;
          considerProposals();
          tree.run()
              .incumbent
              .best()
              .ifPresent(best -> designs.consider(space, best.toDesign(), "splittable"));
        });
  }

  private boolean treeIsAhead() {
    double budget = budget(HEAD_START_PART) * (incumbent.nodes() > 1 ? 1 : ROOT_PATIENCE);
    return Double.isFinite(headStartEnd)
        && !tree.isDone()
        && (double) tree.work() < budget
        && run.deadline.secondsLeft() > headStartEnd;
  }

  private void considerProposals() {
    List<Design> taken = List.copyOf(proposals);
    proposals.clear();
    taken.forEach(design -> designs.consider(space, design, "user"));
  }

  private void planAnnealing(String origin) {
    once(origin, () -> annealing = Optional.of(new AnnealingRounds(run, designs, space, origin)));
    stages.add(
        new Stage(
            origin,
            () -> {
              considerProposals();
              Optional<StopReason> end = annealing.orElseThrow().advance();
              reason = end.orElse(reason);
              return end.isEmpty();
            }));
  }

  private void planEnumeration() {
    Enumeration enumeration = new Enumeration(run, designs, true);
    stages.add(
        new Stage(
            "enumeration",
            () -> {
              // It will come to each setting that the user could propose.
              proposals.clear();
              int mips = designs.covering.mips;
              OptionalDouble bound = enumeration.advance();
              mipGaveBound |= designs.covering.mips > mips;
              bound.ifPresent(this::endEnumeration);
              return bound.isEmpty();
            }));
  }

  private void endEnumeration(double bound) {
    if (bound < Double.POSITIVE_INFINITY) {
      incumbent.raiseBound(bound);
      reason = run.settings.nodeLimit().isPresent() ? StopReason.NODE_LIMIT : StopReason.PRECISION;
      return;
    }
    // Where no routing at all would fit, that is the plainer reason, unless it comes later.
    run.deadline.grace(RoutingSearch.FIRST_DESIGN_GRACE);
    try {
      if (!treeStarted) {
        tree.start();
      }
    } catch (Meter.Stopped stopped) {
      // The enumeration's own reason will do.
    }
    run.deadline.grace(Deadline.FOREVER);
    Infeasibility own = designs.whyNone();
    run.refute(run.infeasibility().filter(why -> periodOf(why) <= periodOf(own)).orElse(own));
  }

  private int periodOf(Infeasibility why) {
    return run.instance.problem.scenarios().stream()
        .filter(scenario -> why.scenario().equals(Optional.of(scenario.name())))
        .mapToInt(Scenario::period)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  private double shareOfTree() {
    if (!treeStarted) {
      return 0;
    }
    return stages.isEmpty()
        ? (mayProve() ? 1 : 0)
        : incumbent.nodes() > 1 ? TREE_SHARE : ROOT_SHARE;
  }

  /** Whether annealing has stalled at a design that a longer tree might yet prove optimal. */
  private boolean mayProve() {
    return reason == StopReason.STALLED
        && incumbent.best().isPresent()
        && !isBelowReach(tree.run().incumbent.cost());
  }

  /** Whether a cost is below that of the best design by more than the gap. */
  boolean isBelowReach(double cost) {
    return cost < incumbent.cost() * (1 - Math.max(run.incumbent.gap(), Tolerances.PRECISION));
  }

  private double secondsOfStep() {
    double seconds =
        Math.max(MOST_OF_TIME * secondsInAll, Math.min(WARMING_SECONDS, secondsInAll / 4));
    return Math.min(run.deadline.secondsLeft(), seconds);
  }

  private double budget(double part) {
    return part * Math.min(secondsInAll, USUAL_SECONDS) * SECOND;
  }

  @Override
  public String name() {
    return stages.element().name();
  }

  @Override
  public double share() {
    return stages.isEmpty() || treeIsAhead() ? 0 : 1;
  }

  @Override
  public void takeTurn() {
    if (!stages.element().step().getAsBoolean()) {
      stages.remove();
    }
  }

  /** Why the last stage ended. */
  StopReason reason() {
    return reason;
  }

  /** Whether the bound is from the enumeration's MIPs, and not from the tree. */
  boolean mipGaveBound() {
    return mipGaveBound;
  }

  /** Offers what annealing had found when it was stopped. */
  void offerPending() {
    annealing.ifPresent(AnnealingRounds::offerAfterStop);
  }

  /** The stages that are left. */
  @Override
  public String toString() {
    return "stages " + stages.stream().map(Stage::name).distinct().toList();
  }
}
