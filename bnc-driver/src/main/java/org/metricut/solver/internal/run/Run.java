package org.metricut.solver.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Problem;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.Infeasibility;
import org.metricut.solver.ProgressListener;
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
 * run that the user started, or of its {@linkplain #stage stages}.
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
  public final Scheduler scheduler = new Scheduler(this);

  /** The last tree that started. */
  public Engine engine = Engine.NONE;

  /**
   * While a child is halted, its work and that of its own children stop as they do at a time limit.
   */
  public volatile boolean halted;

  private final Thread caller = Thread.currentThread();
  private final @Nullable Run parent;

  /** Whether it has listeners of its own. */
  private final boolean leads;

  private final List<Run> children = new ArrayList<>();
  private Optional<Infeasibility> infeasibility = Optional.empty();

  /**
   * Starts the clock, and compiles the problem.
   *
   * @param mostThreads that are of use for it
   */
  public Run(
      Problem problem,
      SolverSettings settings,
      ToIntFunction<Instance> mostThreads,
      Strategist strategist,
      TreeObserver observer) {
    this.settings = settings;
    this.strategist = strategist;
    this.observer = observer;
    parent = null;
    leads = true;
    deadline = new Deadline(settings.timeLimit(), settings.cancellation());
    statistics = new StatisticsRecorder();
    instance = new Instance(problem);
    supply = Supply.of(instance, new LazyRules(settings.lazyConstraints()));
    objective = new Objective(instance, supply);
    strategist.requirePossible(objective, settings);
    supply.limits().requireCountable();
    incumbent = new Incumbent(this, settings.listeners(), statistics);
    threads = new ParallelLoop(Math.min(settings.threads(), mostThreads.applyAsInt(instance)));
    work = new WorkMeter(threads.threads(), deadline::passed, this::report);
  }

  private Run(
      Run parent,
      Objective objective,
      Deadline deadline,
      StatisticsRecorder statistics,
      UnaryOperator<SolverSettings.Builder> changes,
      Optional<List<ProgressListener>> listeners) {
    this.objective = objective;
    leads = listeners.isPresent();
    this.deadline = deadline;
    this.statistics = statistics;
    this.parent = parent;
    settings = changes.apply(parent.settings.toBuilder()).build();
    instance = objective.instance();
    supply = objective.supply();
    strategist = parent.strategist;
    boolean same =
        instance.scope.equals(parent.instance.scope)
            && instance.problem.equals(parent.instance.problem);
    observer = same ? parent.observer : TreeObserver.NONE;
    incumbent =
        new Incumbent(
            this, listeners.orElse(List.of()), leads ? statistics : new StatisticsRecorder());
    threads =
        new ParallelLoop(
            Math.min(
                settings.threads(), leads ? parent.threads.threads() : instance.searched.size()));
    work = new WorkMeter(threads.threads(), () -> isHalted() || deadline.passed(), this::report);
  }

  /** A child that is a part of this run: it has the same clock and statistics, and ends with it. */
  public Run child(Scope scope, UnaryOperator<SolverSettings.Builder> changes) {
    Objective own =
        scope.equals(instance.scope)
            ? objective
            : objectiveFor(new Instance(instance.problem, scope));
    children.add(new Run(this, own, deadline, statistics, changes, Optional.empty()));
    return children.get(children.size() - 1);
  }

  /** A child with statistics of its own, for another thread or a side question. Close it. */
  public Run childApart(
      Instance other, Deadline clock, UnaryOperator<SolverSettings.Builder> changes) {
    return new Run(
        this, objectiveFor(other), clock, new StatisticsRecorder(), changes, Optional.empty());
  }

  /**
   * A child that is a whole solve, where this run asks many questions. It has the same clock and
   * statistics, and a time limit of its own. Close it.
   */
  public Run stage(
      Instance other,
      double seconds,
      UnaryOperator<SolverSettings.Builder> changes,
      List<ProgressListener> listeners) {
    UnaryOperator<SolverSettings.Builder> limited =
        own ->
            Double.isFinite(seconds)
                ? own.timeLimit(Duration.ofNanos((long) (1e9 * seconds)))
                : own;
    return new Run(
        this,
        objectiveFor(other),
        deadline.until(seconds),
        statistics,
        own -> changes.apply(limited.apply(own)),
        Optional.of(listeners));
  }

  /** Whether its problem is the user's own, for which alone the user's cuts need hold. */
  public boolean hasUsersProblem() {
    return parent == null
        || (instance.problem.equals(parent.instance.problem) && parent.hasUsersProblem());
  }

  /** Prices another form of the problem, or the same on another thread, under the same rules. */
  public Objective objectiveFor(Instance instance) {
    return new Objective(instance, Supply.of(instance, supply.lazy()));
  }

  /** Whether there is anything left to search for, and time to do it. */
  public boolean isOpen() {
    return !isDecided() && !isHalted() && !deadline.passed();
  }

  /** Listeners hear from the user's run while a child works too, but only on the user's thread. */
  private void report() {
    if (parent != null && !leads) {
      parent.report();
    } else if (caller.equals(Thread.currentThread())) {
      incumbent.reportIfUnderWay();
    }
  }

  boolean isChild() {
    return !leads;
  }

  private boolean isHalted() {
    return halted || (parent != null && parent.isHalted());
  }

  /** Whether the gap is closed, or it is shown that there is no design. */
  public boolean isDecided() {
    return incumbent.isProved() || incumbent.isBeyondBudget() || infeasibility.isPresent();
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

  /** Takes what a child has proved, whose designs include all of this run's. */
  public void takeBoundOf(Run relaxed) {
    takeBoundOf(relaxed, 0);
  }

  /** The same where other children have visited some nodes before it. */
  public void takeBoundOf(Run relaxed, long earlierNodes) {
    Incumbent own = relaxed.incumbent;
    if (own.rootBound().isPresent() && Double.isFinite(own.bound())) {
      incumbent.raiseBound(own.bound(), earlierNodes + own.nodes());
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
    scheduler.close();
    children.forEach(Run::close);
    threads.close();
  }
}
