package org.metricut.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.metricut.model.InputException;
import org.metricut.model.Routing;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Require;

/** Rates, limits and choices for one run of {@link RiskAnalysis}. Immutable. */
public final class RiskSettings {
  /** Only the network's own rates, an accuracy of 1%, no time limit, and a thread for each core. */
  public static final RiskSettings DEFAULT = builder().build();

  private final OptionalDouble cutsPer1000Km;
  private final OptionalDouble repairHours;
  private final double accuracy;
  private final int threads;
  private final Optional<Duration> timeLimit;
  private final Optional<Cancellation> cancellation;
  private final List<Consumer<RiskResult>> listeners;
  private final Map<String, Routing> startRoutings;

  private RiskSettings(Builder builder) {
    cutsPer1000Km = builder.cutsPer1000Km;
    repairHours = builder.repairHours;
    accuracy = builder.accuracy;
    threads = builder.threads;
    timeLimit = builder.timeLimit;
    cancellation = builder.cancellation;
    listeners = List.copyOf(builder.listeners);
    startRoutings = builder.startRoutings;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these settings, to make a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.cutsPer1000Km = cutsPer1000Km;
    copy.repairHours = repairHours;
    copy.accuracy = accuracy;
    copy.threads = threads;
    copy.timeLimit = timeLimit;
    copy.cancellation = cancellation;
    copy.listeners.addAll(listeners);
    copy.startRoutings = startRoutings;
    return copy;
  }

  /**
   * The cuts in a year for each 1,000 km of the fibres that have no rate, and of the links that
   * have neither a rate nor fibres.
   */
  public OptionalDouble cutsPer1000Km() {
    return cutsPer1000Km;
  }

  /** The time that a repair takes where the network gives none. */
  public OptionalDouble repairHours() {
    return repairHours;
  }

  /**
   * The run ends once the states that are left could add no more than this share to the answer, or
   * a minute a year.
   */
  public double accuracy() {
    return accuracy;
  }

  /** The number of threads. */
  public int threads() {
    return threads;
  }

  /** The wall-clock time after which the run returns the bounds that it has. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** The token that ends the run as a time limit does. */
  public Optional<Cancellation> cancellation() {
    return cancellation;
  }

  /** For tunnels, paths to try first, as with {@link CheckSettings#startRoutings}. */
  public Map<String, Routing> startRoutings() {
    return startRoutings;
  }

  /** Who is told the result so far: a few times a second at most, on the calling thread. */
  public List<Consumer<RiskResult>> listeners() {
    return listeners;
  }

  /** Collects settings. A value out of range throws {@link InputException} at once. */
  public static final class Builder {
    private OptionalDouble cutsPer1000Km = OptionalDouble.empty();
    private OptionalDouble repairHours = OptionalDouble.empty();
    private double accuracy = 0.01;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Duration> timeLimit = Optional.empty();
    private Optional<Cancellation> cancellation = Optional.empty();
    private final List<Consumer<RiskResult>> listeners = new ArrayList<>();
    private Map<String, Routing> startRoutings = Map.of();

    private Builder() {}

    /** Sets {@link RiskSettings#cutsPer1000Km}. */
    public Builder cutsPer1000Km(double cuts) {
      cutsPer1000Km = OptionalDouble.of(Require.nonNegative("the cuts for each 1,000 km", cuts));
      return this;
    }

    /** Sets {@link RiskSettings#repairHours}. */
    public Builder repairHours(double hours) {
      repairHours = OptionalDouble.of(Require.nonNegative("the repair time", hours));
      return this;
    }

    /** Sets {@link RiskSettings#accuracy}, at least 0 and below 1. */
    public Builder accuracy(double share) {
      if (!(share >= 0 && share < 1)) {
        throw new InputException(
            "the accuracy must be at least 0 and below 1 (100%), but is " + Numbers.plain(share));
      }
      accuracy = share;
      return this;
    }

    /** Sets {@link RiskSettings#threads}. */
    public Builder threads(int threads) {
      this.threads = Ranges.threads(threads);
      return this;
    }

    /** Sets {@link RiskSettings#timeLimit}. */
    public Builder timeLimit(Duration limit) {
      timeLimit = Optional.of(Ranges.timeLimit(limit));
      return this;
    }

    /** Sets {@link RiskSettings#cancellation}. */
    public Builder cancellation(Cancellation token) {
      cancellation = Optional.of(token);
      return this;
    }

    /** Sets {@link RiskSettings#startRoutings}. */
    public Builder startRoutings(Map<String, Routing> routings) {
      startRoutings = Map.copyOf(routings);
      return this;
    }

    /** Adds a listener. */
    public Builder listener(Consumer<RiskResult> listener) {
      listeners.add(listener);
      return this;
    }

    /** Takes the time limit off. */
    public Builder withoutTimeLimit() {
      timeLimit = Optional.empty();
      return this;
    }

    /** Takes off the listeners and the cancellation token, which belong to one run. */
    public Builder unwatched() {
      listeners.clear();
      cancellation = Optional.empty();
      return this;
    }

    /** Returns the settings. */
    public RiskSettings build() {
      return new RiskSettings(this);
    }
  }
}
