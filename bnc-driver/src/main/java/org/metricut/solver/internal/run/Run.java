package org.metricut.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.metricut.model.Problem;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Scope;
import org.metricut.solver.internal.strategy.Strategist;
import org.metricut.solver.internal.supply.LazyRules;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Supply;
import org.metricut.solver.internal.work.Deadline;
import org.metricut.solver.internal.work.StatisticsRecorder;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * One search for a design, whatever the routing. It owns the clock, the work meter, the threads,
 * the best design and bound, and the schedule of its jobs.
 *
 * <p>A <em>child</em> is a run on another form of the problem. It has all its parent's settings but
 * those that are changed for it, and is cancelled with it. The user's listeners hear only of the
 * run that the user started.
 */
public final class Run implements AutoCloseable {
  public final SolverSettings settings;
  public final Objective objective;
  public final Instance instance;
  public final Supply supply;
  public final Deadline deadline;
  public final StatisticsRecorder statistics;
  public final Strategist strategist;
  public final TreeObserver observer;
  public final ParallelLoop threads;
  public final WorkMeter work;
  public final Incumbent incumbent;
  public final Schedule schedule;
  private final List<Run> children = new ArrayList<>();
  private Optional<Infeasibility> infeasibility = Optional.empty();
  private Engine engine = Engine.NONE;
  private volatile boolean halted;

  /** What a run takes over from its parent, or starts with. */
  private record Shared(
      Deadline deadline,
      StatisticsRecorder statistics,
      Strategist strategist,
      TreeObserver observer) {}

  private Run(
      Objective objective,
      SolverSettings settings,
      int threadCount,
      Shared shared,
      boolean isChild) {
    this.objective = objective;
    instance = objective.instance();
    supply = objective.supply();
    this.settings = settings;
    deadline = shared.deadline();
    statistics = shared.statistics();
    strategist = shared.strategist();
    observer = shared.observer();
    supply.limits().requireCountable();
    incumbent =
        new Incumbent(
            supply.sunkCost(),
            settings.gap(),
            isChild ? List.of() : settings.listeners(),
            deadline,
            isChild ? new StatisticsRecorder() : statistics);
    threads = new ParallelLoop(threadCount);
    work =
        new WorkMeter(
            threadCount,
            () -> halted || deadline.passed(),
            isChild ? () -> {} : incumbent::reportIfUnderWay);
    schedule = new Schedule(this);
  }

  /**
   * Starts the clock, and compiles the problem.
   *
   * @param mostThreads that are of use for it
   */
  public static Run open(
      Problem problem,
      SolverSettings settings,
      ToIntFunction<Instance> mostThreads,
      Strategist strategist,
      TreeObserver observer) {
    Shared shared =
        new Shared(
            new Deadline(settings.timeLimit(), settings.cancellation()),
            new StatisticsRecorder(),
            strategist,
            observer);
    Instance instance = new Instance(problem);
    Objective objective =
        new Objective(instance, Supply.of(instance, new LazyRules(settings.lazyConstraints())));
    strategist.requirePossible(objective, settings);
    return new Run(
        objective,
        settings,
        Math.min(settings.threads(), mostThreads.applyAsInt(instance)),
        shared,
        false);
  }

  /** A child that is a part of this run: it has the same clock and statistics, and ends with it. */
  public Run child(Scope scope, UnaryOperator<SolverSettings.Builder> changes) {
    Objective own =
        scope.equals(instance.scope)
            ? objective
            : objectiveFor(new Instance(instance.problem, scope));
    Run child = child(own, changes, new Shared(deadline, statistics, strategist, observer));
    children.add(child);
    return child;
  }

  /** A child with statistics of its own, for another thread or a side question. Close it. */
  public Run childApart(
      Instance other, Deadline clock, UnaryOperator<SolverSettings.Builder> changes) {
    TreeObserver watching = other.scope.equals(instance.scope) ? observer : TreeObserver.NONE;
    return child(
        objectiveFor(other),
        changes,
        new Shared(clock, new StatisticsRecorder(), strategist, watching));
  }

  private Run child(Objective own, UnaryOperator<SolverSettings.Builder> changes, Shared shared) {
    SolverSettings changed = changes.apply(settings.toBuilder()).build();
    return new Run(
        own, changed, Math.min(changed.threads(), own.instance().searched.size()), shared, true);
  }

  /** Prices another form of the problem, or the same on another thread, under the same rules. */
  public Objective objectiveFor(Instance instance) {
    return new Objective(instance, Supply.of(instance, supply.lazy()));
  }

  /** Whether there is anything left to search for, and time to do it. */
  public boolean isOpen() {
    return !isDecided() && !halted && !deadline.passed();
  }

  /** Whether the gap is closed, or it is shown that there is no design. */
  public boolean isDecided() {
    return incumbent.isProved() || infeasibility.isPresent();
  }

  /** While it is halted, its work stops as it does at a time limit. */
  public void setHalted(boolean stop) {
    halted = stop;
  }

  /** Whether it has been told to stop, whatever the clock says. */
  public boolean isHalted() {
    return halted;
  }

  /** The nodes that its trees may still visit. */
  public long nodesLeft() {
    return settings.nodeLimit().orElse(Long.MAX_VALUE) - incumbent.nodes();
  }

  /** Records why there is no design. */
  public void refute(Infeasibility reason) {
    infeasibility = Optional.of(reason);
  }

  /** Why there is no design, if that has been shown. */
  public Optional<Infeasibility> infeasibility() {
    return infeasibility;
  }

  /** Records the tree that has started. */
  public void noteEngine(Engine started) {
    engine = started;
  }

  /** The last tree that started. */
  public Engine engine() {
    return engine;
  }

  /** Takes what a child has proved, whose designs include all of this run's. */
  public void takeBoundOf(Run relaxed) {
    Incumbent own = relaxed.incumbent;
    if (own.rootBound().isPresent() && Double.isFinite(own.bound())) {
      incumbent.raiseBound(own.bound(), own.nodes());
    }
    own.warnings().forEach(incumbent::warn);
    engine = relaxed.engine == Engine.NONE ? engine : relaxed.engine;
    relaxed.infeasibility.filter(why -> incumbent.best().isEmpty()).ifPresent(this::refute);
  }

  /** The work so far, with that of its children. */
  public long allWork() {
    return work.total() + children.stream().mapToLong(Run::allWork).sum();
  }

  /** Whether a component is switched on. */
  public boolean uses(Component component) {
    return !settings.disabled().contains(component);
  }

  @Override
  public void close() {
    schedule.close();
    children.forEach(Run::close);
    threads.close();
  }
}
