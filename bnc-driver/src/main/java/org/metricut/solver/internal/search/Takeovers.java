package org.metricut.solver.internal.search;

import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.Engine;
import org.metricut.solver.internal.engine.EngineFailure;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.engine.PortableEngine;
import org.metricut.solver.internal.engine.ScipEngine;
import org.metricut.solver.internal.engine.TreeEngine;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.flows.Pool;
import org.metricut.solver.internal.heuristics.Acceptance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.strategy.Strategy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The trees of one branch-and-cut. Where ours gives up SCIP's takes over, and after that the
 * portable engine. Each starts with the design, the bound and the last cuts of the one before.
 */
final class Takeovers {
  private static final Logger LOG = LoggerFactory.getLogger(Takeovers.class);

  /** The last cuts are the deepest, and each slows every LP of the next tree. */
  private static final int MOST_CUTS = 500;

  final FirstRouting first;
  final Optional<Extensions> extensions;
  private final Run run;
  private final LongPredicate worthwhile;
  private final Pool<MasterRow> cuts = new Pool<>(MOST_CUTS, MasterRow::fingerprint);
  private Engine chosen = Engine.NONE;
  private @Nullable Variables variables;
  private long earlierWork;
  private long treeWork;

  /**
   * Starts from the first routing.
   *
   * @param worthwhile is asked at each node, with the work so far, whether to go on
   */
  Takeovers(FirstRouting first, Optional<Extensions> extensions, LongPredicate worthwhile) {
    this.first = first;
    this.extensions = extensions;
    this.worthwhile = worthwhile;
    run = first.context().run;
  }

  /** Searches until the gap is closed, a limit is reached, or the last tree ends. */
  void search() {
    if (!run.isOpen() || run.nodesLeft() <= 0) {
      return;
    }
    run.statistics.time("loading", NativeLibraries::load);
    searchInTurn();
    if (isHeldByLimits()) {
      searchBeyondLimits();
    }
    if (run.incumbent.bound() == Double.POSITIVE_INFINITY) {
      run.refute(Explanation.sideConstraints(run.instance.problem, run.supply.lazy().names()));
    }
  }

  private void searchInTurn() {
    Strategy.Tree tree = first.context().strategy.tree();
    if ((tree == Strategy.Tree.OWN || tree == Strategy.Tree.OWN_WITH_FLOWS) && searchOwnTree()) {
      return;
    }
    try {
      search(tree == Strategy.Tree.PORTABLE ? Engine.PORTABLE : Engine.SCIP);
    } catch (EngineFailure failure) {
      warn("SCIP's tree cannot be used (%s); the slower portable engine takes over", failure);
      search(Engine.PORTABLE);
    }
  }

  /** Returns whether that leaves nothing for another tree to do. */
  private boolean searchOwnTree() {
    chosen = Engine.OWN;
    try {
      new WorkerPool(this).search();
      return true;
    } catch (EngineFailure failure) {
      if (!run.isOpen()) {
        return true;
      } else if (run.settings.engine() == Engine.OWN) {
        warn("the own tree cannot go on (%s); SCIP's takes over", failure);
      } else {
        LOG.debug("SCIP takes over from our own tree: {}", failure.getMessage());
      }
      return false;
    }
  }

  private void search(Engine engine) {
    chosen = engine;
    boolean plain = !first.context().strategy.generalCuts();
    long seed = run.settings.seed();
    long nodes = run.nodesLeft();
    TreeEngine tree =
        engine == Engine.SCIP
            ? new ScipEngine(run.deadline, seed, nodes, plain)
            : (master, calls) -> PortableEngine.search(master, calls, run.deadline, seed, nodes);
    new TreeSearch(first.context(), tree, first.flows(), Optional.of(this)).run();
  }

  private void warn(String form, EngineFailure failure) {
    String warning = form.formatted(failure.getMessage());
    LOG.warn(warning);
    run.incumbent.warn(warning);
  }

  /** Whether only the master's guesses at the largest counts keep the bound from rising. */
  private boolean isHeldByLimits() {
    double beyond = run.supply.limits().provable(Double.POSITIVE_INFINITY);
    return Double.isFinite(beyond)
        && run.incumbent.bound() >= beyond
        && run.isOpen()
        && run.nodesLeft() > 0;
  }

  /**
   * Links that open for nothing need no such limits, so that form of the problem tells whether
   * there is a design. Its cost then limits every count.
   */
  private void searchBeyondLimits() {
    Incumbent incumbent = run.incumbent;
    if (incumbent.best().isEmpty() && !run.instance.problem.uniformBundles()) {
      SideQuestion free =
          SideQuestion.anyDesign(run, run.instance.scope.openingFreely(), run.deadline);
      free.design()
          .map(run.supply::toPurchases)
          .ifPresent(
              purchases -> new Acceptance(first.context()).acceptIfFitting(purchases, "first"));
      if (free.infeasible()) {
        incumbent.raiseBound(Double.POSITIVE_INFINITY);
      }
    }
    if (incumbent.best().isPresent() && run.supply.limits().widenTo(incumbent.cost())) {
      searchInTurn();
    }
    if (isHeldByLimits() && Double.isFinite(incumbent.bound())) {
      incumbent.warn(
          "the side constraints may ask for more modules than the search allows on a link, so it proves no more; give each count in them an upper limit");
    }
  }

  /** Hears that a tree starts on a master, and adds the cuts of those before it. */
  void start(Master master) {
    run.engine = chosen;
    variables = master.variables;
    earlierWork += treeWork;
    treeWork = 0;
    addCuts(master);
  }

  private void addCuts(Master master) {
    IntStream.range(0, cuts.size()).mapToObj(cuts::get).forEach(master::add);
  }

  /** A master like that of the last tree, with its last cuts. */
  Master lastMaster(double typicalCost) {
    Master master =
        new Master(
            variables == null ? new Variables(run.objective, 0, typicalCost) : variables,
            typicalCost);
    addCuts(master);
    return master;
  }

  /** Keeps a cut for the next tree. */
  void keep(MasterRow cut) {
    if (variables != null) {
      cuts.add(cut);
    }
  }

  /** Takes the present engine's own work so far, lets the run pause, and says whether to go on. */
  boolean proceed(long work) {
    treeWork = work;
    run.work.mayPause();
    return worthwhile.test(engineWork() + run.work.total());
  }

  /** The work of all engines, which the run's meter does not see. */
  long engineWork() {
    return earlierWork + treeWork;
  }
}
