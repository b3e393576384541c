package org.metricut.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.Component;
import org.metricut.solver.internal.cuts.CutFamilies;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.cuts.SeparationSettings;
import org.metricut.solver.internal.engine.TreeCallbacks;
import org.metricut.solver.internal.engine.TreeEngine;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.heuristics.Heuristics;
import org.metricut.solver.internal.heuristics.SubMipHeuristic;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.relaxation.AlternatingDirections;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.relaxation.LinkingBound;
import org.metricut.solver.internal.relaxation.LinkingJob;
import org.metricut.solver.internal.relaxation.RelaxationJob;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.run.TreePace;
import org.metricut.solver.internal.strategy.Strategy;
import org.metricut.solver.internal.supply.Purchase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One tree over what to buy. The engine solves the master and branches. At each of its points the
 * cut families look for cuts, and the heuristics and relaxations take the turns that they have
 * earned.
 */
final class TreeSearch implements TreeCallbacks {
  private static final Logger LOG = LoggerFactory.getLogger(TreeSearch.class);

  private final TreeContext context;
  private final Incumbent incumbent;
  private final TreeEngine engine;
  private final TreeObserver observer;
  private final double typicalCost;
  private final Variables variables;
  private final SeparationSettings settings;
  private final Separation separation;
  private final RootLoop root;
  private final NodeSolver nodes;
  private final LinearRelaxation relaxation;
  private final List<Job> jobs = new ArrayList<>();
  private final TreePace pace;
  private final Optional<Takeovers> lead;

  /** Those of the trees that this one takes over from. */
  private final long earlierNodes;

  private boolean atRoot;
  private long engineWork;
  private double engineBound;

  /**
   * Starts from flows that carry the traffic. What they need gives the search its scale.
   *
   * @param lead the run's trees; empty for a further worker, which leaves the root and the
   *     relaxations to the lead
   */
  TreeSearch(
      TreeContext context, TreeEngine engine, SplittableFlows start, Optional<Takeovers> lead) {
    this.lead = lead;
    this.context = context;
    this.engine = engine;
    observer = context.run.observer;
    incumbent = context.incumbent;
    earlierNodes = incumbent.nodes();
    Purchase[] covering = context.supply.cover(start.requiredCapacity());
    typicalCost = context.objective.total(covering, start.peakLoads());
    variables = new Variables(context.objective, leastRoutingCost(context), typicalCost);
    SplittableRandom random = new SplittableRandom(context.run.settings.seed());

    settings = new SeparationSettings(context, engine.routesTraffic());
    separation =
        new Separation(context, variables, CutFamilies.of(context, variables, random.split()));
    Point feasible = new Point(variables, variables.values(covering, start.peakLoads()));
    root = new RootLoop(separation, settings, incumbent, feasible);
    nodes = new NodeSolver(context, separation, settings, this::onCut, random.split());
    relaxation = new LinearRelaxation(context, start);
    Strategy strategy = context.strategy;
    if (lead.isPresent() && strategy.share(Strategy.Task.RELAXATION) > 0) {
      jobs.add(new RelaxationJob(context, relaxation));
    }
    Optional<SubMipHeuristic.Tree> subMips =
        engine.forSubMips().map(small -> new SubMipTree(context, small, this::master, nodes));
    jobs.addAll(Heuristics.of(context, relaxation, subMips, random.split()));
    if (lead.isPresent()
        && strategy.share(Strategy.Task.LINKING) > 0
        && LinkingBound.suits(variables)) {
      jobs.add(
          new LinkingJob(
              variables,
              context,
              relaxation,
              this::cutsForLinkingBound,
              this::isRising,
              engine.routesTraffic()));
    }
    pace = new TreePace(context.run);
    List<String> names = jobs.stream().map(Job::name).toList();
    LOG.debug("The master has {} variables; jobs {}", variables.count, names);
  }

  /** The routing cost of the first searched scenario, with every demand on its cheapest path. */
  private static double leastRoutingCost(TreeContext context) {
    Instance instance = context.instance;
    double[] lengths = instance.byResource(instance.routingCost, 0, 1);
    RoutabilityOracle oracle = context.routing.oracles.own();
    return oracle.metric(instance.searched.get(0).traffic(), lengths).traffic;
  }

  private Master master() {
    return new Master(variables, typicalCost);
  }

  /** Searches until the gap is closed or a limit is reached. */
  void run() {
    try (Master master = master()) {
      if (lead.isPresent()) {
        nodes.counted(firstCuts()).forEach(master::add);
        lead.get().start(master);
      }
      context.run.scheduler.add(jobs);
      context.run.statistics.time("tree", () -> engine.search(master, this));
    } finally {
      context.run.scheduler.remove(jobs);
    }
  }

  /**
   * Where the relaxation goes first, the master starts with its inequalities and the cuts that hold
   * near its point.
   */
  private List<MasterRow> firstCuts() {
    if (!context.strategy.relaxation().goesFirst()) {
      return separation.initialCuts();
    }
    String name = Component.RELAXATION.label();
    context.run.statistics.time(name, new RelaxationJob(context, relaxation)::open);
    if (incumbent.isProved()) {
      return List.of();
    }
    AlternatingDirections state = relaxation.state();
    context.routing.oracle.startFrom(state.flows());
    Point near = pointAt(state.level, state.flows().peakLoads());
    List<MasterRow> cuts =
        new ArrayList<>(
            separation.unrounded(relaxation.takeInequalities(separation::suggest), near, name));
    cuts.addAll(separation.separate(near, near, settings.forSeeding()).cuts());
    return cuts;
  }

  /** The point that buys these capacities, as a fraction of the purchases that cover them. */
  private Point pointAt(double[] capacity, double[] loads) {
    Purchase[] covering = context.supply.cover(capacity);
    double[] value = variables.values(covering, loads);
    for (int e = 0; e < capacity.length; e++) {
      double wanted = capacity[e] - context.instance.installed[e];
      for (int j = variables.firstModule[e]; j < variables.firstModule[e + 1]; j++) {
        value[j] *= value[j] > 0 ? Math.min(1, wanted / covering[e].capacity) : 0;
      }
    }
    return new Point(variables, value);
  }

  @Override
  public List<MasterRow> separate(Point point, int depth, int round) {
    atRoot = depth == 0;
    return nodes.counted(atRoot ? root.separate(point) : nodes.separate(point, round));
  }

  @Override
  public List<MasterRow> pass(Point point, int depth) {
    atRoot = depth == 0;
    List<MasterRow> cuts = new ArrayList<>();
    lead.flatMap(trees -> trees.extensions)
        .ifPresent(
            user -> cuts.addAll(context.run.statistics.time("extensions", () -> user.run(point))));
    cuts.addAll(runJobs(point, isRising()));
    return nodes.counted(cuts);
  }

  @Override
  public List<MasterRow> judge(Point point, int round) {
    // It seldom moves the bound, so it should not hold the tree up twice.
    return pace.aside(() -> nodes.judge(point, round));
  }

  @Override
  public void onBranching(Optional<Point> last) {
    context.run.statistics.countBranching(
        !engine.routesTraffic() && last.filter(nodes::wasJudged).isPresent());
  }

  private void onCut(MasterRow cut) {
    observer.onCut(variables, cut);
    lead.ifPresent(trees -> trees.keep(cut));
  }

  @Override
  public Enforcement enforce(Point point) {
    Enforcement enforcement = nodes.enforce(point, "tree");
    if (enforcement.cuts().isEmpty() || !variables.hasRealCapacities()) {
      return enforcement;
    }
    // With real variables a node can stay integer for many rounds, and never reach separation.
    List<MasterRow> more = nodes.counted(runJobs(point, true));
    return new Enforcement(
        Stream.concat(enforcement.cuts().stream(), more.stream()).toList(), false);
  }

  /** Gives the jobs their turns, and returns any new cuts from the linear relaxation. */
  private List<MasterRow> runJobs(Point point, boolean rising) {
    context.turnTo(point);
    pace.giveTurns(engineWork, engineBound, rising);
    return context.run.uses(Component.RELAXATION)
        ? separation.unrounded(
            relaxation.takeInequalities(separation::suggest), point, Component.RELAXATION.label())
        : List.of();
  }

  private List<MasterRow> cutsForLinkingBound(Point point) {
    List<MasterRow> cuts = separation.separate(point, point, settings.forLinkingBound()).cuts();
    cuts.forEach(cut -> observer.onCut(variables, cut));
    return cuts;
  }

  @Override
  public boolean isRising() {
    return atRoot && root.isRising();
  }

  @Override
  public double cutoff() {
    return incumbent.cost();
  }

  @Override
  public boolean proceed(double bound, long visited, long work) {
    engineWork = work;
    engineBound = bound;
    incumbent.raiseBound(context.supply.limits().provable(bound), earlierNodes + visited);
    observer.onBound(incumbent.bound());
    return lead.map(trees -> trees.proceed(work)).orElse(true) && context.run.isOpen();
  }
}
