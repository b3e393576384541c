package org.metricut.solver.internal.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.supply.Draft;
import org.metricut.solver.internal.supply.LinkCatalogue;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Looks for cheaper plans by ruin and recreate (Schrimpf, Schneider, Stamm-Wilbrandt and Dueck,
 * 2000), against the known inequalities. A step takes back what a few related links buy, mends the
 * inequalities that this violates with whatever is cheapest, and drops what is then not needed. It
 * is kept as in simulated annealing.
 *
 * <p>Each change gives a link a whole schedule, priced with the cards at its ends, so all that it
 * comes upon is a valid plan. The oracle is asked only about one that is the cheapest yet, and
 * either confirms it or gives a new inequality.
 */
final class PlanSearch {
  /** Inequalities in hand for each period before all are dropped: each slows every step. */
  private static final int MOST_ROWS = 1000;

  /**
   * Links of a violated inequality that are tried. They are few, as a schedule is dear to price.
   */
  private static final int SAMPLE = 8;

  /**
   * Each restart draws a temperature between these fractions of what a link spends on average, if
   * it buys anything. So no one value has to suit all problems.
   */
  private static final double COLDEST = 0.01;

  private static final double HOTTEST = 0.2;

  /**
   * Prices seem off by up to this factor while a plan is mended, or it would be rebuilt as it was.
   */
  private static final double NOISE = 1.5;

  /** A step also takes back what up to so many links elsewhere buy, to make distant trades. */
  private static final int MOST_DISTANT_LINKS = 2;

  private static final int WORK_PER_OPTION = 1200;

  private final TreeContext context;
  private final Instance instance;
  private final Graph graph;
  private final Supply supply;
  private final WorkMeter work;
  private final SplittableRandom random;

  /** Only the entries of the link in hand count. */
  private final double[] wanted;

  /** The links that a step has changed, with what they had. */
  private final Map<Integer, Purchase[]> changed = new LinkedHashMap<>();

  /** The links whose inequalities a step has changed. */
  private final BitSet touched = new BitSet();

  private Draft draft;
  private PenalisedPurchases rows;
  private double target = Double.POSITIVE_INFINITY;
  private double temperature;

  PlanSearch(TreeContext context, SplittableRandom random) {
    this.context = context;
    supply = context.supply;
    this.random = random;
    instance = context.instance;
    graph = instance.graph;
    work = context.work;
    wanted = new double[instance.links];
    draft = supply.draft(supply.cover(wanted));
    rows = withoutRows();
  }

  private PenalisedPurchases withoutRows() {
    return new PenalisedPurchases(context, draft.purchases(), MOST_ROWS * instance.periods, 1);
  }

  /**
   * Moves the search to a plan, which need not carry the traffic.
   *
   * @param toBeat the oracle is asked only about plans whose purchases cost less
   */
  void restartFrom(Purchase[] start, double toBeat) {
    draft = supply.draft(start);
    for (int e = 0; e < start.length; e++) {
      rows.set(e, start[e]);
    }
    target = toBeat;
    touched.set(0, graph.links);
    recreate(-1);
    long buying =
        Arrays.stream(draft.purchases(), instance.lastPeriod(), instance.links)
            .filter(purchase -> purchase.capacity > 0)
            .count();
    temperature =
        supply.cost(draft.purchases())
            / Math.max(1, buying)
            * COLDEST
            * Math.pow(HOTTEST / COLDEST, random.nextDouble());
  }

  /** Searches on until the run's work reaches a limit. */
  void run(long workLimit) {
    while (work.total() < workLimit && !context.incumbent.isProved()) {
      changed.clear();
      touched.clear();
      if (rows.isMet()
          && draft.cost() < target * (1 - 1e-9)
          && supply.breach(draft.purchases()) == 0) {
        consult();
      } else {
        step();
      }
    }
  }

  private void step() {
    double before = rows.isMet() ? draft.cost() : Double.POSITIVE_INFINITY;
    int barred = ruin();
    recreate(barred);
    if (!rows.isMet() || draft.cost() > before - temperature * Math.log(1 - random.nextDouble())) {
      List.copyOf(changed.entrySet()).forEach(link -> set(link.getKey(), link.getValue()));
    }
    work.spend(200 + 4L * instance.links);
  }

  private void consult() {
    Acceptance acceptance = new Acceptance(context);
    for (Inequality inequality :
        acceptance.consult(draft.purchases(), rows.capacity).orElse(List.of())) {
      rows = rows.isFull() ? withoutRows() : rows;
      rows.add(inequality);
    }
    if (rows.isMet()) {
      // It fits, or nothing tells it from a plan that does. Either way, asking again is no use.
      target = draft.cost();
    } else {
      recreate(-1);
    }
  }

  /** Takes back some purchases, and returns a link that is not to buy them again, or -1. */
  private int ruin() {
    int[] buying =
        IntStream.range(0, graph.links)
            .filter(link -> draft.purchases()[instance.lastPeriod() + link].capacity > 0)
            .toArray();
    if (buying.length == 0) {
      return -1;
    }
    int seed = buying[random.nextInt(buying.length)];
    int keptPeriods = random.nextBoolean() ? 0 : random.nextInt(instance.periods);
    IntArrayList links = IntArrayList.of(seed);
    double share = random.nextDouble();
    int ends = random.nextInt(1, 4);
    for (int end = 0; end < 2; end++) {
      for (int link : linksAt(end == 0 ? graph.linkSource[seed] : graph.linkTarget[seed])) {
        if ((ends >> end & 1) == 1 && random.nextDouble() < share) {
          links.add(link);
        }
      }
    }
    for (int more = random.nextInt(MOST_DISTANT_LINKS + 1); more > 0; more--) {
      links.add(buying[random.nextInt(buying.length)]);
    }
    for (int i = 0; i < links.size(); i++) {
      Purchase[] schedule = draft.schedule(links.getInt(i));
      for (int p = keptPeriods; p < schedule.length; p++) {
        LinkCatalogue catalogue = supply.catalogue(p * graph.links + links.getInt(i));
        schedule[p] = p == 0 ? catalogue.nothing : catalogue.of(schedule[p - 1].counts);
      }
      set(links.getInt(i), supply.ordered(links.getInt(i), schedule));
    }
    return random.nextBoolean() ? seed : -1;
  }

  private void set(int link, Purchase[] schedule) {
    changed.putIfAbsent(link, draft.schedule(link));
    touched.set(link);
    draft.set(link, schedule);
    for (int p = 0; p < schedule.length; p++) {
      rows.set(p * graph.links + link, schedule[p]);
    }
    work.spend(WORK_PER_OPTION);
  }

  private void recreate(int barred) {
    double cardShare = random.nextBoolean() ? 1 : random.nextDouble();
    while (!rows.isMet()) {
      Inequality violated = rows.randomViolated(random);
      if (!mend(violated, barred, cardShare) && !mend(violated, -1, cardShare)) {
        return;
      }
    }
    int[] links = touched.stream().toArray();
    for (int i = 0; i < links.length; i++) {
      IntArrays.swap(links, i, random.nextInt(i, links.length));
      trim(links[i]);
    }
  }

  /**
   * Makes the change that mends most for its cost on a link of an inequality, if any mends at all.
   */
  private boolean mend(Inequality violated, int barred, double cardShare) {
    int bestLink = -1;
    Purchase[] best = null;
    double bestWorth = 0;
    int count = violated.link.length;
    int first = random.nextInt(Math.max(1, count));
    for (int i = 0; i < count && (i < SAMPLE || best == null); i++) {
      int e = violated.link[(first + i) % count];
      int link = e % graph.links;
      touched.set(link);
      for (Purchase[] option : link == barred ? List.<Purchase[]>of() : raises(e)) {
        boolean larger = option[e / graph.links].capacity > rows.purchases[e].capacity;
        double mended = larger ? mended(link, option) : 0;
        if (mended > 0) {
          double rise =
              draft.rise(link, option, cardShare) * Math.pow(NOISE, random.nextDouble(-1, 1));
          double worth =
              mended / Math.max(rise, 1e-9 * supply.catalogue(e).largest().price + 1e-300);
          if (worth > bestWorth) {
            bestWorth = worth;
            best = option;
            bestLink = link;
          }
        }
        work.spend(WORK_PER_OPTION);
      }
    }
    if (best != null) {
      set(bestLink, best);
    }
    return best != null;
  }

  /** Schedules that add the least that they can in one period, and those that mend all they can. */
  private List<Purchase[]> raises(int e) {
    int link = e % graph.links;
    want(link, true);
    List<Purchase[]> options = new ArrayList<>(schedules(link, wanted));
    want(link, false);
    wanted[e] = rows.capacity[e] * (1 + 4 * Tolerances.OVERLOAD) + Double.MIN_NORMAL;
    options.addAll(schedules(link, wanted));
    return options;
  }

  private void want(int link, boolean mending) {
    for (int e = link; e < instance.links; e += graph.links) {
      double most = instance.installed[e] + supply.catalogue(e).largest().capacity;
      // A cover forgives an overload, and the inequalities have forgiven theirs already.
      double needed = rows.needed(e, mending) * (1 + Tolerances.OVERLOAD);
      wanted[e] = Math.min(needed, Math.max(most, rows.capacity[e]));
    }
  }

  private double mended(int link, Purchase[] option) {
    double mended = 0;
    for (int p = 0; p < option.length; p++) {
      int e = p * graph.links + link;
      mended -=
          option[p].capacity == rows.purchases[e].capacity ? 0 : rows.penaltyChange(e, option[p]);
    }
    return mended;
  }

  /** Gives a link the cheapest schedule that keeps all inequalities. */
  private void trim(int link) {
    if (draft.purchases()[instance.lastPeriod() + link].capacity == 0) {
      return;
    }
    want(link, false);
    Purchase[] best = null;
    double least = 0;
    for (Purchase[] option : schedules(link, wanted)) {
      double rise = draft.rise(link, option, 1);
      // Among equals, the options buy as late as they can.
      if (rise <= least && mended(link, option) >= 0) {
        least = rise;
        best = option;
      }
      work.spend(WORK_PER_OPTION);
    }
    if (best != null) {
      set(link, best);
    }
  }

  private List<Purchase[]> schedules(int link, double[] capacity) {
    return supply.schedules(link, capacity, draft.purchases()[instance.lastPeriod() + link]);
  }

  private int[] linksAt(int node) {
    return IntStream.range(0, graph.links)
        .filter(e -> graph.linkSource[e] == node || graph.linkTarget[e] == node)
        .toArray();
  }
}
