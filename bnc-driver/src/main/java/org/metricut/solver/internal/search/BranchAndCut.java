package org.metricut.solver.internal.search;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Design;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.heuristics.Acceptance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.slf4j.LoggerFactory;

/**
 * Branch-and-cut on splittable flows, as a job. Under splittable routing it finds the run's
 * designs. Under any other it works in a child run and raises the bound, since whatever fits under
 * that routing also fits with splittable flows. It then {@linkplain Scheduler#pause pauses} between
 * its steps, so that one tree lasts for the whole run.
 */
public final class BranchAndCut implements Job {
  /** The run whose job this is. */
  private final Run owner;

  private final Consumer<Design> proposals;

  /** Where it searches: the owner, or a child. */
  private final Run run;

  private DoubleSupplier share = () -> 1;
  private @Nullable FirstRouting first;
  private @Nullable Takeovers trees;
  private Optional<ActiveSet> active = Optional.empty();
  private boolean done;
  private boolean pausing;
  private long workAtPause;
  private double handedOver = Double.POSITIVE_INFINITY;

  private BranchAndCut(Run owner, Run run, Consumer<Design> proposals) {
    this.owner = owner;
    this.run = run;
    this.proposals = proposals;
  }

  /**
   * Searches for a run's own designs.
   *
   * @param proposals takes the designs that the user's heuristics propose at its nodes
   */
  public static BranchAndCut on(Run run, Consumer<Design> proposals) {
    return new BranchAndCut(run, run, proposals);
  }

  /** Raises the bound of a run under a stricter routing. */
  public static BranchAndCut beside(Run run, Consumer<Design> proposals) {
    Run child = run.child(run.instance.scope, settings -> forBound(run, settings));
    return new BranchAndCut(run, child, proposals);
  }

  /** Its own designs may be cheaper, so it must go on until the owner's gap is closed. */
  private static SolverSettings.Builder forBound(Run owner, SolverSettings.Builder settings) {
    return settings.gap(Math.min(owner.settings.gap(), SolverSettings.DEFAULT.gap()) / 2);
  }

  /** Sets its {@link #share} until it is done, which otherwise is 1. */
  public void shareBy(DoubleSupplier present) {
    share = present;
  }

  /** The run in which it searches, whose designs are those of splittable flows. */
  public Run run() {
    return run;
  }

  /** Whether its last tree has ended. */
  public boolean isDone() {
    return done;
  }

  /** The work so far, with that of its engines. */
  public long work() {
    return run.allWork()
        + (trees == null ? 0 : trees.engineWork())
        + active.map(ActiveSet::engineWork).orElse(0L);
  }

  /** Makes the first routing unless that has been done, and tells the owner if nothing fits. */
  public Optional<FirstRouting> start() {
    if (first == null && run.infeasibility().isEmpty()) {
      first = run.statistics.time("first-design", () -> FirstRouting.of(run)).orElse(null);
      Optional.ofNullable(first).ifPresent(this::begin);
      report();
    }
    return Optional.ofNullable(first);
  }

  private void begin(FirstRouting routed) {
    if (isBeside()) {
      LoggerFactory.getLogger(BranchAndCut.class)
          .debug("Strategy of the bound: {}", routed.context().strategy);
    }
    Optional<Extensions> user = Optional.of(new Extensions(owner, proposals));
    LongPredicate worthwhile = work -> takeOwnersDesign(routed);
    trees = new Takeovers(routed, user, worthwhile);
    if (routed.context().strategy.screens()) {
      active = Optional.of(new ActiveSet(routed, user, worthwhile));
    }
  }

  /** The master of its last tree, with that tree's last cuts. Close it. */
  public Master lastMaster(double typicalCost) {
    return Objects.requireNonNull(trees).lastMaster(typicalCost);
  }

  @Override
  public String name() {
    return isBeside() ? "bound" : "tree";
  }

  @Override
  public double share() {
    return done ? 0 : share.getAsDouble();
  }

  @Override
  public void takeTurn() {

    if (isBeside()) {
      run.work.onPause(this::pause);
    }
    try {
      if (start().isPresent()) {
        if (isBeside()) {
          // It has waited until now, so that the owner's first design came first.
          start().ifPresent(FirstRouting::offerStart);
        }
        active.ifPresent(ActiveSet::search);
        Objects.requireNonNull(trees).search();
      }
      run.infeasibility().ifPresent(why -> run.refute(PortShortage.instead(why, run)));
    } catch (Meter.Stopped stopped) {
      if (!run.halted) {
        throw stopped;
      }
    } finally {
      run.work.onPause(() -> {});
      run.halted = false;
      done = true;
      report();
    }
  }

  private boolean isBeside() {
    return !run.equals(owner);
  }

  private void report() {
    if (isBeside()) {
      owner.takeBoundOf(run);
    }
  }

  /** It throws nothing at a stop, since a tree's last report comes after one. */
  private void pause() {
    if (pausing || run.halted) {
      return;
    }
    pausing = true;
    try {
      report();
      long since = work() - workAtPause;
      workAtPause += since;
      if (!owner.scheduler.pause(this, since)) {
        run.halted = true;
      }
    } catch (Meter.Stopped stopped) {
      run.halted = true;
    } finally {
      pausing = false;
    }
  }

  /** Splittable flows fit any design of the owner's, which may so cut the tree short. */
  private boolean takeOwnersDesign(FirstRouting routed) {
    RoutedDesign best = owner.incumbent.best().orElse(null);
    if (best != null && best.cost < Math.min(run.incumbent.cost(), handedOver) && run.isOpen()) {
      handedOver = best.cost;
      try {
        new Acceptance(routed.context())
            .acceptIfFitting(run.supply.toPurchases(best.toDesign()), owner.incumbent.origin());
      } catch (Meter.Stopped stopped) {
        return false;
      }
    }
    return true;
  }
}
