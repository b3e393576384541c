package org.metricut.solver.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.oracle.internal.Meter;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.Statistics;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.cuts.SeparationSettings;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.flows.Diagnosis;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.flows.FlowOracles;
import org.metricut.solver.internal.flows.InequalityPool;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.heuristics.Acceptance;
import org.metricut.solver.internal.heuristics.PurchaseRounding;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.FlowCut;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.policy.FinishBudget;
import org.metricut.solver.internal.policy.PolicyKind;
import org.metricut.solver.internal.policy.RoutingPolicy;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.supply.LazyRules;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.tree.Frontier;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.metricut.solver.internal.work.WorkMeter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One solve: a first design, the search, and the verified result. */
public final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  /** How long past a stop the first design may take, since any answer is better than none. */
  static final Duration FIRST_DESIGN_GRACE = Duration.ofMillis(1200);

  /**
   * Verifying a large design visits each source in each scenario, as routing the first one did, but
   * follows paths that grow with the network. It takes about as long for each so many nodes.
   */
  private static final int NODES_PER_ROUTING_TIME = 100;

  private final RunContext context;
  private final Hooks hooks;
  private final SolverSettings settings;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private Optional<Infeasibility> infeasibility = Optional.empty();
  private final Takeovers trees;

  /** Lets tests, and runs that need only a bound, look inside a run or change a part of it. */
  public interface Hooks {
    /** Sees every cut that an engine is given on the calling thread. */
    default void onCut(Variables variables, MasterRow cut) {}

    /** Sees every cut on the flows of our own tree. */
    default void onFlowCut(Variables variables, FlowCut cut) {}

    /**
     * Sees splittable flows that fit the largest design, while a first design may take its time.
     */
    default void onFirstFlows(SplittableFlows flows) {}

    /** The hooks of a further worker on our own tree, which are called on its thread. */
    default Hooks forWorker() {
      return new Hooks() {};
    }

    /** The run that the user's heuristics and separators work for. */
    default RunContext forExtensions(RunContext own) {
      return own;
    }

    /** Runs just before the engine's tree starts, where our own does not. */
    default void beforeTree() {}

    /** Whether the tree should go on, after this much work. */
    default boolean proceed(Incumbent incumbent, long work) {
      return true;
    }

    /** Whether our own tree should take flow variables, where it can. */
    default boolean flowsPay(boolean own) {
      return own;
    }

    /** The memory in which our own tree keeps the LPs of its open nodes. */
    default long bytesForNodes() {
      return Frontier.USUAL_BYTES;
    }

    /** Compiles the problem. */
    default Instance compile(Problem problem) {
      return new Instance(problem);
    }

    /** The policy to use in place of the problem's. */
    default PolicyKind policy(PolicyKind own) {
      return own;
    }
  }

  /**
   * What a search found, with no solution made of it.
   *
   * @param cost that of the design; infinite without one
   * @param finished whether the gap was closed, or there is no design
   */
  record Outcome(
      Optional<Design> design,
      double cost,
      double bound,
      boolean finished,
      Optional<Infeasibility> infeasibility,
      Engine engine,
      List<String> warnings,
      Statistics statistics) {}

  private Run(RunContext context, Hooks hooks) {
    this.context = context;
    this.hooks = hooks;
    settings = context.settings();
    incumbent = context.incumbent();
    deadline = context.deadline();
    trees = new Takeovers(context, hooks);
  }

  /** Solves a problem. */
  public static SolveResult solve(Problem problem, SolverSettings settings, Hooks hooks) {
    try (RunContext context = open(problem, settings, hooks)) {
      Run run = new Run(context, hooks);
      run.find(true);
      return run.result();
    }
  }

  /** Searches as {@link #solve} does, but spares itself the writing out of all paths. */
  static Outcome relax(Problem problem, SolverSettings settings, Hooks hooks) {
    try (RunContext context = open(problem, settings, hooks)) {
      return relax(context, hooks, false);
    }
  }

  /**
   * The same within a run that the caller has opened.
   *
   * @param verifies whether to leave time for verifying a design
   */
  static Outcome relax(RunContext context, Hooks hooks, boolean verifies) {
    Run run = new Run(context, hooks);
    run.find(verifies);
    Incumbent incumbent = context.incumbent();
    return new Outcome(
        incumbent.best().map(best -> context.supply().toDesign(best.purchases)),
        incumbent.cost(),
        incumbent.bound(),
        incumbent.isProved() || run.infeasibility.isPresent(),
        run.infeasibility,
        run.trees.last(),
        incumbent.warnings(),
        RunResult.statistics(context));
  }

  /** Starts the clock, compiles the problem, and puts the parts of a run together. */
  static RunContext open(Problem problem, SolverSettings settings, Hooks hooks) {
    StatisticsRecorder statistics = new StatisticsRecorder();
    Deadline deadline = new Deadline(settings.timeLimit(), settings.cancellation());
    return open(hooks.compile(problem), settings, hooks, deadline, statistics);
  }

  /** The same under a clock that runs already. */
  static RunContext open(
      Instance instance,
      SolverSettings settings,
      Hooks hooks,
      Deadline deadline,
      StatisticsRecorder statistics) {
    PolicyKind kind = hooks.policy(RoutingPolicies.OF_TREE);
    Objective objective =
        new Objective(instance, Supply.of(instance, new LazyRules(settings.lazyConstraints())));
    objective.supply().limits().requireCountable();
    ParallelLoop threads = new ParallelLoop(Math.min(settings.threads(), instance.searched.size()));
    WorkMeter work = new WorkMeter(threads.threads(), deadline::passed);
    FlowOracles oracles = new FlowOracles(objective, threads, work);
    InequalityPool pool = new InequalityPool(instance, work);
    SplittableOracle splittable =
        new SplittableOracle(
            instance, oracles, pool, work, SeparationSettings.designEffort(settings, instance));
    RoutingPolicy policy = kind.open(objective, oracles, splittable);
    Incumbent incumbent =
        new Incumbent(objective.supply().sunkCost(), settings, deadline, statistics);
    if (instance.large) {
      // One step can take many seconds there.
      work.onPoll(incumbent::report);
    }
    return new RunContext(
        settings,
        objective,
        deadline,
        work,
        threads,
        statistics,
        oracles,
        pool,
        splittable,
        policy,
        incumbent);
  }

  private void find(boolean verifies) {
    Instance instance = context.instance();
    LOG.debug(
        "Solving {} nodes, {} links and {} commodities in {} of {} scenarios, on {} threads",
        instance.graph.nodes,
        instance.links,
        instance.commodities.count,
        instance.searched.size(),
        instance.scenarios.size(),
        context.threads().threads());
    Optional<Purchase[]> start = settings.start().map(context.supply()::toPurchases);
    try {
      deadline.grace(FIRST_DESIGN_GRACE);
      Optional<SplittableFlows> flows =
          context.statistics().time("first-design", () -> firstDesign(start, verifies));
      deadline.grace(Duration.ZERO);
      incumbent.log("Past the first design");
      flows.ifPresent(this::search);
    } catch (Meter.Stopped stopped) {
      LOG.debug("Stopped in the middle of a step: {}", deadline.reason());
    }
  }

  private SolveResult result() {
    infeasibility =
        infeasibility.map(
            why -> PortShortage.instead(why, context.instance().problem, settings, deadline));
    SolveResult result = RunResult.of(context, infeasibility, trees.last());
    incumbent.log("Ended " + result.status() + " by " + result.stopReason());
    return result;
  }

  /**
   * Routes splittable flows on the largest design, and offers the cheapest design that holds the
   * policy's nearest routing. If those flows do not fit, no routing fits on any design.
   */
  private Optional<SplittableFlows> firstDesign(Optional<Purchase[]> start, boolean verifies) {
    double[] largest = context.supply().capacity(context.supply().largest());
    context.splittable().warmUp(largest);
    Duration began = deadline.elapsed();
    SplittableOracle.Answer answer = context.splittable().decide(largest);
    if (verifies && context.instance().large) {
      Duration routing = deadline.elapsed().minus(began);
      deadline.reserve(
          routing
              .multipliedBy(context.instance().graph.nodes)
              .dividedBy(NODES_PER_ROUTING_TIME)
              .plus(FinishBudget.mostTime(settings.timeLimit().orElse(Duration.ZERO))));
    }
    if (answer.flows().isEmpty()) {
      Diagnosis diagnosis =
          new Diagnosis(context.instance(), context.oracles(), context.splittable());
      infeasibility = Optional.of(diagnosis.explain(largest, answer.violations()));
      return Optional.empty();
    }
    answer
        .flows()
        .flatMap(context.policy()::imitate)
        .or(() -> context.policy().decide(largest).witness())
        .ifPresent(
            witness ->
                incumbent.offer(RoutedDesign.covering(context.objective(), witness), "first"));
    answer.flows().ifPresent(hooks::onFirstFlows);
    start.ifPresent(
        purchases ->
            new PurchaseRounding(context, new SplittableRandom(settings.seed()))
                .repair(purchases, "start"));
    return answer.flows();
  }

  private void search(SplittableFlows start) {
    long nodeLimit = settings.nodeLimit().orElse(Long.MAX_VALUE);
    if (incumbent.isProved() || nodeLimit == 0 || deadline.passed()) {
      return;
    }
    context.statistics().time("loading", NativeLibraries::load);
    trees.search(start);
    if (isHeldByLimits()) {
      searchBeyondLimits(start);
    }
    if (incumbent.bound() == Double.POSITIVE_INFINITY) {
      infeasibility =
          Optional.of(
              Explanation.sideConstraints(
                  context.instance().problem, context.supply().lazy().names()));
    }
  }

  /** Whether only the master's guesses at the largest counts keep the bound from rising. */
  private boolean isHeldByLimits() {
    double beyond = context.supply().limits().provable(Double.POSITIVE_INFINITY);
    return Double.isFinite(beyond)
        && incumbent.bound() >= beyond
        && RunResult.stopReason(context) == StopReason.PRECISION;
  }

  /**
   * Links that open for nothing need no such limits, so that form of the problem tells whether
   * there is a design. Its cost then limits every count.
   */
  private void searchBeyondLimits(SplittableFlows start) {
    Instance instance = context.instance();
    if (incumbent.best().isEmpty() && !instance.problem.uniformBundles()) {
      Outcome free =
          SideRun.solve(
              instance.problem,
              instance.scope.openingFreely(),
              SideRun.settings(settings, deadline.secondsLeft()).build(),
              (own, work) -> own.best().isEmpty());
      free.design()
          .map(context.supply()::toPurchases)
          .ifPresent(purchases -> new Acceptance(context).acceptIfFitting(purchases, "first"));
      free.infeasibility().ifPresent(why -> incumbent.raiseBound(Double.POSITIVE_INFINITY));
    }
    if (incumbent.best().isPresent() && context.supply().limits().widenTo(incumbent.cost())) {
      trees.search(start);
    }
    if (isHeldByLimits() && Double.isFinite(incumbent.bound())) {
      incumbent.warn(
          "the side constraints may ask for more modules than the search allows on a link, so it proves no more; give each count in them an upper limit");
    }
  }
}
