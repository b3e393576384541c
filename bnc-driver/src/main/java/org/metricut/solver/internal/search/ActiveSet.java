package org.metricut.solver.internal.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.heuristics.Acceptance;
import org.metricut.solver.internal.heuristics.PurchaseRounding;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.Purchase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Branch-and-cut for problems with far more scenarios than can bind, as under maintenance.
 *
 * <p>A child run searches the <em>active</em> scenarios alone. Leaving the others out rules no
 * design out, so its bound holds. Its designs are <em>screened</em>: the oracle tries them on every
 * scenario. One that fails is topped up until all fit, and only then offered. The scenarios that
 * showed its worst shortfalls join, and a new child goes on from the same bound, design and pool.
 */
final class ActiveSet {
  private static final Logger LOG = LoggerFactory.getLogger(ActiveSet.class);

  /**
   * Between screenings a child works as long as the last one took, and for at least this fraction
   * of all the work so far, so that its trees get longer.
   */
  private static final double GROWTH = 0.3;

  private final TreeContext whole;
  private final Run run;
  private final Optional<Extensions> extensions;
  private final LongPredicate worthwhile;
  private final Set<Scenario> active = new HashSet<>();

  /** The inequalities for the next child. */
  private final List<Inequality> ofActive = new ArrayList<>();

  private long earlierNodes;
  private long earlierWork;
  private long engineWork;
  private long screeningWork;
  private long nextScreening;
  private double screenedCost;
  private boolean joined = true;

  /** Starts with the normal scenarios, and for each link the one that first loaded it most. */
  ActiveSet(FirstRouting first, Optional<Extensions> extensions, LongPredicate worthwhile) {
    this.extensions = extensions;
    this.worthwhile = worthwhile;
    whole = first.context();
    run = whole.run;
    screeningWork = run.work.total();
    run.instance.problem.scenarios().stream().filter(Scenario::isNormal).forEach(active::add);
    first.flows().neediest().forEach(scenario -> active.add(scenario.original()));
  }

  /** Searches until the run is over, or a child ends with no scenario left to join. */
  void search() {
    // At a node limit, scenarios that join still get a root.
    while (joined && run.isOpen() && run.settings.nodeLimit().orElse(1) > 0) {
      joined = false;
      screenedCost = run.incumbent.cost();
      // The children's roots count as one node.
      earlierNodes = Math.max(0, run.incumbent.nodes() - 1);
      try (Run child =
          run.child(run.instance.scope.keeping(Set.copyOf(active)::contains), this::goOn)) {
        child.incumbent.raiseBound(run.incumbent.bound());
        child.work.onPause(() -> pause(child));
        try {
          FirstRouting.of(child).ifPresent(this::search);
        } finally {
          run.takeBoundOf(child, earlierNodes);
        }
      }
    }
  }

  private SolverSettings.Builder goOn(SolverSettings.Builder settings) {
    run.settings.nodeLimit().ifPresent(limit -> settings.nodeLimit(limit - earlierNodes));
    return run.incumbent.best().map(RoutedDesign::toDesign).map(settings::start).orElse(settings);
  }

  private void search(FirstRouting first) {
    Run child = first.context().run;
    Pool<Inequality> pool = first.context().routing.pool.items;
    ofActive.forEach(inequality -> pool.add(inequality.withoutCeiling()));
    ofActive.clear();
    first.offerStart();
    postponeScreening();
    new Takeovers(first, extensions, work -> proceed(child, work)).search();
    earlierWork += engineWork;
    engineWork = 0;
    run.takeBoundOf(child, earlierNodes);
    screen(child);
    ofActive.addAll(0, IntStream.range(0, pool.size()).mapToObj(pool::get).toList());
  }

  private void pause(Run child) {
    run.takeBoundOf(child, earlierNodes);
    run.work.mayPause();
  }

  /** It throws nothing at a stop, since a tree's last report comes after one. */
  private boolean proceed(Run child, long childWork) {
    engineWork = childWork - child.work.total();
    try {
      if (work() >= nextScreening) {
        screen(child);
      }
    } catch (Meter.Stopped stopped) {
      return false;
    }
    return !joined && run.isOpen() && worthwhile.test(work());
  }

  /** The work of the children's engines, which no meter sees. */
  long engineWork() {
    return earlierWork + engineWork;
  }

  private long work() {
    return run.allWork() + engineWork();
  }

  private void postponeScreening() {
    nextScreening = work() + Math.max(screeningWork, (long) (GROWTH * (double) work()));
  }

  /** Tries a child's best design on all scenarios, unless that has been done. */
  private void screen(Run child) {
    RoutedDesign best = child.incumbent.best().orElse(null);
    if (best == null || best.cost >= screenedCost || joined || !run.isOpen()) {
      return;
    }
    screenedCost = best.cost;
    long before = run.work.total();
    Purchase[] purchases = run.supply.toPurchases(best.toDesign());
    run.statistics.time("screening", () -> screen(purchases, child.incumbent.origin()));
    screeningWork = run.work.total() - before;
    postponeScreening();
    LOG.debug("Screened a design of cost {}: {} scenarios are active", best.cost, active.size());
    run.incumbent.log("Screened");
  }

  private void screen(Purchase[] purchases, String origin) {
    double[] capacity = run.supply.capacity(purchases);
    SplittableOracle.Answer answer = whole.routing.oracle.decideAll(capacity);
    if (answer.flows().isPresent()) {
      new Acceptance(whole).accept(purchases, whole.routing.witness(answer.flows().get()), origin);
      return;
    }
    join(answer.violations(), capacity);
    new PurchaseRounding(whole, new SplittableRandom(run.settings.seed()))
        .topUp(purchases, "screening");
  }

  /**
   * Many scenarios fail for want of the same links, and only the worst of those joins. Once as many
   * have joined as there are links, another must fall short on a link that none before it did.
   */
  private void join(List<SplittableOracle.Violation> violations, double[] capacity) {
    Set<IntList> seen = new HashSet<>();
    BitSet served = new BitSet();
    Comparator<SplittableOracle.Violation> worstFirst =
        Comparator.comparingDouble(violation -> -violation.inequality().shortfall(capacity));
    for (SplittableOracle.Violation violation : violations.stream().sorted(worstFirst).toList()) {
      int[] links = violation.inequality().link;
      if ((seen.size() < run.instance.links && seen.add(IntList.of(links)))
          || !Arrays.stream(links).allMatch(served::get)) {
        joined |= active.add(violation.scenario().original());
        Arrays.stream(links).forEach(served::set);
        ofActive.add(violation.inequality());
      }
    }
  }
}
