package org.metricut.io.internal.sndlib;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.Exits;
import org.metricut.model.internal.Numbers;

/** Reads and writes SNDlib solutions. */
public final class SndlibSolutions {
  private SndlibSolutions() {}

  /** Reads a native or XML solution of a problem. */
  public static Solution read(Path file, boolean xml, Problem problem) {
    DesignDraft design = new DesignDraft(problem.network());
    if (problem.routing() == RoutingKind.ECMP) {
      new SolutionReader(design, RoutingSink.IGNORE).read(file, xml).requireInstalledListed(file);
      return new Solution(design.build(), Map.of());
    }
    RoutingDraft routings = new RoutingDraft(problem, design);
    new SolutionReader(design, routings).read(file, xml).requireInstalledListed(file);
    return new Solution(design.build(), routings.build());
  }

  /** Reads what a solution buys, whatever traffic it was made for. */
  public static Design readDesign(Path file, boolean xml, Network network) {
    return new SolutionReader(new DesignDraft(network), RoutingSink.IGNORE).read(file, xml).build();
  }

  /** The same, where the solution may name links that the network no longer has. */
  public static Design readEarlierDesign(Path file, boolean xml, Network network) {
    DesignDraft draft = new DesignDraft(network);
    draft.allowEarlier();
    return new SolutionReader(draft, RoutingSink.IGNORE).read(file, xml).build();
  }

  /** The first part of a problem that an SNDlib solution has no room for, if there is any. */
  public static Optional<String> beyondFormat(Problem problem) {
    if (problem.matrices().size() > 1) {
      return Optional.of(problem.matrices().size() + " traffic matrices");
    } else if (AllTraffic.demands(problem).anyMatch(Exits::isPart)) {
      return Optional.of("groups of exits");
    }
    return problem.scenarios().stream()
        .filter(
            scenario ->
                !States.isNormal(scenario, problem)
                    && States.failedLink(scenario, problem).isEmpty())
        .findFirst()
        .map(scenario -> "the scenario " + scenario.name());
  }

  /** What the problem's designs may need, and an SNDlib solution has no room for. */
  public static Optional<String> lacks(Problem problem) {
    if (problem.periods().size() > 1) {
      return Optional.of("periods");
    } else if (!problem.network().equipment().cards().isEmpty()) {
      return Optional.of("line cards");
    }
    return problem.uniformBundles()
            && problem.network().links().stream().anyMatch(link -> mayBeReplaced(link, problem))
        ? Optional.of("retirements")
        : Optional.empty();
  }

  private static boolean mayBeReplaced(Link link, Problem problem) {
    return link.installedCapacity() > 0
        && problem.modulesOnSale(link).stream()
            .anyMatch(module -> !Numbers.same(module.capacity(), link.memberSpeed().orElse(0)));
  }

  /** What a design has, and an SNDlib solution has no room for. */
  public static Optional<String> lacks(Design design) {
    if (!design.metrics().isEmpty()) {
      return Optional.of("IGP metrics");
    } else if (design.periods().size() > 1) {
      return Optional.of("periods");
    } else if (!design.cards().isEmpty()) {
      return Optional.of("line cards");
    }
    return design.retired().isEmpty() ? Optional.empty() : Optional.of("retirements");
  }

  /** Writes a solution that routes every scenario of a problem within the format, or none. */
  public static void write(Problem problem, Solution solution, boolean xml, Writer out)
      throws IOException {
    SolutionWriter writer = new SolutionWriter(problem, solution);
    if (xml) {
      writer.writeXml(out);
    } else {
      writer.writeNative(out);
    }
  }
}
