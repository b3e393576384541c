package org.metricut.solver.internal.search;

import java.util.SplittableRandom;
import org.metricut.model.Problem;
import org.metricut.solver.Samples;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.cuts.CutFamilies;
import org.metricut.solver.internal.cuts.Separation;
import org.metricut.solver.internal.cuts.SeparationSettings;
import org.metricut.solver.internal.engine.NativeLibraries;
import org.metricut.solver.internal.engine.ScipEngine;
import org.metricut.solver.internal.engine.TreeEngine;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.heuristics.SubMipHeuristic;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.run.TreeContext;
import org.metricut.solver.internal.run.TreeObserver;
import org.metricut.solver.internal.strategy.Strategist;

/** The parts of a search, set up as far as the first design, for tests that drive one of them. */
public final class Bench implements AutoCloseable {
  public final TreeContext context;
  public final Instance instance;
  public final Incumbent incumbent;
  public final SplittableFlows flows;

  /** The problem must be feasible. */
  public Bench(Problem problem, int threads) {
    this(problem, Samples.exact().threads(threads).build());
  }

  public Bench(Problem problem, SolverSettings settings) {
    Run run =
        new Run(
            problem,
            settings,
            compiled -> compiled.searched.size(),
            Strategist.USUAL,
            TreeObserver.NONE);
    FirstRouting first = FirstRouting.of(run).orElseThrow();
    context = first.context();
    instance = run.instance;
    incumbent = run.incumbent;
    flows = first.flows();
  }

  /** The linear relaxation after some steps. */
  public LinearRelaxation relaxation(int steps) {
    LinearRelaxation relaxation = new LinearRelaxation(context, flows);
    for (int step = 0; step < steps; step++) {
      relaxation.step();
    }
    return relaxation;
  }

  /** The master's variables, at the scale of the best design. */
  public Variables variables() {
    return new Variables(context.objective, 0, incumbent.cost());
  }

  /** The best design as a point of the master. */
  public Point bestPoint() {
    RoutedDesign best = incumbent.best().orElseThrow();
    Variables variables = variables();
    return new Point(variables, variables.values(best.purchases, best.witness.peakLoads()));
  }

  /** Small trees as the search builds them. */
  public SubMipHeuristic.Tree subMips() {
    Variables variables = variables();
    double typicalCost = incumbent.cost();
    SplittableRandom random = new SplittableRandom(0);
    Separation separation =
        new Separation(context, variables, CutFamilies.of(context, variables, random));
    NodeSolver nodes =
        new NodeSolver(
            context, separation, new SeparationSettings(context, false), cut -> {}, random);
    NativeLibraries.load();
    TreeEngine engine =
        new ScipEngine(context.run.deadline, 0, Long.MAX_VALUE, false).forSubMips().orElseThrow();
    return new SubMipTree(context, engine, () -> new Master(variables, typicalCost), nodes);
  }

  /** What the verifier says that the best design costs. */
  public double verifiedCost() {
    return incumbent.best().orElseThrow().verify(1).costs().total();
  }

  @Override
  public void close() {
    context.run.close();
  }
}
