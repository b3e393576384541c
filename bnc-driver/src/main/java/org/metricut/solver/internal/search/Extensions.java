package org.metricut.solver.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.solver.Heuristic;
import org.metricut.solver.SearchState;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.supply.Supply;

/**
 * Runs the user's separators and heuristics.
 *
 * @param owner the run whose best design they see
 * @param proposals takes the heuristics' designs
 */
record Extensions(Run owner, Consumer<Design> proposals) {
  /** A cut that an LP could not tell from its own tolerance would be found again and again. */
  private static final double LEAST_EFFICACY = 1e-5;

  private record State(Problem problem, Design relaxation, Optional<Design> incumbent)
      implements SearchState {}

  /**
   * Passes on the heuristics' designs, and returns those of the separators' cuts that are violated.
   */
  List<MasterRow> run(Point point) {
    SolverSettings settings = owner.settings;
    if ((settings.separators().isEmpty() && settings.heuristics().isEmpty())
        || !owner.hasUsersProblem()) {
      return List.of();
    }
    Supply supply = owner.supply;
    State state =
        new State(
            owner.instance.problem,
            supply.toDesign(point.purchases()),
            owner.incumbent.best().map(RoutedDesign::toDesign));
    for (Heuristic heuristic : settings.heuristics()) {
      heuristic.propose(state).ifPresent(proposals);
    }
    return settings.separators().stream()
        .flatMap(separator -> separator.separate(state).stream())
        .flatMap(cut -> point.variables.rows(cut, "user").stream())
        .filter(row -> row.efficacy(point.value) > LEAST_EFFICACY)
        .toList();
  }
}
