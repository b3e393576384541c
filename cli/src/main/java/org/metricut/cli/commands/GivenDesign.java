package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.StandardError;
import org.metricut.io.SolutionFiles;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Order;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Tunnelling;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.words.MetricAssumptions;
import org.metricut.solver.SolverSettings;

/** Reads the solutions that options name, and says what becomes of their metrics and periods. */
final class GivenDesign {
  private GivenDesign() {}

  /** The value of {@code --design}; without one, the installed network and the placed orders. */
  static Design read(@Nullable Path file, Problem problem) {
    if (file == null) {
      if (problem.orders().stream().anyMatch(Order::isPlaced)) {
        StandardError.note(
            "the placed orders count beside the installed capacity, each from its period on");
        return Order.placedIn(problem);
      }
      if (problem.network().links().stream().allMatch(link -> link.installedCapacity() == 0)) {
        StandardError.note(
            "no link has installed capacity; name a solution to check with --design");
      }
      return Design.EMPTY;
    }
    Design design = SolutionFiles.readDesign(file, problem.network());
    notePeriods(file, design, problem);
    long own = ownMetrics(design, problem, link -> true);
    if (own > 0 && problem.routing() == RoutingKind.ECMP) {
      StandardError.note(
          "%s has its own metrics on %s; they are used"
              .formatted(file, Figures.count(own, "link")));
    }
    return design;
  }

  /** Says how a design is taken whose periods are not the problem's. */
  static void notePeriods(Path file, Design design, Problem problem) {
    int own = design.periods().size();
    int asked = problem.periods().size();
    if (own > 1 && asked == 0) {
      StandardError.note(
          "%s is a plan for %s periods; without --periods, its final network is held against the traffic as given"
              .formatted(file, own));
    } else if (own == 0 && asked > 1 && !design.links().isEmpty()) {
      StandardError.note(file + " has no periods, so all that it buys is there from the first");
    } else if (asked > 0 && own > asked) {
      StandardError.note(
          "%s is a plan for %s periods, of which the problem has only the first %s"
              .formatted(file, own, asked));
    } else if (own > 0 && own < asked) {
      StandardError.note(
          "%s is a plan for %s; it buys nothing in the later ones"
              .formatted(file, Figures.count(own, "period")));
    }
  }

  /** The value of {@code --start}. */
  static Design readStart(Path file, Problem problem, SolverSettings settings) {
    Design design = SolutionFiles.readDesign(file, problem.network());
    long own = ownMetrics(design, problem, link -> true);
    if (own > 0 && problem.routing() == RoutingKind.ECMP && !settings.tuneMetrics()) {
      StandardError.note(
          "%s has its own metrics on %s; without --tune-metrics they are not used"
              .formatted(file, Figures.count(own, "link")));
    }
    long inService = ownMetrics(design, problem, link -> link.installedCapacity() > 0);
    if (inService > settings.maxMetricChanges().orElse(Integer.MAX_VALUE)) {
      StandardError.note(
          "%s changes the metrics of %s in service, which is more than --max-metric-changes allows; the start keeps only the first"
              .formatted(file, Figures.count(inService, "link")));
    }
    return design;
  }

  /**
   * The file's routings, where a routing that fits is hard to find again. They are only a hint, so
   * a file that was made for other traffic or failures serves without them.
   */
  static Map<String, Routing> routings(@Nullable Path file, Problem problem) {
    if (file == null || !Tunnelling.restricts(problem)) {
      return Map.of();
    }
    try {
      return SolutionFiles.read(file, problem).routings();
    } catch (InputException e) {
      StandardError.note(
          "only the purchases of %s are used, as its paths are not for this problem: %s"
              .formatted(file, Flags.text(e)));
      return Map.of();
    }
  }

  private static long ownMetrics(Design design, Problem problem, Predicate<Link> counts) {
    return MetricAssumptions.withOwnMetrics(design, problem).stream().filter(counts).count();
  }
}
