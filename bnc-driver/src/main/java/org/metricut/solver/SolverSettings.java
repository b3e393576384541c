package org.metricut.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Require;
import org.metricut.model.internal.Setting;

/** Limits, choices and extensions for one run. */
public final class SolverSettings {
  /** No limits, a gap of 0.01%, and as many threads as there are cores. */
  public static final SolverSettings DEFAULT = builder().build();

  private static final double USUAL_KEEP_WITHIN = 0.01;

  /** Never changed, and never handed out. */
  private final Builder values;

  private SolverSettings(Builder builder) {
    values = builder.copy();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these settings, to make a changed copy. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** The wall-clock time after which the search ends. */
  public Optional<Duration> timeLimit() {
    return values.timeLimit;
  }

  /** The number of tree nodes after which the search ends. */
  public OptionalLong nodeLimit() {
    return values.nodeLimit;
  }

  /** The relative gap at which a design counts as optimal. */
  public double gap() {
    return values.gap;
  }

  /**
   * The number of threads that check scenarios, or with only one, share the nodes of our own tree.
   */
  public int threads() {
    return values.threads;
  }

  /** The seed of all random choices. */
  public long seed() {
    return values.seed;
  }

  /**
   * An earlier design to start from. It is repaired if it no longer fits. Its metrics count only
   * with {@link #tuneMetrics}.
   */
  public Optional<Design> start() {
    return values.start;
  }

  /**
   * Earlier routings to start from, as in {@link org.metricut.model.Solution#routings}. They count
   * under integer or single-path routing and under protection, where a routing that fits is hard to
   * find again. Paths that are no longer allowed are replaced.
   */
  public Map<String, Routing> startRoutings() {
    return values.startRoutings;
  }

  /** Whether the search may change IGP metrics. The problem must have {@link RoutingKind#ECMP}. */
  public boolean tuneMetrics() {
    return values.tuneMetrics;
  }

  /** The most links with installed capacity whose metrics it may change. New links do not count. */
  public OptionalInt maxMetricChanges() {
    return values.maxMetricChanges;
  }

  /**
   * The largest metric that tuning may set. Without one that is 65,535, or the largest in the input
   * short of a costed-out one if that is more.
   */
  public OptionalInt maxMetric() {
    return values.maxMetric;
  }

  /** See {@link Builder#bestWithinBudget}. */
  public boolean bestWithinBudget() {
    return values.bestWithinBudget;
  }

  /** See {@link Builder#keep}. */
  public Optional<Design> keep() {
    return values.keep;
  }

  /** The fraction by which staying near the {@linkplain #keep kept plan} may raise the cost. */
  public double keepWithin() {
    return values.keepWithin.orElse(USUAL_KEEP_WITHIN);
  }

  /** The tree asked for; {@link Engine#AUTO} by default. */
  public Engine engine() {
    return values.engine;
  }

  /** The oracle's steps; {@link OracleMode#AUTO} by default. */
  public OracleMode oracle() {
    return values.oracle;
  }

  /** The components switched off. */
  public Set<Component> disabled() {
    return Collections.unmodifiableSet(values.disabled);
  }

  /** The token that stops the run. Interrupting the calling thread does the same. */
  public Optional<Cancellation> cancellation() {
    return values.cancellation;
  }

  /** Who watches the run. */
  public List<ProgressListener> listeners() {
    return Collections.unmodifiableList(values.listeners);
  }

  /** The user's cut families. */
  public List<Separator> separators() {
    return Collections.unmodifiableList(values.separators);
  }

  /** The user's rules that every design must pass. */
  public List<LazyConstraint> lazyConstraints() {
    return Collections.unmodifiableList(values.lazyConstraints);
  }

  /** The user's heuristics. */
  public List<Heuristic> heuristics() {
    return Collections.unmodifiableList(values.heuristics);
  }

  /** Collects settings. A value out of range throws {@link InputException} at once. */
  public static final class Builder {
    private Optional<Duration> timeLimit = Optional.empty();
    private OptionalLong nodeLimit = OptionalLong.empty();
    private double gap = 1e-4;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed;
    private Optional<Design> start = Optional.empty();
    private Map<String, Routing> startRoutings = Map.of();
    private boolean tuneMetrics;
    private OptionalInt maxMetricChanges = OptionalInt.empty();
    private OptionalInt maxMetric = OptionalInt.empty();
    private boolean bestWithinBudget;
    private Optional<Design> keep = Optional.empty();
    private OptionalDouble keepWithin = OptionalDouble.empty();
    private Engine engine = Engine.AUTO;
    private OracleMode oracle = OracleMode.AUTO;
    private final EnumSet<Component> disabled = EnumSet.noneOf(Component.class);
    private Optional<Cancellation> cancellation = Optional.empty();
    private final List<ProgressListener> listeners = new ArrayList<>();
    private final List<Separator> separators = new ArrayList<>();
    private final List<LazyConstraint> lazyConstraints = new ArrayList<>();
    private final List<Heuristic> heuristics = new ArrayList<>();

    private Builder() {}

    private Builder copy() {
      Builder copy = new Builder();
      copy.timeLimit = timeLimit;
      copy.nodeLimit = nodeLimit;
      copy.gap = gap;
      copy.threads = threads;
      copy.seed = seed;
      copy.start = start;
      copy.startRoutings = startRoutings;
      copy.tuneMetrics = tuneMetrics;
      copy.maxMetricChanges = maxMetricChanges;
      copy.maxMetric = maxMetric;
      copy.bestWithinBudget = bestWithinBudget;
      copy.keep = keep;
      copy.keepWithin = keepWithin;
      copy.engine = engine;
      copy.oracle = oracle;
      copy.disabled.addAll(disabled);
      copy.cancellation = cancellation;
      copy.listeners.addAll(listeners);
      copy.separators.addAll(separators);
      copy.lazyConstraints.addAll(lazyConstraints);
      copy.heuristics.addAll(heuristics);
      return copy;
    }

    /** Sets {@link SolverSettings#timeLimit}. */
    public Builder timeLimit(Duration limit) {
      timeLimit = Optional.of(Ranges.timeLimit(limit));
      return this;
    }

    /** Sets {@link SolverSettings#nodeLimit}. At 0 the run ends with its first design. */
    public Builder nodeLimit(long nodes) {
      Require.nonNegative("the node limit", (double) nodes);
      nodeLimit = OptionalLong.of(nodes);
      return this;
    }

    /** Sets {@link SolverSettings#gap}, from 0 to 1. */
    public Builder gap(double gap) {
      if (!(gap >= 0 && gap <= 1)) {
        throw new InputException("the gap must be from 0 to 1, but is " + Numbers.plain(gap));
      }
      this.gap = gap;
      return this;
    }

    /** Sets {@link SolverSettings#threads}. */
    public Builder threads(int threads) {
      this.threads = Ranges.threads(threads);
      return this;
    }

    /** Sets {@link SolverSettings#seed}. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets {@link SolverSettings#start}. */
    public Builder start(Design design) {
      start = Optional.of(design);
      return this;
    }

    /** Sets {@link SolverSettings#startRoutings}. */
    public Builder startRoutings(Map<String, Routing> routings) {
      startRoutings = Map.copyOf(routings);
      return this;
    }

    /** Sets {@link SolverSettings#tuneMetrics}. */
    public Builder tuneMetrics() {
      tuneMetrics = true;
      return this;
    }

    /** Sets {@link SolverSettings#maxMetricChanges}, which needs {@link #tuneMetrics}. */
    public Builder maxMetricChanges(int links) {
      maxMetricChanges = OptionalInt.of(Ranges.metricChanges(links));
      return this;
    }

    /** Sets {@link SolverSettings#maxMetric}, which needs {@link #tuneMetrics}. */
    public Builder maxMetric(int largest) {
      maxMetric = OptionalInt.of(Ranges.metric(largest));
      return this;
    }

    /**
     * Where the problem's budgets cannot meet its rules, seeks the most {@linkplain
     * SolveResult#headroom headroom} in the first period, then in the second, and so on. Money that
     * is then left goes to the links that are still over their ceilings, worst first.
     */
    public Builder bestWithinBudget() {
      bestWithinBudget = true;
      return this;
    }

    /**
     * Among the designs within {@link #keepWithin} of the least cost found, seeks one that changes
     * the fewest of an earlier plan's order lines. Its periods count by their positions. Links that
     * the network no longer has are left out, with a warning. The result is {@link Status#OPTIMAL}
     * if the least cost and the fewest changes are both proved, so its gap may then be wider than
     * the one asked for.
     */
    public Builder keep(Design plan) {
      keep = Optional.of(plan);
      return this;
    }

    /** Sets {@link SolverSettings#keepWithin}, which needs {@link #keep}. The default is 0.01. */
    public Builder keepWithin(double fraction) {
      keepWithin = OptionalDouble.of(Require.nonNegative("the cost of keeping a plan", fraction));
      return this;
    }

    /** Sets {@link SolverSettings#engine}, which cannot be {@link Engine#NONE}. */
    public Builder engine(Engine engine) {
      if (engine == Engine.NONE) {
        throw Message.concat(
                "none is not an engine; for a run without a tree, use ", Setting.NODE_LIMIT.with(0))
            .refusal();
      }
      this.engine = engine;
      return this;
    }

    /** Sets {@link SolverSettings#oracle}. */
    public Builder oracle(OracleMode oracle) {
      this.oracle = oracle;
      return this;
    }

    /** Switches a component off. */
    public Builder disable(Component component) {
      disabled.add(component);
      return this;
    }

    /** Sets {@link SolverSettings#cancellation}. */
    public Builder cancellation(Cancellation token) {
      cancellation = Optional.of(token);
      return this;
    }

    /** Adds a listener. */
    public Builder listener(ProgressListener listener) {
      listeners.add(listener);
      return this;
    }

    /** Adds a cut family. */
    public Builder separator(Separator separator) {
      separators.add(separator);
      return this;
    }

    /** Adds a rule that can reject designs. */
    public Builder lazyConstraint(LazyConstraint constraint) {
      lazyConstraints.add(constraint);
      return this;
    }

    /** Adds a heuristic. */
    public Builder heuristic(Heuristic heuristic) {
      heuristics.add(heuristic);
      return this;
    }

    /** Takes the time limit off. */
    public Builder withoutTimeLimit() {
      timeLimit = Optional.empty();
      return this;
    }

    /** Takes the node limit off. */
    public Builder withoutNodeLimit() {
      nodeLimit = OptionalLong.empty();
      return this;
    }

    /** Takes off the limits on the number of changes and on the largest metric. */
    public Builder withoutMetricLimits() {
      maxMetricChanges = OptionalInt.empty();
      maxMetric = OptionalInt.empty();
      return this;
    }

    /** Takes off the tuning of metrics, with its limits. */
    public Builder withoutTuning() {
      tuneMetrics = false;
      withoutMetricLimits();
      return this;
    }

    /** Takes off the design and the routings to start from. */
    public Builder withoutStart() {
      start = Optional.empty();
      startRoutings = Map.of();
      return this;
    }

    /** Takes off the plan to keep, and what keeping it may cost. */
    public Builder withoutKeep() {
      keep = Optional.empty();
      keepWithin = OptionalDouble.empty();
      return this;
    }

    /** Takes off the separators, lazy constraints and heuristics. */
    public Builder withoutExtensions() {
      separators.clear();
      lazyConstraints.clear();
      heuristics.clear();
      return this;
    }

    /** Switches {@link #bestWithinBudget()} on or off. */
    public Builder bestWithinBudget(boolean on) {
      bestWithinBudget = on;
      return this;
    }

    /** Switches a component on again. */
    public Builder enable(Component component) {
      disabled.remove(component);
      return this;
    }

    /** Takes off the listeners and the cancellation token, which belong to one run. */
    public Builder unwatched() {
      listeners.clear();
      cancellation = Optional.empty();
      return this;
    }

    /** Returns the settings. */
    public SolverSettings build() {
      if (maxMetricChanges.isPresent() && !tuneMetrics) {
        throw Setting.MAX_METRIC_CHANGES.needs(Setting.TUNE_METRICS.with());
      }
      if (maxMetric.isPresent() && !tuneMetrics) {
        throw Setting.MAX_METRIC.needs(Setting.TUNE_METRICS.with());
      }
      if (keepWithin.isPresent() && keep.isEmpty()) {
        throw Setting.KEEP_WITHIN.needs(Setting.KEEP.with());
      }
      if (engine == Engine.OWN && disabled.contains(Component.OWN_TREE)) {
        Message off = Setting.DISABLE.with(Component.OWN_TREE);
        throw Message.format("%s and %s contradict each other", Setting.ENGINE.with(engine), off)
            .refusal();
      }
      return new SolverSettings(this);
    }
  }
}
