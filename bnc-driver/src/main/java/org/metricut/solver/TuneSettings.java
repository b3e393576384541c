package org.metricut.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.metricut.model.InputException;

/** Limits and choices for one run of {@link MetricTuner}. */
public final class TuneSettings {
  /** A minute at most, any number of changes, and as many threads as there are cores. */
  public static final TuneSettings DEFAULT = builder().build();

  private final Duration timeLimit;
  private final OptionalInt maxMetricChanges;
  private final OptionalInt maxMetric;
  private final int threads;
  private final long seed;
  private final Optional<Cancellation> cancellation;
  private final List<Listener> listeners;

  /** Watches a run, on the thread that called it. */
  @FunctionalInterface
  public interface Listener {
    /** Called a few times a second at most, with the best headroom so far. */
    void onProgress(Duration elapsed, double headroom);
  }

  private TuneSettings(Builder builder) {
    timeLimit = builder.timeLimit;
    maxMetricChanges = builder.maxMetricChanges;
    maxMetric = builder.maxMetric;
    threads = builder.threads;
    seed = builder.seed;
    cancellation = builder.cancellation;
    listeners = List.copyOf(builder.listeners);
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these settings, to make a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.timeLimit = timeLimit;
    copy.maxMetricChanges = maxMetricChanges;
    copy.maxMetric = maxMetric;
    copy.threads = threads;
    copy.seed = seed;
    copy.cancellation = cancellation;
    copy.listeners.addAll(listeners);
    return copy;
  }

  /** The wall-clock time after which the search ends, if it has not stalled. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** The most links whose metrics may change. */
  public OptionalInt maxMetricChanges() {
    return maxMetricChanges;
  }

  /**
   * The largest metric that tuning may set. Without one that is 65,535, or the largest in the input
   * short of a costed-out one if that is more.
   */
  public OptionalInt maxMetric() {
    return maxMetric;
  }

  /** The number of searches that run side by side. */
  public int threads() {
    return threads;
  }

  /** The seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** The token that stops the run. Interrupting the calling thread does the same. */
  public Optional<Cancellation> cancellation() {
    return cancellation;
  }

  /** Who watches the run. */
  public List<Listener> listeners() {
    return listeners;
  }

  /** Collects settings. A value out of range throws {@link InputException} at once. */
  public static final class Builder {
    private Duration timeLimit = Duration.ofMinutes(1);
    private OptionalInt maxMetricChanges = OptionalInt.empty();
    private OptionalInt maxMetric = OptionalInt.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed;
    private Optional<Cancellation> cancellation = Optional.empty();
    private final List<Listener> listeners = new ArrayList<>();

    private Builder() {}

    /** Sets {@link TuneSettings#timeLimit}. */
    public Builder timeLimit(Duration limit) {
      timeLimit = Ranges.timeLimit(limit);
      return this;
    }

    /** Sets {@link TuneSettings#maxMetricChanges}. */
    public Builder maxMetricChanges(int links) {
      maxMetricChanges = OptionalInt.of(Ranges.metricChanges(links));
      return this;
    }

    /** Sets {@link TuneSettings#maxMetric}. */
    public Builder maxMetric(int largest) {
      maxMetric = OptionalInt.of(Ranges.metric(largest));
      return this;
    }

    /** Sets {@link TuneSettings#threads}. */
    public Builder threads(int threads) {
      this.threads = Ranges.threads(threads);
      return this;
    }

    /** Sets {@link TuneSettings#seed}. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets {@link TuneSettings#cancellation}. */
    public Builder cancellation(Cancellation token) {
      cancellation = Optional.of(token);
      return this;
    }

    /** Adds a listener. */
    public Builder listener(Listener listener) {
      listeners.add(listener);
      return this;
    }

    /** Takes off the limits on the number of changes and on the largest metric. */
    public Builder withoutMetricLimits() {
      maxMetricChanges = OptionalInt.empty();
      maxMetric = OptionalInt.empty();
      return this;
    }

    /** Takes off the listeners and the cancellation token, which belong to one run. */
    public Builder unwatched() {
      listeners.clear();
      cancellation = Optional.empty();
      return this;
    }

    /** Returns the settings. */
    public TuneSettings build() {
      return new TuneSettings(this);
    }
  }
}
