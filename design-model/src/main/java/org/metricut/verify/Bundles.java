package org.metricut.verify;

import static org.metricut.model.internal.Numbers.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Problem;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Setting;

/**
 * Tests one period's retirements, and that each link has members of one speed where it must.
 *
 * @param when the period, as the end of a clause
 */
record Bundles(Problem problem, String when, Faults faults) {
  void check(Design order, Design inPlace) {
    for (String id : order.retired()) {
      int index = problem.network().linkIndex(id);
      if (index < 0) {
        faults.add(() -> "the design retires link " + id + ", which the network does not have");
      } else {
        checkRetirement(problem.network().links().get(index), inPlace);
      }
    }
    if (problem.uniformBundles()) {
      problem.network().links().forEach(link -> checkSpeeds(link, inPlace));
    }
  }

  private void checkRetirement(Link link, Design inPlace) {
    boolean replaced =
        inPlace.modules(link.id()).keySet().stream().anyMatch(speed -> !isOwn(link, speed));
    Message reason =
        !problem.uniformBundles()
            ? Message.format("only %s allows that", Setting.UNIFORM_BUNDLES)
            : Message.concat(
                link.installedCapacity() == 0
                    ? "it has nothing installed"
                    : replaced ? "" : "no other speed takes its place");
    if (!reason.equals(Message.EMPTY)) {
      faults.add(() -> Message.format("link %s is retired%s, but %s", link.id(), when, reason));
    }
  }

  private void checkSpeeds(Link link, Design inPlace) {
    List<Double> speeds = new ArrayList<>(inPlace.modules(link.id()).keySet());
    if (link.installedCapacity() > 0
        && !inPlace.retired().contains(link.id())
        && speeds.stream().noneMatch(speed -> isOwn(link, speed))) {
      speeds.add(link.memberSpeed().orElseThrow());
    }
    if (speeds.size() > 1) {
      String list =
          speeds.stream().sorted().map(speed -> plain(speed)).collect(Collectors.joining(" and "));
      faults.add(
          () ->
              "link %s has members of %s%s, but bundles must be of one speed"
                  .formatted(link.id(), list, when));
    }
  }

  private static boolean isOwn(Link link, double speed) {
    return Numbers.same(link.memberSpeed().orElse(0), speed);
  }
}
