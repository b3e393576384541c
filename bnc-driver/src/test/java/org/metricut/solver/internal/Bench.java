package org.metricut.solver.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.metricut.model.Problem;
import org.metricut.solver.Samples;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.relaxation.LinearRelaxation;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.routing.Workers;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Context;
import org.metricut.solver.internal.run.Deadline;
import org.metricut.solver.internal.run.Ledger;
import org.metricut.solver.internal.run.Standings;

/** The parts of a search, set up as far as the first design, for tests that drive one of them. */
public final class Bench implements AutoCloseable {
  public final Instance instance;
  public final ScenarioOracle oracle;
  public final Standings standings;
  public final Context context;

  /** The problem must be feasible. */
  public Bench(Problem problem, int threads) {
    SolverSettings settings = Samples.exact().build();
    Deadline deadline = new Deadline(settings.timeLimit(), settings.cancellation());
    Ledger ledger = new Ledger();
    instance = new Instance(problem);
    oracle =
        new ScenarioOracle(
            instance, new Workers(instance, threads, () -> false), Plans.designEffort(settings));
    standings = new Standings(instance, settings, deadline, ledger);
    context = new Context(settings, oracle, standings, deadline, ledger);
    Offer[] largest = Arrays.stream(instance.menus).map(menu -> menu.largest).toArray(Offer[]::new);
    assertTrue(oracle.carries(instance.capacity(largest)));
    standings.offer(Candidate.holding(instance, oracle.routings()), "first");
  }

  /** The linear relaxation after some steps. */
  public LinearRelaxation relaxation(int steps) {
    LinearRelaxation relaxation = new LinearRelaxation(oracle, oracle.routings());
    for (int step = 0; step < steps; step++) {
      relaxation.step();
    }
    return relaxation;
  }

  @Override
  public void close() {
    oracle.workers.close();
  }
}
