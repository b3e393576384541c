package org.metricut.solver.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Design;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The best design so far, and the lower bound that it is measured against. Listeners hear of both.
 */
public final class Incumbent {
  private static final Logger LOG = LoggerFactory.getLogger(Incumbent.class);

  /** Between two reports of progress: often enough for people. The log gets far fewer. */
  public static final Duration REPORT_INTERVAL = Duration.ofMillis(200);

  private static final Duration LOG_INTERVAL = Duration.ofSeconds(10);

  /** A first design mostly comes within this time, and listeners need hear nothing before it. */
  private static final Duration QUIET_START = Duration.ofSeconds(2);

  /** The history gets an entry for a new bound when this fraction more time has passed. */
  private static final double HISTORY_SPACING = 0.02;

  /** Only the run that the user started is logged. */
  private final boolean logs;

  private final double gap;

  /** A dearer design breaks the budget. It helps the search, but is no answer. */
  private final double mostCost;

  private final List<ProgressListener> listeners;
  private final Deadline deadline;
  private final StatisticsRecorder statistics;
  private final List<Progress> history = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable RoutedDesign best;
  private String origin = "";
  private double bound;
  private OptionalDouble rootBound = OptionalDouble.empty();
  private long nodes;
  private boolean provedBefore;
  private Duration nextLog = LOG_INTERVAL;
  private Duration nextReport = Duration.ZERO;

  /** Starts without a design, and with the cost that no design avoids. */
  Incumbent(Run run, List<ProgressListener> listeners, StatisticsRecorder statistics) {
    this.listeners = listeners;
    this.statistics = statistics;
    logs = !run.isChild();
    gap = run.settings.gap();
    mostCost = run.isChild() ? Double.POSITIVE_INFINITY : run.supply.mostCost();
    deadline = run.deadline;
    bound = run.supply.sunkCost();
  }

  /** The best design so far. */
  public Optional<RoutedDesign> best() {
    return Optional.ofNullable(best);
  }

  /** What found it. */
  public String origin() {
    return origin;
  }

  /** Its cost; infinite without one. */
  public double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost;
  }

  /** Takes a design if it is feasible and cheaper than the best, and says whether it did. */
  public boolean offer(RoutedDesign design, String origin) {
    if (!(design.cost < cost() * (1 - 1e-12)) || !design.isFeasible()) {
      return false;
    }
    best = design;
    this.origin = origin;
    if (!isAffordable()) {
      return true;
    }
    statistics.countDesign(origin);
    Progress progress = progress();
    history.add(progress);
    for (ProgressListener listener : listeners) {
      statistics.time(
          "listeners",
          () -> {
            listener.onProgress(progress);
            Design shown = design.toDesign();
            listener.onDesign(progress, shown, () -> design.verify(shown, 1).solution());
          });
    }
    return true;
  }

  /** Takes a feasible design that is no dearer in place of the best, and tells nobody. */
  private boolean prefer(RoutedDesign design) {
    boolean taken = design.cost <= cost() * (1 + 1e-12) && design.isFeasible();
    best = taken ? design : best;
    return taken;
  }

  /**
   * Takes the best design in its final form. That may be dearer by the {@linkplain
   * Tolerances#PRECISION precision}, where the search's routing leant on the tolerance.
   */
  public void finishWith(RoutedDesign design) {
    if (prefer(design) || !design.isFeasible()) {
      return;
    }
    boolean proved = isProved();
    bound = bound() >= cost() ? design.cost : bound;
    best = design;
    provedBefore = proved;
    history.replaceAll(
        entry ->
            entry.cost().orElse(design.cost) < design.cost
                ? new Progress(
                    entry.elapsed(),
                    OptionalDouble.of(design.cost),
                    entry.lowerBound(),
                    entry.nodes())
                : entry);
  }

  /** Takes a feasible design that is no dearer, and tells the listeners if it is cheaper. */
  public boolean takeIfNoDearer(RoutedDesign design, String origin) {
    return offer(design, origin) || prefer(design);
  }

  /** What every design costs at least. */
  public double bound() {
    return bound >= cost() * (1 - Tolerances.PRECISION) ? cost() : bound;
  }

  /** The bound before any branching. */
  public OptionalDouble rootBound() {
    return rootBound.stream().map(root -> Math.min(root, cost())).findAny();
  }

  /** The nodes visited. */
  public long nodes() {
    return nodes;
  }

  /** Takes a bound on the designs that are cheaper than the best, and the nodes visited so far. */
  public void raiseBound(double newBound, long newNodes) {
    if (nodes <= 1 && newNodes > 1) {
      log("Branching begins");
    }
    nodes = Math.max(nodes, newNodes);
    raiseBound(newBound);
    if (nodes <= 1) {
      rootBound = OptionalDouble.of(bound);
    }
  }

  /** Takes a bound that no tree has given. */
  public void raiseBound(double newBound) {
    boolean improved = Math.min(newBound, cost()) > bound;
    bound = improved ? Math.min(newBound, cost()) : bound;
    long now = deadline.elapsed().toNanos();
    long lastEntry = history.isEmpty() ? 0 : history.get(history.size() - 1).elapsed().toNanos();
    if (improved && Double.isFinite(bound) && now > (1 + HISTORY_SPACING) * lastEntry) {
      history.add(progress());
    }
    report();
  }

  /** Reports in the middle of a step, unless a first design may be about to come. */
  void reportIfUnderWay() {
    if (best != null || deadline.elapsed().compareTo(QUIET_START) > 0) {
      report();
    }
  }

  /** Tells the listeners and the log how the run stands, if it is time. */
  public void report() {
    Duration now = deadline.elapsed();
    if (now.compareTo(nextLog) >= 0) {
      nextLog = now.plus(LOG_INTERVAL);
      log("Searching");
    }
    if (now.compareTo(nextReport) >= 0 && Double.isFinite(bound)) {
      nextReport = now.plus(REPORT_INTERVAL);
      listeners.forEach(
          listener -> statistics.time("listeners", () -> listener.onProgress(progress())));
    }
  }

  /** Logs how the run stands, and where its time has gone. */
  public void log(String stage) {
    if (logs && LOG.isDebugEnabled()) {
      LOG.debug(
          "{} at {} ms: cost {}, bound {}, nodes {}; {}",
          stage,
          deadline.elapsed().toMillis(),
          cost(),
          bound(),
          nodes,
          statistics.summary());
    }
  }

  /** Notes what the search for this design and bound could not do as asked. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Those notes, oldest first. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The gap at which the search ends. While its design breaks the budget, none will do. */
  public double gap() {
    return isAffordable() ? gap : 0;
  }

  private boolean isAffordable() {
    return cost() <= mostCost;
  }

  /** Whether it is shown that every design breaks the budget. */
  public boolean isBeyondBudget() {
    return bound() > mostCost;
  }

  /** Forgets a design that breaks the budget, once the search has ended. */
  public void dropIfUnaffordable() {
    best = isAffordable() ? best : null;
  }

  /** Whether the gap asked for is reached. */
  public boolean isProved() {
    return provedBefore
        || (best != null && isAffordable() && best.cost - bound() <= gap * best.cost);
  }

  /** Cost and bound over time, ending with the present. */
  public List<Progress> history() {
    return Stream.concat(
            history.stream(), Double.isFinite(bound) ? Stream.of(progress()) : Stream.empty())
        // A later design that leans on the tolerance may cost less than an earlier bound.
        .map(
            entry ->
                new Progress(
                    entry.elapsed(),
                    entry.cost(),
                    Math.min(entry.lowerBound(), cost()),
                    entry.nodes()))
        .toList();
  }

  private Progress progress() {
    return new Progress(
        deadline.elapsed(),
        best == null || !isAffordable() ? OptionalDouble.empty() : OptionalDouble.of(best.cost),
        bound(),
        nodes);
  }
}
