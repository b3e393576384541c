package org.metricut.solver.internal.advice;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.internal.Message;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolverSettings;

/**
 * A reason whose message ends with the remedies that were seen to work. They are tried when the
 * message is first asked for, so a program that wants only the verdict does not wait for them.
 */
public final class Advice implements Infeasibility, Message.Source {

  /** All trials together get no longer, as the user is waiting for a verdict that is known. */
  private static final Duration MOST_TIME = Duration.ofSeconds(4);

  /** What the trials may take beyond the run's time limit. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final Infeasibility reason;
  private final Variation asked;
  private final SolverSettings settings;
  private final Duration usual;
  private final Duration time;
  private @Nullable Message message;

  /**
   * Takes a run's question and its reason.
   *
   * @param design the capacities that were checked; empty if a design was sought
   * @param settings say whether a design was sought with other metrics too, and within what limits
   * @param usual what it takes at least to put such a question
   * @param left of the run's time limit
   */
  public Advice(
      Infeasibility reason,
      Problem problem,
      Optional<Design> design,
      SolverSettings settings,
      Duration usual,
      Optional<Duration> left) {
    this.reason = reason;
    this.usual = usual;
    asked = new Variation(problem, design, settings.tuneMetrics(), Map.of());
    this.settings = settings;
    time =
        Collections.min(
            List.of(MOST_TIME, Collections.max(List.of(GRACE, left.orElse(MOST_TIME)))));
  }

  @Override
  public String message() {
    return unworded().toString();
  }

  @Override
  public synchronized Message unworded() {
    if (message == null) {
      List<Variation> working = new Trials(settings, time, usual).working(asked, reason);
      Message any = Message.join(", or ", working.stream().map(Variation::words).toList());
      message =
          working.isEmpty()
              ? Message.concat(reason.message())
              : Message.format("%s To mend that, %s.", reason.message(), any);
    }
    return message;
  }

  /** Whether two reasons state the same obstacle. It tries no remedy. */
  static boolean isSame(Infeasibility one, Infeasibility other) {
    return bare(one).equals(bare(other));
  }

  private static Infeasibility bare(Infeasibility reason) {
    return reason instanceof Advice advice ? advice.reason : reason;
  }

  @Override
  public Optional<String> scenario() {
    return reason.scenario();
  }

  @Override
  public List<String> demandsCutOff() {
    return reason.demandsCutOff();
  }

  @Override
  public Map<String, Double> links() {
    return reason.links();
  }

  @Override
  public double traffic() {
    return reason.traffic();
  }

  @Override
  public double capacity() {
    return reason.capacity();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Advice advice && reason.equals(advice.reason);
  }

  @Override
  public int hashCode() {
    return reason.hashCode();
  }

  @Override
  public String toString() {
    return reason.toString();
  }
}
