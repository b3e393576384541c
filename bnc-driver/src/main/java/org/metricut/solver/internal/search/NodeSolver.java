package org.metricut.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.metricut.oracle.internal.Step;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.cuts.CutEffort;
import org.metricut.solver.internal.cuts.CutRound;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.cuts.SeparationSettings;
import org.metricut.solver.internal.engine.TreeCallbacks;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.heuristics.Acceptance;
import org.metricut.solver.internal.heuristics.PurchaseRounding;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is done with a point of any tree, be it the main one or a sub-MIP's. */
final class NodeSolver {
  private static final Logger LOG = LoggerFactory.getLogger(NodeSolver.class);

  /** A node is cut for at most this many rounds, while each closes this fraction of its gap. */
  private static final int MOST_ROUNDS = 5;

  private static final double LEAST_GAIN = 0.02;

  /** The oracle's verdict can put off a node's branching this often. More did not pay. */
  private static final int MOST_JUDGED_ROUNDS = 1;

  /** The fraction of a design's cost that may be spent on each link to make it fit. */
  private static final double MARGIN = 2 * Tolerances.PRECISION;

  private final TreeContext context;
  private final Separation separation;
  private final SeparationSettings settings;
  private final Acceptance acceptance;
  private final PurchaseRounding rounding;
  private final Consumer<MasterRow> observer;

  /** The points that the oracle has judged in every scenario, while an engine holds them. */
  private final Set<Point> judged = Collections.newSetFromMap(new WeakHashMap<>());

  private double lastCost;

  /** The last point that the oracle has judged in every scenario, and found no cut for. */
  private double[] passed = new double[0];

  NodeSolver(
      TreeContext context,
      Separation separation,
      SeparationSettings settings,
      Consumer<MasterRow> observer,
      SplittableRandom random) {
    this.context = context;
    this.separation = separation;
    this.settings = settings;
    this.observer = observer;
    acceptance = new Acceptance(context);
    rounding = new PurchaseRounding(context, random);
  }

  /** Cuts for a fractional point below the root. */
  List<MasterRow> separate(Point point, int round) {
    double gain = (point.cost() - lastCost) / (context.incumbent.cost() - lastCost);
    lastCost = point.cost();
    if (round >= MOST_ROUNDS || (round > 0 && gain < LEAST_GAIN)) {
      return List.of();
    }
    return separate(point, settings.node(round)).cuts();
  }

  private Separation.Result separate(Point point, CutEffort effort) {
    Separation.Result result = separate(point, point, effort);
    if (result.judged() && result.cuts().isEmpty()) {
      passed = point.value;
    }
    return result;
  }

  private Separation.Result separate(Point point, Point probe, CutEffort effort) {
    Separation.Result result = separation.separate(point, probe, effort);
    if (result.judged()) {
      judged.add(point);
    }
    return result;
  }

  /** Whether the oracle has judged a point in every scenario. */
  boolean wasJudged(Point point) {
    return judged.contains(point);
  }

  /**
   * Has the oracle judge a point that is about to be branched on. With no cuts to show for it, it
   * has been through every scenario.
   *
   * @param round the number of times that this has cut the node
   */
  List<MasterRow> judge(Point point, int round) {
    if (Arrays.equals(point.value, passed)) {
      judged.add(point);
      return List.of();
    }
    boolean cutting = round < MOST_JUDGED_ROUNDS;
    Separation.Result result = separate(point, settings.beforeBranching(cutting));
    if (!result.judged() && result.cuts().isEmpty()) {
      result = separate(point, settings.beforeBranching(false));
    }
    // What the last round finds waits in the pool for the node's children.
    return cutting ? counted(result.cuts()) : List.of();
  }

  /** Judges an integer point: by the user's lazy constraints, and then by the oracle. */
  TreeCallbacks.Enforcement enforce(Point point, String origin) {
    Point design = point.rounded();
    List<MasterRow> objections =
        context.supply.objections(design.purchases()).stream()
            .flatMap(condition -> point.variables.rows(condition, "lazy").stream())
            .filter(row -> row.violation(point.value) > CutRound.LEAST_VIOLATION)
            .toList();
    if (!objections.isEmpty()) {
      return new TreeCallbacks.Enforcement(counted(objections), false);
    }
    Separation.Result result = separate(point, design, settings.design(false));
    if (result.flows().isEmpty() && result.cuts().isEmpty()) {
      // Approximate lengths can be violated by too little for the LP to notice.
      result = separate(point, design, settings.design(true));
    }
    Optional<SplittableFlows> flows = result.flows();
    List<MasterRow> cuts = new ArrayList<>(result.cuts());
    // Flows that fit the LP's loads may exceed the capacities, by the LP's tolerance.
    if (flows.isPresent() && !flows.get().fit(design.capacity)) {
      SplittableOracle.Answer answer = context.routing.oracle.decide(design.capacity);
      flows = answer.flows();
      // A cut that the point meets would close its node as if the design were refuted.
      separation.unrounded(answer.cuts(), point, Step.EXACT.label()).stream()
          .filter(cut -> cut.violation(point.value) > CutRound.LEAST_VIOLATION)
          .forEach(cuts::add);
    }
    boolean fits = flows.isPresent();
    boolean allowed = true;
    if (fits) {
      Witness witness = context.routing.witness(flows.get());
      RoutedDesign accepted =
          context.run.statistics.time(
              "oracle", () -> acceptance.accept(design.purchases(), witness, origin));
      // The LP keeps to a budget only within its tolerance.
      allowed = context.supply.spendLimits().isEmpty() || accepted.isFeasible();
    } else if (cuts.isEmpty()) {
      LOG.debug(
          "A design of cost {} is undecided: neither a routing nor a cut was found", point.cost());
      context.run.statistics.time("oracle", () -> rounding.repair(design.purchases(), origin));
    }
    if (!fits && cuts.isEmpty() && !isBeaten(point) && !context.incumbent.isProved()) {
      context.run.statistics.time(
          "oracle", () -> acceptance.acceptIfFitting(withMargin(design), origin));
      cuts.addAll(result.shallow());
      if (point.variables.hasRealCapacities()) {
        // A demand too small for the LP has no path, and that hides all else from the oracle.
        Separation.Result beyond =
            separation.separate(point, design.withSlivers(), settings.design(true));
        cuts.addAll(beyond.cuts());
        cuts.addAll(beyond.shallow());
      }
    }
    boolean beaten = isBeaten(point);
    if (beaten || cuts.isEmpty()) {
      return new TreeCallbacks.Enforcement(
          List.of(), beaten || (fits && allowed && Arrays.equals(point.value, design.value)));
    }
    return new TreeCallbacks.Enforcement(counted(cuts), false);
  }

  private boolean isBeaten(Point point) {
    return context.incumbent.cost() <= point.cost() * (1 + Tolerances.PRECISION / 2);
  }

  /**
   * A design with more capacity on the links where that costs next to nothing. It may carry the
   * demands that are too small for an LP to see.
   */
  private Purchase[] withMargin(Point design) {
    Supply supply = context.supply;
    Purchase[] purchases = design.purchases();
    double spare = MARGIN * design.cost();
    double[] capacity = design.capacity.clone();
    for (int e = 0; e < capacity.length; e++) {
      double more =
          capacity[e]
              + Math.min(context.instance.mostTraffic, spare / supply.catalogue(e).unitCost);
      capacity[e] =
          supply.cover(e, more).cost <= purchases[e].cost + 2 * spare ? more : capacity[e];
    }
    return supply.cover(capacity);
  }

  /** Counts cuts that go to an engine. */
  List<MasterRow> counted(List<MasterRow> cuts) {
    for (MasterRow cut : cuts) {
      context.run.statistics.countCut(cut.origin);
      observer.accept(cut);
    }
    return cuts;
  }
}
