package org.metricut.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.metricut.model.InputException;
import org.metricut.model.Routing;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Require;

/**
 * Limits and choices for one run of {@link CapacityCheck}. Under {@code ECMP} routing a check is
 * one exact pass, and none of them applies.
 */
public final class CheckSettings {
  /** An accuracy of 1%, no time limit, and as many threads as there are cores. */
  public static final CheckSettings DEFAULT = builder().build();

  private final double epsilon;
  private final int threads;
  private final Optional<Duration> timeLimit;
  private final Optional<Cancellation> cancellation;
  private final Map<String, Routing> startRoutings;
  private final Set<Component> disabled;
  private final List<Consumer<CheckProgress>> listeners;

  private CheckSettings(Builder builder) {
    epsilon = builder.epsilon;
    threads = builder.threads;
    timeLimit = builder.timeLimit;
    cancellation = builder.cancellation;
    startRoutings = builder.startRoutings;
    disabled = Set.copyOf(builder.disabled);
    listeners = List.copyOf(builder.listeners);
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these settings, to make a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.epsilon = epsilon;
    copy.threads = threads;
    copy.timeLimit = timeLimit;
    copy.cancellation = cancellation;
    copy.startRoutings = startRoutings;
    copy.disabled.addAll(disabled);
    copy.listeners.addAll(listeners);
    return copy;
  }

  /** The relative accuracy of the headroom. The verdict does not depend on it. */
  public double epsilon() {
    return epsilon;
  }

  /** The number of threads. */
  public int threads() {
    return threads;
  }

  /** The wall-clock time after which the check returns the bounds that it has. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** The token that ends the check as a time limit does. */
  public Optional<Cancellation> cancellation() {
    return cancellation;
  }

  /**
   * What is switched off. Only {@link Component#FPTAS} is used: without it, the exact step works
   * alone.
   */
  public Set<Component> disabled() {
    return disabled;
  }

  /** Routings to try first, as with {@link SolverSettings#startRoutings}. */
  public Map<String, Routing> startRoutings() {
    return startRoutings;
  }

  /** Who watches the check: a few times a second at most, on the thread that called it. */
  public List<Consumer<CheckProgress>> listeners() {
    return listeners;
  }

  /** Collects settings. A value out of range throws {@link InputException} at once. */
  public static final class Builder {
    private double epsilon = 0.01;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Duration> timeLimit = Optional.empty();
    private Optional<Cancellation> cancellation = Optional.empty();
    private Map<String, Routing> startRoutings = Map.of();
    private final Set<Component> disabled = EnumSet.noneOf(Component.class);
    private final List<Consumer<CheckProgress>> listeners = new ArrayList<>();

    private Builder() {}

    /** Sets {@link CheckSettings#epsilon}, above 0 and below 1. */
    public Builder epsilon(double epsilon) {
      if (!(epsilon > 0 && epsilon < 1)) {
        throw new InputException(
            "epsilon must be above 0 and below 1, but is " + Numbers.plain(epsilon));
      }
      this.epsilon = epsilon;
      return this;
    }

    /** Sets {@link CheckSettings#threads}. */
    public Builder threads(int threads) {
      Require.positive("the number of threads", threads);
      this.threads = threads;
      return this;
    }

    /** Sets {@link CheckSettings#timeLimit}. */
    public Builder timeLimit(Duration limit) {
      timeLimit = Optional.of(Ranges.timeLimit(limit));
      return this;
    }

    /** Sets {@link CheckSettings#cancellation}. */
    public Builder cancellation(Cancellation token) {
      cancellation = Optional.of(token);
      return this;
    }

    /** Sets {@link CheckSettings#startRoutings}. */
    public Builder startRoutings(Map<String, Routing> routings) {
      startRoutings = Map.copyOf(routings);
      return this;
    }

    /** Switches a component off. */
    public Builder disable(Component component) {
      disabled.add(component);
      return this;
    }

    /** Adds a listener. */
    public Builder listener(Consumer<CheckProgress> listener) {
      listeners.add(listener);
      return this;
    }

    /** Takes the time limit off. */
    public Builder withoutTimeLimit() {
      timeLimit = Optional.empty();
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
    public CheckSettings build() {
      return new CheckSettings(this);
    }
  }
}
