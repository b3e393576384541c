package org.metricut.solver.internal.routing.tunnels;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.model.RoutingKind;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;

/**
 * Simulated annealing on the tunnels of a problem with one scenario and single paths. It packs
 * links better than repairs do, since it tries a hundred times as many moves. A move gives a
 * connection another of a few short tunnels, and half of the time ejects a second connection from a
 * link that the first has gained. Each link pays for the purchase that holds it, less a refund for
 * spare capacity, which shrinks as the search cools.
 */
final class Annealer {
  /**
   * A cooling starts at a temperature between the first two fractions of the usual purchase, and
   * falls by the factor after them. No one start suits all problems, so each draws its own.
   */
  private static final double LEAST_HEAT = 0.1;

  private static final double MOST_HEAT = 0.4;
  private static final double COOLING = 0.15;

  /** The refund starts between these fractions, drawn likewise, and halves during a cooling. */
  private static final double LEAST_REFUND = 0.3;

  private static final double MOST_REFUND = 0.9;

  /**
   * The searches for a connection's tunnels, and the most by which they blur a link's cost so as to
   * find different ones.
   */
  private static final int DRAWS = 24;

  private static final double BLUR = 0.5;

  /** After each so many searches one more link is left out, to find the longer ways too. */
  private static final int DRAWS_PER_LINK = 8;

  /** The connections looked at to find one on a link. No index is kept, as moves must be quick. */
  private static final int MOST_LOOKS = 40;

  /** A link's ladder lists each of its purchases, so it may have no more than these. */
  private static final int MOST_STEPS = 20_000;

  /** A rise of this many temperatures is refused without an exponential. Most moves are so dear. */
  private static final double HOPELESS = 12;

  private static final int WORK_PER_RESOURCE = 14;

  private final TunnelScheme scheme;
  private final Objective objective;
  private final State state;
  private final Meter meter;
  private final SplittableRandom random;
  private final int flip;
  private final double[] volume;

  /** By connection, the shortest first. */
  private final Tunnel[][] pool;

  private final Tunnel[] present;
  private Tunnel[] best;
  private final double[] need;
  private final double[] unitCost;

  // By link.
  private final Ladder[] ladders;
  private final double[] charged;
  private final double[] proposed;
  private final long[] stamp;
  private final int[] touched;

  private int touchedCount;
  private long moves;
  private double bestCost;
  private int drawn;
  private double heat;
  private double firstRefund;

  /** Whether a problem has one row, whole connections and modules that are not minute. */
  static boolean suits(TunnelScheme scheme, Supply supply) {
    Instance instance = scheme.instance;
    return scheme.rows.length == 1
        && instance.problem.routing() == RoutingKind.SINGLE_PATH
        && supply.isDiscrete()
        && IntStream.range(0, instance.links)
            .mapToObj(supply::catalogue)
            .allMatch(c -> c.largest().capacity <= MOST_STEPS * c.larger(c.nothing).capacity);
  }

  Annealer(TunnelScheme scheme, Objective objective, Meter meter, SplittableRandom random) {
    this.scheme = scheme;
    this.objective = objective;
    this.meter = meter;
    this.random = random;
    Instance instance = scheme.instance;
    state = scheme.states.get(0);
    flip = instance.graph.resourcesPerLink() - 1;
    volume = IntStream.range(0, state.size()).mapToDouble(state::need).toArray();
    pool = new Tunnel[volume.length][0];
    present = new Tunnel[volume.length];
    best = present;
    need = new double[instance.graph.resources];
    unitCost = instance.byResource(objective.unitCosts(), 0, 1);
    ladders = new Ladder[instance.links];
    charged = new double[instance.links];
    proposed = new double[instance.links];
    stamp = new long[instance.links];
    touched = new int[instance.links];
  }

  /** Starts from routes that fit the largest design. Their tunnels join the pool. */
  void start(Route[] routes) {
    Arrays.fill(need, 0);
    for (int k = 0; k < present.length; k++) {
      present[k] = routes[k].tunnels[0];
      offer(k, present[k]);
      load(present[k], volume[k]);
    }
    touchedCount = 0;
    double most = 2 * (Arrays.stream(need).max().orElse(0) + Arrays.stream(volume).max().orElse(0));
    Arrays.setAll(ladders, e -> new Ladder(objective, e, state.scenario().ceiling(), most));
    heat = LEAST_HEAT * Math.pow(MOST_HEAT / LEAST_HEAT, random.nextDouble());
    firstRefund = random.nextDouble(LEAST_REFUND, MOST_REFUND);
    best = present.clone();
    bestCost = Double.POSITIVE_INFINITY;
  }

  private void offer(int k, @Nullable Tunnel tunnel) {
    if (tunnel != null && !Arrays.asList(pool[k]).contains(tunnel)) {
      pool[k] = Arrays.copyOf(pool[k], pool[k].length + 1);
      pool[k][pool[k].length - 1] = tunnel;
      Arrays.sort(pool[k], Comparator.comparingDouble(own -> own.length(unitCost)));
    }
  }

  /** Adds the shortest tunnels under blurred costs, with a link of a known tunnel left out. */
  private void draw(int k) {
    double[] lengths = new double[unitCost.length];
    for (int i = 0; i < DRAWS; i++) {
      double noise = BLUR * i / DRAWS;
      Arrays.setAll(lengths, r -> unitCost[r] * (1 + noise * random.nextDouble(-1, 1)));
      state.outage.set(lengths, Double.POSITIVE_INFINITY);
      for (int out = 0; out < (i + DRAWS_PER_LINK - 1) / DRAWS_PER_LINK; out++) {
        int[] known = pick(k).resources;
        lengths[known[random.nextInt(known.length)]] = Double.POSITIVE_INFINITY;
      }
      meter.spend(10L * lengths.length);
      offer(k, scheme.shortest(state, k, lengths, present[k]));
    }
  }

  /** Short tunnels come up most. */
  private Tunnel pick(int k) {
    double draw = random.nextDouble();
    return pool[k][(int) (pool[k].length * draw * draw)];
  }

  /**
   * Moves up to a limit on the meter.
   *
   * @param progress of the cooling, from 0 to 1
   * @param step the usual cost of a link's last purchase
   */
  void run(double progress, double step, long workLimit) {
    for (; drawn < pool.length && meter.work() < workLimit; drawn++) {
      draw(drawn);
    }
    double temperature = step * heat * Math.pow(COOLING, progress);
    double refund = firstRefund * (1 - progress / 2);
    double[] paid = new double[charged.length];
    double cost = 0;
    for (int e = 0; e < charged.length; e++) {
      charged[e] = ladders[e].cost(needOf(e), refund);
      paid[e] = ladders[e].cost(needOf(e), 0);
      cost += paid[e];
    }
    meter.spend(20L * paid.length);
    while (pool.length > 0 && meter.work() < workLimit) {
      if (cost < bestCost * (1 - 1e-9)) {
        bestCost = cost;
        best = present.clone();
        meter.spend(best.length);
      }
      if (move(temperature, refund)) {
        for (int i = 0; i < touchedCount; i++) {
          int e = touched[i];
          charged[e] = proposed[e];
          cost -= paid[e];
          paid[e] = ladders[e].cost(needOf(e), 0);
          cost += paid[e];
        }
      }
      meter.spend(60 + (long) WORK_PER_RESOURCE * touchedCount);
    }
  }

  private double needOf(int link) {
    double one = need[link << flip];
    double other = need[(link << flip) + flip];
    return one > other ? one : other;
  }

  private boolean move(double temperature, double refund) {
    moves++;
    touchedCount = 0;
    int k = random.nextInt(pool.length);
    Tunnel from = present[k];
    Tunnel to = pick(k);
    if (to.equals(from)) {
      return false;
    }
    int gained = to.resources[random.nextInt(to.resources.length)];
    int second = random.nextBoolean() && !from.crosses(gained) ? userOf(gained) : -1;
    Tunnel ejected = present[Math.max(0, second)];
    give(k, to);
    if (second >= 0) {
      Tunnel other = pick(second);
      give(second, other.crosses(gained) ? pick(second) : other);
    }
    double rise = 0;
    for (int i = 0; i < touchedCount; i++) {
      int e = touched[i];
      proposed[e] = ladders[e].cost(needOf(e), refund);
      rise += proposed[e] - charged[e];
    }
    if (rise <= 0
        || (rise < HOPELESS * temperature && random.nextDouble() < Math.exp(-rise / temperature))) {
      return true;
    }
    if (second >= 0) {
      give(second, ejected);
    }
    give(k, from);
    return false;
  }

  /** A random connection on a resource, or -1 if none is found soon. */
  private int userOf(int resource) {
    int k = random.nextInt(pool.length);
    for (int i = 0; i < MOST_LOOKS; i++, k = k + 1 == pool.length ? 0 : k + 1) {
      if (present[k].crosses(resource)) {
        return k;
      }
    }
    return -1;
  }

  private void give(int k, Tunnel tunnel) {
    load(present[k], -volume[k]);
    load(tunnel, volume[k]);
    present[k] = tunnel;
  }

  private void load(Tunnel tunnel, double amount) {
    for (int r : tunnel.resources) {
      need[r] += amount;
      if (stamp[r >> flip] != moves) {
        stamp[r >> flip] = moves;
        touched[touchedCount++] = r >> flip;
      }
    }
  }

  /** The cheapest routes since the start. */
  Route[] best() {
    return Arrays.stream(best).map(tunnel -> Route.NONE.plus(tunnel, 1)).toArray(Route[]::new);
  }
}
