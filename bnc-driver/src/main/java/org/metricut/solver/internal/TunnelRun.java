package org.metricut.solver.internal;

import org.metricut.solver.internal.heuristics.Acceptance;
import org.metricut.solver.Component;
import org.metricut.solver.internal.tunnels.DesignSearch;
import java.time.Duration;
import org.metricut.solver.Engine;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.Infeasibility;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.internal.tunnels.Obstacles;
import java.util.Optional;
import org.metricut.solver.internal.tunnels.PathMip;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.model.Problem;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.tunnels.Scheme;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.metricut.solver.StopReason;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.tunnels.TunnelPolicy;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.policy.Witness;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * A solve under a policy with tunnels. The branch-and-cut runs on splittable flows, and gives the
 * bound. Between its nodes a {@link DesignSearch} takes turns, and starts from its designs. If the
 * tree ends and a gap is left, that search goes on, in turns with the {@link PathMip} if the problem
 * is small.
 */
final class TunnelRun {
  private static final Logger LOG = LoggerFactory.getLogger(TunnelRun.class);

  /** The search's work for each unit of the tree's. It follows who has more of the gap to close. */
  private static final double LEAST_SHARE = Double.parseDouble(System.getProperty("least", "0.3"));

  private static final double MOST_SHARE = 4;

  /** Without a time limit, the search ends once it has not gained in this work, or half of all. */
  private static final long PATIENCE = 10_000 * WorkMeter.MILLISECOND;

  /** The MIP gets a node for this much work of the search. */
  private static final long WORK_PER_NODE = WorkMeter.MILLISECOND / 10;

  /** The tree's last cuts that are kept for the MIP. */
  private static final int MOST_CUTS = 500;

  static final long SOLO = Long.getLong("solo", 0); //TUNE
  private final RunContext relaxed;
  private final RunContext context;
  private final Incumbent incumbent;
  private final Run.Hooks hooks;
  private final Meter meter;
  private final Scheme scheme;
  private final DesignSearch search;
  private final Pool<MasterRow> cuts = new Pool<>(MOST_CUTS, MasterRow::fingerprint);
  private @Nullable Variables variables;
  private Optional<Infeasibility> infeasibility = Optional.empty();
  private double credit;
  private long treeWork;
  private double handedOver = Double.POSITIVE_INFINITY;

  private TunnelRun(RunContext opened, Scheme.Kind kind, Run.Hooks hooks) {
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
            settings, new TunnelPolicy(scheme, opened.splittable(), meter, settings.seed()), incumbent);
    SolverSettings quiet = forTree(settings);
    relaxed =
        opened.with(
            quiet,
            opened.policy(),
            new Incumbent(opened.supply().sunkCost(), quiet, opened.deadline(), new StatisticsRecorder()));
    search = new DesignSearch(context, scheme, meter);
  }

  /** Solves a problem. */
  static SolveResult solve(Problem problem, SolverSettings settings, Scheme.Kind kind, Run.Hooks hooks) {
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
    Engine engine = context.settings().engine();
    boolean stalled = false;
    try {
      context.deadline().grace(Run.FIRST_DESIGN_GRACE);
      infeasibility = new Obstacles(scheme, largest(), false).find();
      if (infeasibility.isEmpty()) {
        Run.Outcome tree = Run.relax(relaxed, new TreeHooks(), true);
        engine = tree.engine();
        infeasibility =
            tree.infeasibility()
                .map(why -> PortShortage.instead(why, context.instance().problem, context.settings(), context.deadline()));
        incumbent.raiseBound(tree.bound(), relaxed.incumbent().nodes());
        relaxed.incumbent().best().ifPresent(search::suggest);
        stalled = infeasibility.isEmpty() && searchAlone(tree.finished());
      }
    } catch (Meter.Stopped stopped) {
      LOG.debug("Stopped in the middle of a step: {}", context.deadline().reason());
    }
    context.deadline().grace(Duration.ZERO);
    SolveResult result =
        RunResult.of(context, stalled ? StopReason.STALLED : RunResult.stopReason(context), infeasibility, engine);
    incumbent.log("Ended " + result.status() + " by " + result.stopReason());
    return result;
  }

  private double[] largest() {
    return context.supply().capacity(context.supply().largest());
  }

  private void search(long work) {
    context.statistics().time(Component.TUNNEL_SEARCH.label(), () -> search.run(work));
  }

  /** Goes on after the tree, in rounds of doubling work. Returns whether it gave up. */
  private boolean searchAlone(boolean treeFinished) {
    SolverSettings settings = context.settings();
    if (settings.nodeLimit().isPresent() && !treeFinished) {
      search(Schedule.HEAD_START);
      return false;
    }
    if (SOLO > 0) { search(SOLO * WorkMeter.MILLISECOND); return true; } //TUNE
    Optional<PathMip> mip = Optional.empty();
    long lastGain = meter.work();
    for (long work = Schedule.SLICE; isOpen(); work *= 2) {
      if (settings.timeLimit().isEmpty() && meter.work() - lastGain > Math.max(PATIENCE, lastGain)) {
        return true;
      }
      double gap = incumbent.cost() - incumbent.bound();
      search(work);
      if (work == Schedule.SLICE && isOpen() && context.uses(Component.PATH_MIP)) {
        mip = context.statistics().time(Component.PATH_MIP.label(), () -> PathMip.of(scheme, meter, largest()));
      }
      long nodes = Math.min(work / WORK_PER_NODE, settings.nodeLimit().orElse(Long.MAX_VALUE));
      if (isOpen() && mip.isPresent() && mip.get().isDue(work)) {
        PathMip exact = mip.get();
        context.statistics().time(Component.PATH_MIP.label(), () -> solve(exact, nodes));
      }
      lastGain = incumbent.cost() - incumbent.bound() < gap ? meter.work() : lastGain;
    }
    return false;
  }

  private boolean isOpen() {
    return infeasibility.isEmpty() && !incumbent.isProved() && !context.deadline().passed();
  }

  /** Looks for a design that is cheaper by more than the gap, and else proves that there is none. */
  private void solve(PathMip mip, long nodes) {
    NativeLibraries.load();
    double typical = Math.min(incumbent.cost(), 2 * incumbent.bound());
    Variables columns = variables == null ? new Variables(context.objective(), 0, typical) : variables;
    double cutoff = incumbent.cost() * (1 - Math.max(context.settings().gap(), Tolerances.PRECISION) / 2);
    try (Master master = new Master(columns, typical)) {
      IntStream.range(0, cuts.size()).mapToObj(cuts::get).forEach(master::add);
      if (Double.isFinite(cutoff)) {
        master.limitCost(cutoff);
      }
      PathMip.Outcome outcome =
          mip.solve(master, Optional.empty(), context.deadline(), nodes, context.settings().seed());
      LOG.debug("The path MIP with {} nodes gives the bound {}", nodes, outcome.bound());
      outcome.witness().ifPresent(witness -> offer(outcome.point().orElseThrow().purchases(), witness));
      if (Math.min(cutoff, outcome.bound()) == Double.POSITIVE_INFINITY) {
        infeasibility = Optional.of(Explanation.exhausted(scheme.rules(), false));
      } else {
        incumbent.raiseBound(Math.min(cutoff, outcome.bound()));
      }
    }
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
      if (SOLO > 0) return work < 400 * WorkMeter.MILLISECOND; //TUNE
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
