package org.metricut.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.model.internal.GreatCircle;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.Reachability;

/** What limits on paths and the choice of a nearest exit need to know of the links. */
final class PathLimitRules {
  private static final int NAMES_SHOWN = 5;

  private PathLimitRules() {}

  /** Each needs the length, or the latency, of every link that can carry traffic. */
  static void requireLengths(Network network, TrafficMatrix matrix, Set<String> namedGroups) {
    for (PathMeasure measure : PathMeasure.ALL) {
      Stream.concat(
              network.classes().stream()
                  .filter(measure::limits)
                  .map(
                      kind ->
                          "class %s has a %s"
                              .formatted(
                                  kind.name(), measure.column(measure.limit(kind).isEmpty()))),
              matrix.demands().stream()
                  .filter(measure::limits)
                  .map(
                      demand ->
                          "demand %s has a %s"
                              .formatted(
                                  demand.id(), measure.column(measure.limit(demand).isEmpty()))))
          .findFirst()
          .ifPresent(who -> requireKnown(network, measure, who));
    }
    nearest(network, namedGroups)
        .ifPresent(
            group ->
                requireKnown(
                    network, PathMeasure.KM, "group " + group + " takes the nearest exit"));
  }

  private static Optional<String> nearest(Network network, Set<String> namedGroups) {
    return network.exitGroups().stream()
        .filter(group -> group.rule() == ExitGroup.Rule.NEAREST && group.exits().size() > 1)
        .map(ExitGroup::name)
        .filter(namedGroups::contains)
        .findFirst();
  }

  private static void requireKnown(Network network, PathMeasure measure, String who) {
    List<String> unknown =
        unstated(network, measure)
            .filter(link -> GreatCircle.km(network, link).isEmpty())
            .map(Link::id)
            .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(
          "%s, but there is %sno length, and no longitude and latitude at both ends, for %s %s"
              .formatted(
                  who,
                  measure == PathMeasure.MS ? "no latency_ms, " : "",
                  unknown.size() == 1 ? "link" : "the links",
                  Names.some(unknown, NAMES_SHOWN)));
    }
  }

  private static Stream<Link> unstated(Network network, PathMeasure measure) {
    return network.links().stream()
        .filter(link -> Reachability.canCarry(link) && !measure.isStated(link));
  }

  static List<Message> doubts(Problem problem) {
    List<Message> doubts = new ArrayList<>();
    for (PathMeasure measure : PathMeasure.ALL) {
      List<String> guessed = unstated(problem.network(), measure).map(Link::id).toList();
      if (!guessed.isEmpty()
          && problem.matrices().stream()
              .flatMap(matrix -> matrix.demands().stream())
              .anyMatch(measure::limits)) {
        doubts.add(
            Message.format(
                "%s is measured in straight lines where a link has no length, and fibre is longer: %s",
                measure.column(false), Names.some(guessed, NAMES_SHOWN)));
      }
    }
    return doubts;
  }
}
