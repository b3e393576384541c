package org.metricut.solver.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Designs;
import org.metricut.solver.internal.instance.Instance;

/** The best design and the best bound of a run, and who is told of them. */
public final class Standings {
  /** Cost and bound this close count as equal: it is the accuracy to which traffic fits. */
  public static final double PRECISION = 1e-6;

  private static final Duration REPORT_INTERVAL = Duration.ofMillis(200);

  /** The history gets an entry for a new bound when this share more time has passed. */
  private static final double HISTORY_SPACING = 0.02;

  private final Instance instance;
  private final SolverSettings settings;
  private final Deadline deadline;
  private final Ledger ledger;
  private final List<Progress> history = new ArrayList<>();
  private @Nullable Candidate best;
  private double bound;
  private OptionalDouble rootBound = OptionalDouble.empty();
  private long nodes;
  private Duration nextReport = Duration.ZERO;

  /** Starts without a design, and with the cost that no design avoids. */
  public Standings(Instance instance, SolverSettings settings, Deadline deadline, Ledger ledger) {
    this.instance = instance;
    this.settings = settings;
    this.deadline = deadline;
    this.ledger = ledger;
    bound = instance.fixedCost;
  }

  /** The best design so far. */
  public Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /** Its cost; infinite without one. */
  public double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost;
  }

  /** Takes a design if it is cheaper than the best and allowed, and says whether it did. */
  public boolean offer(Candidate candidate, String origin) {
    if (!(candidate.cost < cost() * (1 - 1e-12))
        || !Designs.allowed(instance, candidate.offers)
        || !candidate.holdsItsRoutings()) {
      return false;
    }
    best = candidate;
    ledger.countDesign(origin);
    Progress progress = progress();
    history.add(progress);
    for (ProgressListener listener : settings.listeners()) {
      ledger.time(
          "listeners",
          () -> {
            listener.onProgress(progress);
            listener.onDesign(progress, () -> candidate.verify(Map.of(), 1).solution());
          });
    }
    return true;
  }

  /** What every design costs at least. */
  public double bound() {
    return bound >= cost() * (1 - PRECISION) ? cost() : bound;
  }

  /** The bound before any branching. */
  public OptionalDouble rootBound() {
    return rootBound.stream().map(root -> Math.min(root, cost())).findAny();
  }

  /** The nodes visited. */
  public long nodes() {
    return nodes;
  }

  /** Takes an engine's news. A bound counts for the designs that are cheaper than the best. */
  public void advance(double newBound, long newNodes) {
    boolean improved = Math.min(newBound, cost()) > bound;
    bound = improved ? Math.min(newBound, cost()) : bound;
    nodes = Math.max(nodes, newNodes);
    if (nodes <= 1) {
      rootBound = OptionalDouble.of(bound);
    }
    Duration now = deadline.elapsed();
    long lastEntry = history.isEmpty() ? 0 : history.get(history.size() - 1).elapsed().toNanos();
    if (improved && Double.isFinite(bound) && now.toNanos() > (1 + HISTORY_SPACING) * lastEntry) {
      history.add(progress());
    }
    if (now.compareTo(nextReport) >= 0 && Double.isFinite(bound)) {
      nextReport = now.plus(REPORT_INTERVAL);
      settings
          .listeners()
          .forEach(listener -> ledger.time("listeners", () -> listener.onProgress(progress())));
    }
  }

  /** Whether the gap asked for is reached. */
  public boolean closed() {
    return best != null && best.cost - bound() <= settings.gap() * best.cost;
  }

  /** Cost and bound over time, ending with the present. */
  public List<Progress> history() {
    return Stream.concat(
            history.stream(), Double.isFinite(bound) ? Stream.of(progress()) : Stream.empty())
        .toList();
  }

  private Progress progress() {
    return new Progress(
        deadline.elapsed(),
        best == null ? OptionalDouble.empty() : OptionalDouble.of(best.cost),
        bound(),
        nodes);
  }
}
