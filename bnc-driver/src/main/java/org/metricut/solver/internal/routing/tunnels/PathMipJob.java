package org.metricut.solver.internal.routing.tunnels;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.engine.StepwiseMip;
import org.metricut.solver.internal.flows.Explanation;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.search.BranchAndCut;
import org.metricut.solver.internal.work.WorkMeter;

/**
 * Solves the {@link PathMip} once the tree has ended. It looks for a design that is cheaper by more
 * than the gap, and else proves that there is none.
 */
final class PathMipJob implements Job {
  /** Most small problems need no more than the tree's last design, repaired in this much work. */
  private static final long REPAIR = 2 * WorkMeter.MILLISECOND;

  private final Run run;
  private final TunnelScheme scheme;
  private final BranchAndCut tree;
  private final DesignSearchJob local;
  private final Consumer<RoutedDesign> results;
  private Optional<PathMip> mip = Optional.empty();
  private PathMip.@Nullable Solving solving;
  private boolean listed;
  private long nodes;

  /** The conditions of lazy constraints that are rows of the model. */
  private int conditions;

  PathMipJob(
      Run run,
      TunnelScheme scheme,
      BranchAndCut tree,
      DesignSearchJob local,
      Consumer<RoutedDesign> results) {
    this.run = run;
    this.scheme = scheme;
    this.tree = tree;
    this.local = local;
    this.results = results;
  }

  @Override
  public String name() {
    return Component.PATH_MIP.label();
  }

  @Override
  public double share() {
    return tree.isDone()
            && (!listed || (mip.isPresent() && !isAtNodeLimit() && local.goesOnAfterTree()))
        ? 1
        : 0;
  }

  boolean isAtNodeLimit() {
    return nodes >= run.settings.nodeLimit().orElse(Long.MAX_VALUE);
  }

  @Override
  public void takeTurn() {
    if (listed) {
      advance(solving == null ? open() : solving);
      return;
    }
    listed = true;
    long before = run.work.total();
    local.search(REPAIR);
    if (run.isOpen() && run.nodesLeft() > 0 && run.uses(Component.PATH_MIP)) {
      mip =
          PathMip.of(scheme, run.work.byThread().get(0), run.supply.capacity(run.supply.largest()));
      mip.ifPresent(model -> local.search(model.rootWork()));
    }
    // That was the local search's work, and should not earn it more.
    run.scheduler.charge(before - run.work.total());
  }

  private PathMip.Solving open() {
    NativeLibraries.load();
    conditions = run.supply.lazy().raised().size();
    Master master = tree.lastMaster(Math.min(run.incumbent.cost(), 2 * run.incumbent.bound()));
    solving = mip.orElseThrow().open(master, Optional.empty(), this::start);
    return solving;
  }

  private StepwiseMip start(Master master) {
    Engine asked = run.settings.engine();
    StepwiseMip started =
        StepwiseMip.of(
            run.engine == Engine.PORTABLE ? Engine.PORTABLE : asked,
            master,
            run.deadline,
            run.settings.seed());
    if (run.engine == Engine.NONE) {
      run.engine = started.engine();
      if (asked != Engine.AUTO && asked != started.engine()) {
        run.incumbent.warn(
            "the engine asked for did not run: only the exact model of all paths needed a tree, and OR-Tools solves that");
      }
    }
    return started;
  }

  private void advance(PathMip.Solving model) {
    Incumbent incumbent = run.incumbent;
    PathMip.Outcome outcome =
        model.advance(
            PathMip.TURN,
            incumbent.cost() * (1 - Math.max(run.incumbent.gap(), Tolerances.PRECISION) / 2));
    run.scheduler.charge(outcome.work());
    nodes = outcome.nodes();
    outcome
        .witness()
        .ifPresent(
            witness ->
                results.accept(
                    new RoutedDesign(
                        run.objective, outcome.point().orElseThrow().purchases(), witness)));
    double bound = run.supply.limits().provable(outcome.bound());
    if (bound == Double.POSITIVE_INFINITY) {
      String within = Explanation.within(run.instance.problem, run.supply.lazy().names());
      run.refute(Explanation.exhausted(scheme.rules() + within, false));
      return;
    }
    local.setMipLeads(bound >= incumbent.bound());
    incumbent.raiseBound(bound);
    // SCIP would go on pruning by a solution that a lazy constraint has rejected.
    if (outcome.witness().isPresent() && run.supply.lazy().raised().size() > conditions) {
      close();
    }
  }

  @Override
  public void close() {
    if (solving != null) {
      solving.close();
      solving = null;
    }
  }
}
