package org.metricut.oracle;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.FlowMethod;
import org.metricut.flow.FlowNetwork;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Commodities;
import org.metricut.oracle.internal.Effort;
import org.metricut.oracle.internal.FixedRouting;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Metric;
import org.metricut.oracle.internal.OracleAnswer;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Traffic;

/**
 * Tells whether capacities carry a network's demands: it returns a routing with a congestion of at
 * most 1 + ε, or a metric inequality that they violate. Capacities that fall short by less than ε
 * may get either answer.
 *
 * <p>Each call starts from the last one's flow and lengths, so capacities that differ little are
 * quick. Keep one oracle for each scenario. It serves one thread at a time, and the same calls in
 * the same order give the same answers.
 */
public final class FlowOracle {
  /** From this accuracy on, the exact step is quicker than approximating further. */
  private static final double FINEST = 1e-3;

  /** Where the exact step takes over if it is sure to be needed. */
  private static final double ROUGH = 0.03;

  private static final double ROUGH_BY_PAPER = 0.2;

  private static final int RELIEF_ROUNDS = 2;

  /** As in the flow library, products of a few inputs must fit a double. */
  private static final double LARGEST = 1e30;

  private final Commodities commodities;
  private final int[] numberOf;
  private final Traffic traffic;
  private final FlowMethod method;
  private final double epsilon;
  private final RoutabilityOracle oracle;
  private final double[] lengths;
  private @Nullable FixedRouting last;

  private FlowOracle(Builder builder) {
    FlowNetwork network = builder.network;
    List<FlowNetwork.Commodity> given = network.commodities();
    numberOf = IntStream.range(0, given.size()).toArray();
    IntArrays.stableSort(
        numberOf, (a, b) -> Integer.compare(given.get(a).source(), given.get(b).source()));
    Graph graph =
        new Graph(
            Graph.Kind.valueOf(network.kind().name()),
            network.nodes(),
            network.links().stream().mapToInt(FlowNetwork.Link::source).toArray(),
            network.links().stream().mapToInt(FlowNetwork.Link::target).toArray());
    commodities =
        new Commodities(
            graph,
            Arrays.stream(numberOf).map(k -> given.get(k).source()).toArray(),
            Arrays.stream(numberOf).map(k -> given.get(k).target()).toArray(),
            Arrays.stream(numberOf).map(k -> Commodities.UNLIMITED).toArray(),
            new int[0][][]);
    traffic =
        new Traffic(
            Arrays.stream(numberOf).mapToDouble(k -> given.get(k).demand()).toArray(),
            builder.failed.stream().toArray());
    method = builder.method;
    epsilon = builder.epsilon;
    lengths = new double[graph.resources];
    double[] hops = new double[graph.resources];
    Arrays.fill(hops, 1);
    BooleanSupplier cancellation = builder.cancellation;
    Meter meter =
        new Meter(() -> cancellation.getAsBoolean() || Thread.currentThread().isInterrupted());
    oracle = new RoutabilityOracle(commodities, hops, true, meter);
  }

  /** Starts an oracle for a network's links and commodities. Its capacities are not used. */
  public static Builder builder(FlowNetwork network) {
    return new Builder(network);
  }

  /**
   * Judges capacities, by link, to the oracle's accuracy.
   *
   * @throws CancellationException if it is cancelled or interrupted; it can then be asked again
   */
  public OracleVerdict check(double[] capacities) {
    return check(capacities, epsilon);
  }

  /** The same to another accuracy, such as a coarse one at first and 0 at the end. */
  public OracleVerdict check(double[] capacities, double accuracy) {
    double[] usable = byResource(capacities);
    OracleAnswer answer;
    try {
      answer = oracle.decide(traffic, usable, last, lengths, effort(requireAccuracy(accuracy)));
    } catch (Meter.Stopped stopped) {
      throw new CancellationException("the oracle was stopped");
    }
    last = answer.routing();
    Metric metric = answer.metric();
    if (metric != null) {
      return new OracleVerdict(inequality(metric));
    } else if (last == null || !last.fitsWithin(traffic, usable, accuracy)) {
      throw new IllegalStateException("rounding errors keep the oracle from deciding");
    }
    return new OracleVerdict(
        new OracleRouting(commodities, numberOf, traffic.volume, last, last.congestion(usable)));
  }

  private Effort effort(double accuracy) {
    int rounds = method == FlowMethod.TUNED ? RELIEF_ROUNDS : 0;
    return accuracy >= FINEST
        ? new Effort(Effort.Goal.WITHIN_EPSILON, rounds, Optional.of(method), accuracy)
        : new Effort(
            Effort.Goal.FIT,
            rounds,
            Optional.of(method),
            method == FlowMethod.TUNED ? ROUGH : ROUGH_BY_PAPER);
  }

  private double[] byResource(double[] capacities) {
    Graph graph = commodities.graph;
    if (capacities.length != graph.links) {
      throw new IllegalArgumentException(
          "there are " + capacities.length + " capacities for " + graph.links + " links");
    }
    double[] usable = new double[graph.resources];
    for (int r = 0; r < usable.length; r++) {
      double capacity = capacities[graph.link(r)];
      if (!(capacity >= 0 && capacity <= LARGEST)) {
        throw new IllegalArgumentException(
            "the capacity of link "
                + graph.link(r)
                + " is "
                + capacity
                + ", but must be from 0 to "
                + LARGEST);
      }
      usable[r] = capacity < 1 / LARGEST ? 0 : capacity;
    }
    return usable;
  }

  private MetricInequality inequality(Metric metric) {
    double[] weights = new double[commodities.graph.links];
    if (Double.isInfinite(metric.traffic)) {
      return new MetricInequality(weights, 1);
    }
    for (int r = 0; r < metric.length.length; r++) {
      weights[commodities.graph.link(r)] += metric.length[r];
    }
    double heaviest = Arrays.stream(weights).max().orElseThrow();
    Arrays.setAll(weights, link -> weights[link] / heaviest);
    return new MetricInequality(weights, metric.traffic / heaviest);
  }

  private static double requireAccuracy(double accuracy) {
    if (!(accuracy >= 0 && accuracy < 1)) {
      throw new IllegalArgumentException(
          "epsilon is " + accuracy + ", but must be at least 0 and below 1");
    }
    return accuracy;
  }

  /** Collects the settings, and refuses a bad one at once. */
  public static final class Builder {
    private final FlowNetwork network;
    private final BitSet failed = new BitSet();
    private double epsilon = 0.01;
    private FlowMethod method = FlowMethod.TUNED;
    private BooleanSupplier cancellation = () -> false;

    private Builder(FlowNetwork network) {
      this.network = Objects.requireNonNull(network, "network");
    }

    /**
     * Sets the accuracy; the default is 0.01. At 0 a routing fits, to five parts in ten million.
     */
    public Builder epsilon(double epsilon) {
      this.epsilon = requireAccuracy(epsilon);
      return this;
    }

    /** Sets how the concurrent flow is approximated. The default is the tuned method. */
    public Builder method(FlowMethod method) {
      this.method = Objects.requireNonNull(method, "method");
      return this;
    }

    /** Takes a link down, whatever its capacity. No inequality then counts on it. */
    public Builder fail(int link) {
      if (link < 0 || link >= network.links().size()) {
        throw new IllegalArgumentException(
            "link " + link + " is outside 0 to " + (network.links().size() - 1));
      }
      failed.set(link);
      return this;
    }

    /** Sets a condition that is polled during a call, and ends it. */
    public Builder cancellation(BooleanSupplier cancellation) {
      this.cancellation = Objects.requireNonNull(cancellation, "cancellation");
      return this;
    }

    /** Returns an oracle that has seen nothing yet. */
    public FlowOracle build() {
      return new FlowOracle(this);
    }
  }
}
