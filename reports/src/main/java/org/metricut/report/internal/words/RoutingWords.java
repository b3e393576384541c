package org.metricut.report.internal.words;

import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.Scenario;

/** What a problem's routing and protection mean for its paths, bounds and loads. */
public final class RoutingWords {
  private RoutingWords() {}

  /** Whether the matrices of a period must use one set of paths. */
  static boolean sharePaths(Problem problem) {
    return problem.protection() != Protection.REROUTE;
  }

  /** What a failure does to the paths, as an assumption. Empty if nothing fails. */
  static String protection(Problem problem) {
    if (problem.scenarios().stream().allMatch(Scenario::isNormal)) {
      return "";
    }
    return switch (problem.protection()) {
      case REROUTE -> "after a failure, any demand may be rerouted";
      case SHARED ->
          "shared: paths that a failure spares keep their traffic, and the rest moves to backup paths, which may use the capacity that it frees";
      case DEDICATED ->
          "dedicated 1+1: a protected demand has a backup that no failure hits together with its working path, and both carry it at all times";
    };
  }

  /** The easier problem from which bounds start. */
  static String relaxation(Problem problem) {
    return switch (problem.protection()) {
      case DEDICATED -> "traffic that may split over many disjoint pairs of paths";
      case SHARED -> "traffic that may split and be rerouted freely";
      case REROUTE -> "traffic that may split freely";
    };
  }

  /** What the loads in a report are, as a sentence or two. */
  public static String loads(Problem problem) {
    if (problem.protection() == Protection.DEDICATED) {
      return "Loads are those of working and backup paths together, as both carry their demand at all times.";
    }
    return switch (problem.routing()) {
      case ECMP ->
          "Loads are those of shortest paths under the metrics shown, with traffic split equally at each node.";
      case SINGLE_PATH -> "Loads are those of one routing that gives each demand a single path.";
      case INTEGER -> "Loads are those of one routing that splits traffic in whole routing units.";
      case SPLITTABLE ->
          "Loads are those of one routing that splits traffic over paths, as MPLS-TE or a controller can. Plain shortest-path routing may need more capacity.";
    };
  }
}
