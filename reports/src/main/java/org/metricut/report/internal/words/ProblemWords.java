package org.metricut.report.internal.words;

import java.util.List;
import org.metricut.model.Design;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Names;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.result.PosedProblem;

/** A problem's size, and what it leaves out, in a few words. */
public final class ProblemWords {
  private static final int MOST_NAMES = 8;

  private ProblemWords() {}

  /** What a run on given capacities is asked about. */
  static String capacity(PosedProblem posed) {
    Design given = posed.given();
    if (given.equals(Design.EMPTY)) {
      return "the network as installed";
    } else if (given.equals(Order.placedIn(posed.problem()))) {
      return "the network as installed and ordered";
    }
    int periods = given.periods().size();
    return periods > 1 && posed.problem().periods().isEmpty()
        ? "the given design at the end of its " + periods + " periods"
        : "the given design";
  }

  /** The problem's size in one line. Its demands are those of the last period. */
  public static String size(Problem problem) {
    int periods = problem.periods().size();
    List<TrafficMatrix> matrices =
        periods == 0 ? problem.matrices() : problem.periods().get(periods - 1).matrices();
    long demands = matrices.stream().mapToLong(matrix -> matrix.demands().size()).sum();
    return String.join(
        ", ",
        Figures.count(problem.network().nodes().size(), "node"),
        Figures.count(problem.network().links().size(), "link"),
        Figures.count(demands, "demand")
            + (matrices.size() > 1 ? " in " + matrices.size() + " matrices" : ""),
        Figures.count(problem.scenarios().size(), "scenario")
            + (periods > 0 ? " in " + Figures.count(periods, "period") : ""));
  }

  /** The network's size alone. */
  public static String outline(Problem problem) {
    return Figures.count(problem.network().nodes().size(), "site")
        + ", "
        + Figures.count(problem.network().links().size(), "link");
  }

  /** For each scenario that leaves demands out, its name and theirs. */
  public static List<String> skipped(Problem problem) {
    return problem.scenarios().stream()
        .filter(scenario -> !scenario.skippedDemands().isEmpty())
        .map(scenario -> scenario.name() + ": " + Names.some(scenario.skippedDemands(), MOST_NAMES))
        .toList();
  }
}
