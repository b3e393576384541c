package org.metricut.flow;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metricut.flow.internal.FlowInstance;
import org.metricut.flow.internal.FlowOutcome;
import org.metricut.flow.internal.FlowRun;
import org.metricut.flow.internal.Options;

/** How to solve: accuracy, method, limits and listeners. */
public final class FlowSettings {
  private final double epsilon;
  private final FlowMethod method;
  private final LengthUpdate lengthUpdate;
  private final boolean earlyStop;
  private final int threads;
  private final @Nullable Duration timeLimit;
  private final BooleanSupplier cancellation;
  private final Consumer<FlowProgress> listener;
  private final Function<FlowInstance, Optional<FlowOutcome>> warmStart;

  private FlowSettings(Builder builder) {
    epsilon = builder.epsilon;
    method = builder.method;
    lengthUpdate = builder.lengthUpdate;
    earlyStop = builder.earlyStop;
    threads = builder.threads;
    timeLimit = builder.timeLimit;
    cancellation = builder.cancellation;
    listener = builder.listener;
    warmStart = builder.warmStart;
  }

  /** Starts from the defaults: ε = 0.01, the tuned method, one thread and no time limit. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these settings, to make a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.epsilon = epsilon;
    copy.method = method;
    copy.lengthUpdate = lengthUpdate;
    copy.earlyStop = earlyStop;
    copy.threads = threads;
    copy.timeLimit = timeLimit;
    copy.cancellation = cancellation;
    copy.listener = listener;
    copy.warmStart = warmStart;
    return copy;
  }

  Optional<FlowOutcome> warmStart(FlowInstance instance) {
    return warmStart.apply(instance);
  }

  Options options() {
    return new Options(epsilon, method, lengthUpdate, earlyStop, Options.PATIENCE);
  }

  FlowRun startRun() {
    return new FlowRun(threads, timeLimit, cancellation, listener);
  }

  /** Collects settings, and refuses a bad one at once. */
  public static final class Builder {
    private double epsilon = 0.01;
    private FlowMethod method = FlowMethod.TUNED;
    private LengthUpdate lengthUpdate = LengthUpdate.LINEAR;
    private boolean earlyStop = true;
    private int threads = 1;
    private @Nullable Duration timeLimit;
    private BooleanSupplier cancellation = () -> false;
    private Consumer<FlowProgress> listener = progress -> {};
    private Function<FlowInstance, Optional<FlowOutcome>> warmStart = instance -> Optional.empty();

    private Builder() {}

    /** The accuracy, strictly between 0 and 1: the value is at least 1 − ε times the bound. */
    public Builder epsilon(double epsilon) {
      if (!(epsilon > 0 && epsilon < 1)) {
        throw new IllegalArgumentException(
            "epsilon is " + epsilon + ", but must be above 0 and below 1");
      }
      this.epsilon = epsilon;
      return this;
    }

    /** The method. */
    public Builder method(FlowMethod method) {
      this.method = Objects.requireNonNull(method, "method");
      return this;
    }

    /** The paper method's length update; linear by default. */
    public Builder lengthUpdate(LengthUpdate lengthUpdate) {
      this.lengthUpdate = Objects.requireNonNull(lengthUpdate, "lengthUpdate");
      return this;
    }

    /** Whether the paper method stops once the bounds meet (the default) or ends its schedule. */
    public Builder earlyStop(boolean earlyStop) {
      this.earlyStop = earlyStop;
      return this;
    }

    /** The most threads to use, the caller's included. It does not change the answer. */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException("threads is " + threads + ", but must be at least 1");
      }
      this.threads = threads;
      return this;
    }

    /** When to return the bounds so far. One tree from every source is grown in any case. */
    public Builder timeLimit(Duration timeLimit) {
      if (timeLimit.isNegative()) {
        throw new IllegalArgumentException(
            "the time limit is " + timeLimit + ", but must not be negative");
      }
      this.timeLimit = timeLimit;
      return this;
    }

    /** Polled often on the calling thread; once it is true, the bounds so far are returned. */
    public Builder cancellation(BooleanSupplier cancelled) {
      this.cancellation = Objects.requireNonNull(cancelled, "cancelled");
      return this;
    }

    /** Hears of better bounds, and of the final ones, on the calling thread. */
    public Builder listener(Consumer<FlowProgress> listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Starts from the flow and lengths of a result on the same nodes and links. Capacities,
     * commodities, budgets and the objective may differ.
     */
    public Builder warmStart(FlowResult earlier) {
      Optional<FlowOutcome> outcome = Optional.of(earlier.outcome());
      this.warmStart = instance -> outcome;
      return this;
    }

    /**
     * Starts from lengths by link, at any scale, in place of a result. Only bidirected links use
     * those of the backward direction.
     */
    public Builder warmStart(double[] forward, double[] backward) {
      double[] ahead = Arguments.lengths(forward);
      double[] back = Arguments.lengths(backward);
      this.warmStart =
          instance -> {
            Arguments.count(ahead.length, instance.graph.links, "lengths", "links");
            Arguments.count(back.length, instance.graph.links, "lengths", "links");
            return Optional.of(FlowOutcome.ofLengths(instance, ahead, back));
          };
      return this;
    }

    /** Takes the time limit off. */
    public Builder withoutTimeLimit() {
      timeLimit = null;
      return this;
    }

    /** Takes the warm start off. */
    public Builder withoutWarmStart() {
      warmStart = instance -> Optional.empty();
      return this;
    }

    /** The settings so far. */
    public FlowSettings build() {
      return new FlowSettings(this);
    }
  }
}
