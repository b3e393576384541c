package org.metricut.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.engine.Handler;
import org.metricut.solver.internal.engine.ScipTree;
import org.metricut.solver.internal.heuristics.Finisher;
import org.metricut.solver.internal.heuristics.Heuristics;
import org.metricut.solver.internal.heuristics.Rerouting;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.relaxation.LinkingJob;
import org.metricut.solver.internal.relaxation.RelaxationJob;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Context;
import org.metricut.solver.internal.run.Ledger;
import org.metricut.solver.internal.run.Schedule;
import org.metricut.solver.internal.run.Standings;

/** Answers an engine's questions: cuts at each node, rulings on designs, and heuristics between. */
final class Search implements Handler {
  /** A node is cut for at most this many rounds, while each closes this share of its gap. */
  private static final int NODE_ROUNDS = 5;

  private static final double LEAST_NODE_GAIN = 0.02;

  private final Variables variables;
  private final Context context;
  private final ScenarioOracle oracle;
  private final Standings standings;
  private final Ledger ledger;
  private final Run.Probe probe;
  private final Plans plans;
  private final Separation separation;
  private final RootLoop root;
  private final Finisher finisher;
  private final Rerouting rerouting;
  private final LinearRelaxation relaxation;
  private final Schedule schedule;
  private final Extensions extensions;
  private final double typicalCost;
  private boolean atRoot;
  private long engineWork;
  private double engineBound;
  private double lastCost;

  /** Neighbourhoods are searched in small SCIP trees, so only under that engine. */
  Search(Variables variables, Context context, Engine engine, Candidate first, Run.Probe probe) {
    this.variables = variables;
    this.context = context;
    this.probe = probe;
    oracle = context.oracle();
    standings = context.standings();
    ledger = context.ledger();
    typicalCost = first.cost;
    SplittableRandom random = new SplittableRandom(context.settings().seed());
    plans = new Plans(variables.instance, context.settings());
    separation = new Separation(variables, context, random.split());
    root =
        new RootLoop(
            separation,
            plans,
            standings,
            new Point(variables, variables.values(first.offers, first.peakLoad)));
    finisher = new Finisher(oracle, standings);
    rerouting = new Rerouting(oracle, standings, random.split());
    extensions = new Extensions(variables, oracle, context.settings(), standings);
    relaxation = new LinearRelaxation(oracle, first.routings);
    schedule = new Schedule(context);
    new RelaxationJob(context, relaxation).addTo(schedule);
    new Heuristics(context, relaxation, random.split())
        .addTo(
            schedule,
            engine == Engine.SCIP ? Optional.of(this::searchNeighbourhood) : Optional.empty());
    new LinkingJob(variables, context, relaxation, this::cutsToPrice).addTo(schedule);
  }

  private List<Row> cutsToPrice(Point point) {
    List<Row> cuts = separation.separate(point, point, plans.priced()).cuts();
    cuts.forEach(cut -> probe.onCut(variables, cut));
    return cuts;
  }

  private List<Row> relaxationCuts(Point point) {
    return context.uses(Component.RELAXATION)
        ? relaxation.takeInequalities().stream()
            .flatMap(
                inequality ->
                    separation.plain(inequality, point, Component.RELAXATION.label()).stream())
            .toList()
        : List.of();
  }

  /** The master with its first cuts. */
  Master master() {
    Master master = new Master(variables, typicalCost);
    handOver(separation.initialCuts()).forEach(master::add);
    return master;
  }

  @Override
  public List<Row> separate(Point point, int depth, int round) {
    atRoot = depth == 0;
    List<Row> cuts = new ArrayList<>(atRoot ? root.separate(point) : separateNode(point, round));
    if (atRoot || round == 0) {
      cuts.addAll(ledger.time("extensions", () -> extensions.run(point)));
      schedule.run(point, engineWork, engineBound, gaining());
      cuts.addAll(relaxationCuts(point));
    }
    return handOver(cuts);
  }

  private List<Row> separateNode(Point point, int round) {
    double gain = (point.cost() - lastCost) / (standings.cost() - lastCost);
    lastCost = point.cost();
    if (round >= NODE_ROUNDS || (round > 0 && gain < LEAST_NODE_GAIN)) {
      return List.of();
    }
    return separation.separate(point, point, plans.node(round)).cuts();
  }

  @Override
  public boolean gaining() {
    return atRoot && root.gaining();
  }

  @Override
  public Ruling enforce(Point point) {
    Ruling ruling = enforce(point, "tree");
    // With real variables a node can stay integer for many rounds, and never reach separation.
    if (!ruling.cuts().isEmpty() && (variables.instance.linear || variables.hasLoads())) {
      schedule.run(point, engineWork, engineBound, true);
      return new Ruling(
          Stream.concat(ruling.cuts().stream(), handOver(relaxationCuts(point)).stream()).toList(),
          false);
    }
    return ruling;
  }

  private Ruling enforce(Point point, String origin) {
    Point design = point.rounded();
    Separation.Outcome outcome = separation.enforce(point, design, plans.design(false));
    if (!outcome.fits() && outcome.cuts().isEmpty()) {
      // Approximate lengths can be violated by too little for the LP to notice.
      outcome = separation.enforce(point, design, plans.design(true));
    }
    if (outcome.fits()) {
      ledger.time("oracle", () -> finisher.finish(design.offers(), origin));
    } else if (outcome.cuts().isEmpty()) {
      ledger.time("oracle", () -> rerouting.repair(design.offers(), origin));
    }
    boolean settled = standings.cost() <= point.cost() * (1 + Standings.PRECISION / 2);
    if (settled || outcome.cuts().isEmpty()) {
      return new Ruling(
          List.of(), settled || (outcome.fits() && Arrays.equals(point.value, design.value)));
    }
    return new Ruling(handOver(outcome.cuts()), false);
  }

  @Override
  public double cutoff() {
    return standings.cost();
  }

  @Override
  public boolean proceed(double bound, long nodes, long work) {
    engineWork = work;
    engineBound = bound;
    standings.advance(bound, nodes);
    return !standings.closed() && !context.deadline().passed();
  }

  private List<Row> handOver(List<Row> cuts) {
    for (Row cut : cuts) {
      ledger.countCut(cut.origin);
      probe.onCut(variables, cut);
    }
    return cuts;
  }

  private boolean searchNeighbourhood(Map<Integer, Offer> fixed, long workLimit) {
    try (Master master = new Master(variables, typicalCost)) {
      fixed.forEach(master::fix);
      Nested nested = new Nested(workLimit);
      ScipTree.searchQuickly(master, nested, context.deadline(), context.settings().seed());
      return nested.exhausted;
    }
  }

  /** The handler of a neighbourhood's tree, whose bounds say nothing about the whole problem. */
  private final class Nested implements Handler {
    private final long workLimit;
    private long charged;
    boolean exhausted;

    Nested(long workLimit) {
      this.workLimit = workLimit;
    }

    @Override
    public List<Row> separate(Point point, int depth, int round) {
      return handOver(separateNode(point, depth == 0 ? 0 : round));
    }

    @Override
    public boolean gaining() {
      return false;
    }

    @Override
    public Ruling enforce(Point point) {
      return Search.this.enforce(point, Component.SUB_MIP.label());
    }

    @Override
    public double cutoff() {
      return standings.cost();
    }

    @Override
    public boolean proceed(double bound, long nodes, long work) {
      oracle.spend(work - charged);
      charged = work;
      exhausted = bound >= standings.cost() * (1 - Standings.PRECISION);
      return oracle.workers.work() < workLimit && !standings.closed();
    }
  }
}
