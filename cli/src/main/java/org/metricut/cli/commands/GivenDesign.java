package org.metricut.cli.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.output.Figures;
import org.metricut.cli.output.Messages;
import org.metricut.io.SolutionFiles;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;

/** Reads the solutions that options name, and says what becomes of their metrics. */
final class GivenDesign {
  private GivenDesign() {}

  /** The value of {@code --design}; without one, the installed network. */
  static Design read(@Nullable Path file, Problem problem) {
    if (file == null) {
      if (problem.network().links().stream().allMatch(link -> link.installedCapacity() == 0)) {
        Messages.note("no link has installed capacity; name a solution to check with --design");
      }
      return Design.EMPTY;
    }
    Design design = SolutionFiles.readDesign(file, problem.network());
    long own = ownMetrics(design, problem);
    if (own > 0 && problem.routing() == RoutingKind.ECMP) {
      Messages.note(
          "%s has its own metrics on %s; they are used"
              .formatted(file, Figures.count(own, "link")));
    }
    return design;
  }

  /** The value of {@code --start}. */
  static Design readStart(Path file, Problem problem, boolean tunes) {
    Design design = SolutionFiles.readDesign(file, problem.network());
    long own = ownMetrics(design, problem);
    if (own > 0 && problem.routing() == RoutingKind.ECMP && !tunes) {
      Messages.note(
          "%s has its own metrics on %s; without --tune-metrics they are not used"
              .formatted(file, Figures.count(own, "link")));
    }
    return design;
  }

  private static long ownMetrics(Design design, Problem problem) {
    return design.metrics().entrySet().stream()
        .filter(own -> !own.getValue().equals(problem.metrics().get(own.getKey())))
        .count();
  }
}
