package org.metricut.solver.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.metricut.solver.Component;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.engine.Handler;
import org.metricut.solver.internal.engine.ScipTree;
import org.metricut.solver.internal.heuristics.Finisher;
import org.metricut.solver.internal.heuristics.Rerouting;
import org.metricut.solver.internal.heuristics.Schedule;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.master.Tune;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Deadline;
import org.metricut.solver.internal.run.Ledger;
import org.metricut.solver.internal.run.Standings;

/** Answers an engine's questions: cuts at each node, rulings on designs, and heuristics between. */
final class Search implements Handler {
  private final Variables variables;
  private final Instance instance;
  private final ScenarioOracle oracle;
  private final SolverSettings settings;
  private final Standings standings;
  private final Deadline deadline;
  private final Ledger ledger;
  private final Run.Probe probe;
  private final Plans plans;
  private final Separation separation;
  private final Finisher finisher;
  private final Rerouting rerouting;
  private final Schedule schedule;
  private final Extensions extensions;
  private final double typicalCost;
  private final DoubleArrayList rootCosts = new DoubleArrayList();

  /** A point that carries the traffic, drawn ever closer to the relaxation's. */
  private Point core;

  private double towardsCore = Tune.d("alpha", 0.5);
  private boolean gaining;
  private long engineWork;
  private double lastCost;

  Search(
      Variables variables,
      ScenarioOracle oracle,
      SolverSettings settings,
      Standings standings,
      Deadline deadline,
      Ledger ledger,
      Candidate first,
      Run.Probe probe) {
    this.variables = variables;
    this.oracle = oracle;
    this.settings = settings;
    this.standings = standings;
    this.deadline = deadline;
    this.ledger = ledger;
    this.probe = probe;
    instance = variables.instance;
    typicalCost = first.cost;
    SplittableRandom random = new SplittableRandom(settings.seed());
    plans = new Plans(instance, settings);
    separation = new Separation(variables, oracle, settings, ledger, random.split());
    finisher = new Finisher(oracle, standings);
    rerouting = new Rerouting(oracle, standings, random.split());
    extensions = new Extensions(variables, oracle, settings, standings);
    schedule =
        new Schedule(
            oracle, settings, standings, ledger, random.split(), this::searchNeighbourhood);
    core = new Point(variables, variables.values(first.offers, first.peakLoad));
  }

  /** The master with its first cuts. */
  Master master() {
    Master master = new Master(variables, typicalCost);
    handOver(separation.initialCuts()).forEach(master::add);
    return master;
  }

  @Override
  public List<Row> separate(Point point, int depth, int round) {
    List<Row> cuts =
        new ArrayList<>(
            depth == 0 ? separateRoot(point) : separateNode(point, depth, round, false));
    if (depth == 0 || round == 0) {
      cuts.addAll(ledger.time("extensions", () -> extensions.run(point)));
      schedule.run(point, engineWork, depth == 0 && gaining);
    }
    return handOver(cuts);
  }

  private List<Row> separateRoot(Point point) {
    rootCosts.add(point.cost());
    int rounds = rootCosts.size();
    gaining = gain(Tune.i("gWin", 5)) > Tune.d("gain", 0.01);
    if (Tune.on("log", false) && rounds % Tune.i("logEvery", 10) == 0) {
      System.err.printf(
          "%.2f root %d %.1f %s%n",
          deadline.elapsed().toMillis() / 1e3, rounds, point.cost(), gaining);
    }
    if (gain(Tune.i("sWin", 20)) < Tune.d("stall", 0.003)) {
      return List.of();
    }
    Separation.Outcome outcome =
        separation.separate(point, point.towards(core, towardsCore), plans.root());
    if (outcome.fits() && towardsCore > 0) {
      core = point.towards(core, towardsCore);
    }
    return outcome.cuts().isEmpty() && towardsCore > 0
        ? separation.separate(point, point, plans.root()).cuts()
        : outcome.cuts();
  }

  /** The share of the gap that the root's last rounds have closed. */
  private double gain(int rounds) {
    if (rootCosts.size() <= rounds) {
      return 1;
    }
    double before = rootCosts.getDouble(rootCosts.size() - 1 - rounds);
    return (rootCosts.topDouble() - before) / (Math.min(standings.cost(), typicalCost) - before);
  }

  private List<Row> separateNode(Point point, int depth, int round, boolean nested) {
    gaining = false;
    double gained = (point.cost() - lastCost) / (standings.cost() - lastCost);
    lastCost = point.cost();
    if (round >= Tune.i("nMaxRounds", 5) || (round > 0 && gained < Tune.d("nGain", 0.02))) {
      return List.of();
    }
    return separation.separate(point, point, plans.node(depth, round, nested)).cuts();
  }

  @Override
  public boolean gaining() {
    return gaining;
  }

  @Override
  public Ruling enforce(Point point) {
    return enforce(point, "tree");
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
    if (instance.linear || variables.hasLoads()) {
      schedule.run(point, engineWork, false);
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
    standings.advance(bound, nodes);
    return !standings.closed() && !deadline.passed();
  }

  private List<Row> handOver(List<Row> cuts) {
    for (Row cut : cuts) {
      ledger.countCut(cut.origin);
      probe.onCut(variables, cut);
    }
    return cuts;
  }

  /** Searches the designs that keep some links' purchases, and says whether it saw them all. */
  private boolean searchNeighbourhood(Map<Integer, Offer> fixed, long workLimit) {
    try (Master master = new Master(variables, typicalCost)) {
      fixed.forEach(master::fix);
      Nested nested = new Nested(workLimit);
      ScipTree.search(master, nested, deadline, settings.seed(), Long.MAX_VALUE, true);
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
      return handOver(
          depth == 0
              ? separation.separate(point, point, plans.node(0, 0, true)).cuts()
              : separateNode(point, depth, round, true));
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
