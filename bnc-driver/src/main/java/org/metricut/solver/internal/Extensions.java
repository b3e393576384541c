package org.metricut.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.solver.Heuristic;
import org.metricut.solver.SearchState;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.heuristics.Finisher;
import org.metricut.solver.internal.instance.Designs;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.instance.Offer;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Row;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Standings;

/** Runs the user's separators and heuristics. */
final class Extensions {
  private static final String ORIGIN = "user";

  private final Variables variables;
  private final Instance instance;
  private final ScenarioOracle oracle;
  private final SolverSettings settings;
  private final Standings standings;

  private record State(Problem problem, Design relaxation, Optional<Design> incumbent)
      implements SearchState {}

  Extensions(
      Variables variables, ScenarioOracle oracle, SolverSettings settings, Standings standings) {
    this.variables = variables;
    this.oracle = oracle;
    this.settings = settings;
    this.standings = standings;
    instance = variables.instance;
  }

  /**
   * Offers the heuristics' designs, and returns those of the separators' cuts that are violated.
   */
  List<Row> run(Point point) {
    if (settings.separators().isEmpty() && settings.heuristics().isEmpty()) {
      return List.of();
    }
    State state =
        new State(
            instance.problem,
            Designs.of(instance, point.offers()),
            standings.best().map(best -> Designs.of(instance, best.offers)));
    for (Heuristic heuristic : settings.heuristics()) {
      heuristic.propose(state).ifPresent(this::consider);
    }
    return settings.separators().stream()
        .flatMap(separator -> separator.separate(state).stream())
        .flatMap(cut -> variables.rows(cut, ORIGIN).stream())
        .filter(row -> row.efficacy(point.value) > 1e-5)
        .toList();
  }

  private void consider(Design design) {
    Offer[] offers = Designs.offers(instance, design);
    double cost = instance.fixedCost + Arrays.stream(offers).mapToDouble(offer -> offer.cost).sum();
    if (cost < standings.cost() && oracle.carries(instance.capacity(offers))) {
      new Finisher(oracle, standings).finish(offers, ORIGIN);
    }
  }
}
