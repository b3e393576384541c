package org.metricut.solver.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Problem;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.engine.StepwiseMip;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.heuristics.Acceptance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.policy.FinishBudget;
import org.metricut.solver.internal.policy.Witness;
import org.metricut.solver.internal.routing.tunnels.DesignSearch;
import org.metricut.solver.internal.routing.tunnels.Obstacles;
import org.metricut.solver.internal.routing.tunnels.PathMip;
import org.metricut.solver.internal.routing.tunnels.TunnelPolicy;
import org.metricut.solver.internal.routing.tunnels.TunnelScheme;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.metricut.solver.internal.work.WorkMeter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A solve under a policy with tunnels. The branch-and-cut runs on splittable flows, and gives the
 * bound. Between its nodes a {@link DesignSearch} takes turns, and starts from its designs. If the
 * tree ends and a gap is left, that search goes on, in turns with the {@link PathMip} if the
 * problem is small.
 */
final class TunnelRun {
  private static final Logger LOG = LoggerFactory.getLogger(TunnelRun.class);

  /** The search's work for each unit of the tree's. It follows who has more of the gap to close. */
  private static final double LEAST_SHARE = 0.3;

  private static final double MOST_SHARE = 3;

  /** The same for each unit of the MIP's, while that raises the bound. */
  private static final double SHARE_BESIDE_MIP = 0.5;

  /** Without a time limit, the search ends once it has not gained in this work, or half of all. */
  private static final long PATIENCE = 10_000 * WorkMeter.MILLISECOND;

  /** A gain closes this fraction of the gap. */
  private static final double LEAST_GAIN = 0.01;

  private static final long FIRST_TURN = 2 * WorkMeter.MILLISECOND;
  private static final long TURN = 100 * WorkMeter.MILLISECOND;

  /** The usual time to write and verify the paths of one demand in one scenario. */
  private static final Duration VERIFYING = Duration.ofNanos(1300);

  /** The tree's last cuts that are kept for the MIP. */
  private static final int MOST_CUTS = 500;

  private final RunContext relaxed;
  private final RunContext context;
  private final Incumbent incumbent;
  private final Run.Hooks hooks;
  private final Meter meter;
  private final TunnelScheme scheme;
  private final DesignSearch search;
  private final Pool<MasterRow> cuts = new Pool<>(MOST_CUTS, MasterRow::fingerprint);
  private @Nullable Variables variables;
  private Optional<Infeasibility> infeasibility = Optional.empty();

  /** The tree of the splittable flows, or if that was not needed, the one of the path MIP. */
  private Engine engine = Engine.NONE;

  private double credit;
  private long treeWork;
  private long lastGain;
  private double lastGap = Double.POSITIVE_INFINITY;
  private double handedOver = Double.POSITIVE_INFINITY;

  private TunnelRun(RunContext opened, TunnelScheme.Kind kind, Run.Hooks hooks) {
    this.hooks = hooks;
    SolverSettings settings = opened.settings();
    incumbent = opened.incumbent();
    // The tree's own jobs are scheduled by the run's meter, so this work is kept off it.
    meter =
        new Meter(
            () -> {
              incumbent.report();
              return opened.deadline().passed();
            });
    scheme = kind.open(opened.instance(), meter);
    context =
        opened.with(
            settings,
            new TunnelPolicy(scheme, opened.splittable(), meter, settings.seed()),
            incumbent);
    SolverSettings quiet = forTree(settings);
    relaxed =
        opened.with(
            quiet,
            opened.policy(),
            new Incumbent(
                opened.supply().sunkCost(), quiet, opened.deadline(), new StatisticsRecorder()));
    search = new DesignSearch(context, scheme, meter);
  }

  /** Solves a problem. */
  static SolveResult solve(
      Problem problem, SolverSettings settings, TunnelScheme.Kind kind, Run.Hooks hooks) {
    try (RunContext opened = Run.open(problem, settings, hooks)) {
      return new TunnelRun(opened, kind, hooks).run();
    }
  }

  /** The tree's designs are cheaper, so it must go on until the run's own gap is closed. */
  private static SolverSettings forTree(SolverSettings settings) {
    SolverSettings.Builder tree =
        SolverSettings.builder()
            .gap(Math.min(settings.gap(), SolverSettings.builder().build().gap()) / 2)
            .threads(settings.threads())
            .seed(settings.seed())
            .engine(settings.engine())
            .oracle(settings.oracle());
    settings.timeLimit().ifPresent(tree::timeLimit);
    settings.nodeLimit().ifPresent(tree::nodeLimit);
    settings.start().ifPresent(tree::start);
    settings.disabled().forEach(tree::disable);
    return tree.build();
  }

  private SolveResult run() {
    Optional<StopReason> gaveUp = Optional.empty();
    try {
      context.deadline().grace(Run.FIRST_DESIGN_GRACE);
      infeasibility = new Obstacles(scheme, meter, largest(), false).find();
      if (infeasibility.isEmpty()) {
        Run.Outcome tree = Run.relax(relaxed, new TreeHooks(), true);
        engine = tree.engine();
        tree.warnings().forEach(incumbent::warn);
        infeasibility =
            tree.infeasibility()
                .map(
                    why ->
                        PortShortage.instead(
                            why,
                            context.instance().problem,
                            context.settings(),
                            context.deadline()));
        if (engine == Engine.NONE) {
          incumbent.raiseBound(tree.bound());
        } else {
          incumbent.raiseBound(tree.bound(), relaxed.incumbent().nodes());
        }
        relaxed.incumbent().best().ifPresent(search::suggest);
        gaveUp = infeasibility.isEmpty() ? searchAlone() : gaveUp;
      }
    } catch (Meter.Stopped stopped) {
      LOG.debug("Stopped in the middle of a step: {}", context.deadline().reason());
    }
    context.deadline().grace(Duration.ZERO);
    SolveResult result =
        RunResult.of(
            context, gaveUp.orElseGet(() -> RunResult.stopReason(context)), infeasibility, engine);
    incumbent.log("Ended " + result.status() + " by " + result.stopReason());
    return result;
  }

  private double[] largest() {
    return context.supply().capacity(context.supply().largest());
  }

  private void search(long work) {
    if (isOpen()) {
      context.statistics().time(Component.TUNNEL_SEARCH.label(), () -> search.run(work));
    }
  }

  /** Goes on after the tree, and returns the reason if it gave up. */
  private Optional<StopReason> searchAlone() {
    lastGain = meter.work();
    search(FIRST_TURN);
    if (relaxed.incumbent().nodes() >= context.settings().nodeLimit().orElse(Long.MAX_VALUE)) {
      return Optional.empty();
    }
    Optional<PathMip> mip =
        isOpen() && context.uses(Component.PATH_MIP)
            ? context
                .statistics()
                .time(Component.PATH_MIP.label(), () -> PathMip.of(scheme, meter, largest()))
            : Optional.empty();
    boolean limited = false;
    if (mip.isPresent()) {
      search(mip.get().rootWork());
      limited =
          isOpen() && context.statistics().time(Component.PATH_MIP.label(), () -> solve(mip.get()));
    }
    while (isOpen() && !hasStalled() && search.canGoOn()) {
      search(TURN);
    }
    return Optional.of(limited ? StopReason.NODE_LIMIT : StopReason.STALLED)
        .filter(why -> isOpen());
  }

  private boolean isOpen() {
    return infeasibility.isEmpty() && !incumbent.isProved() && !context.deadline().passed();
  }

  private boolean hasStalled() {
    double gap = incumbent.cost() - incumbent.bound();
    if (gap < (1 - LEAST_GAIN) * lastGap) {
      lastGap = gap;
      lastGain = meter.work();
    }
    return context.settings().timeLimit().isEmpty()
        && meter.work() - lastGain > Math.max(PATIENCE, lastGain);
  }

  /**
   * Looks for a design that is cheaper by more than the gap, and else proves that there is none.
   * Returns whether the node limit ended it.
   */
  private boolean solve(PathMip mip) {
    NativeLibraries.load();
    SolverSettings settings = context.settings();
    double typical = Math.min(incumbent.cost(), 2 * incumbent.bound());
    Variables columns =
        variables == null ? new Variables(context.objective(), 0, typical) : variables;
    long nodeLimit = settings.nodeLimit().orElse(Long.MAX_VALUE);
    long nodes = 0;
    try (Master master = new Master(columns, typical)) {
      IntStream.range(0, cuts.size()).mapToObj(cuts::get).forEach(master::add);
      try (PathMip.Solving solving = mip.open(master, Optional.empty(), this::start)) {
        while (isOpen() && !hasStalled() && nodes < nodeLimit) {
          double cutoff =
              incumbent.cost() * (1 - Math.max(settings.gap(), Tolerances.PRECISION) / 2);
          PathMip.Outcome outcome = solving.advance(TURN, cutoff);
          nodes = outcome.nodes();
          outcome
              .witness()
              .ifPresent(witness -> offer(outcome.point().orElseThrow().purchases(), witness));
          double bound = context.supply().limits().provable(outcome.bound());
          if (bound == Double.POSITIVE_INFINITY) {
            infeasibility = Optional.of(Explanation.exhausted(scheme.rules(), false));
          } else {
            // While its bound is behind the tree's, designs have more to gain.
            double share = bound >= incumbent.bound() ? SHARE_BESIDE_MIP : MOST_SHARE;
            incumbent.raiseBound(bound);
            search((long) (share * outcome.work()));
          }
        }
      }
    }
    return nodes >= nodeLimit;
  }

  private StepwiseMip start(Master master) {
    Engine asked = context.settings().engine();
    StepwiseMip mip =
        StepwiseMip.of(
            engine == Engine.PORTABLE ? engine : asked,
            master,
            context.deadline(),
            context.settings().seed());
    if (engine == Engine.NONE) {
      engine = mip.engine();
      if (asked != Engine.AUTO && asked != engine) {
        incumbent.warn(
            "the engine asked for did not run: only the exact model of all paths needed a tree, and OR-Tools solves that");
      }
    }
    return mip;
  }

  private void offer(Purchase[] purchases, Witness witness) {
    String origin = Component.PATH_MIP.label();
    incumbent.offer(RoutedDesign.covering(context.objective(), witness), origin);
    incumbent.offer(new RoutedDesign(context.objective(), purchases, witness), origin);
  }

  /** What the run does inside the tree. */
  private final class TreeHooks implements Run.Hooks {
    @Override
    public void onFirstFlows(SplittableFlows flows) {
      context.statistics().time("first-design", () -> search.open(flows));
      long paths =
          context.instance().problem.scenarios().stream()
              .mapToLong(scenario -> scenario.matrix().demands().size())
              .sum();
      Duration limit = context.settings().timeLimit().orElse(Duration.ZERO);
      context.deadline().reserve(VERIFYING.multipliedBy(paths).plus(FinishBudget.mostTime(limit)));
    }

    @Override
    public RunContext forExtensions(RunContext own) {
      return context;
    }

    @Override
    public void onCut(Variables master, MasterRow cut) {
      hooks.onCut(master, cut);
      variables = master;
      cuts.add(cut);
    }

    @Override
    public void beforeTree() {
      hooks.beforeTree();
    }

    @Override
    public boolean proceed(Incumbent own, long work) {
      if (Double.isFinite(own.bound())) {
        incumbent.raiseBound(own.bound(), own.nodes());
      }
      own.best().ifPresent(search::suggest);
      credit += share(own) * (work - treeWork);
      treeWork = work;
      // The tree's last call comes after a stop, and must not throw.
      if (credit >= Schedule.SLICE && isOpen() && !own.isProved()) {
        long before = meter.work();
        try {
          search((long) credit);
          handOver(own);
        } catch (Meter.Stopped stopped) {
          return false;
        }
        credit -= meter.work() - before;
      }
      return !incumbent.isProved() && hooks.proceed(incumbent, work);
    }

    private double share(Incumbent own) {
      double ratio = (incumbent.cost() - own.cost()) / (own.cost() - own.bound());
      return Double.isNaN(ratio) ? 1 : Math.max(LEAST_SHARE, Math.min(MOST_SHARE, 2 * ratio));
    }

    /** Splittable flows fit any design of the search, which may so cut the tree short. */
    private void handOver(Incumbent own) {
      RoutedDesign best = incumbent.best().orElse(null);
      if (best != null && best.cost < own.cost() && best.cost < handedOver) {
        handedOver = best.cost;
        new Acceptance(relaxed).acceptIfFitting(best.purchases, Component.TUNNEL_SEARCH.label());
      }
    }
  }
}
