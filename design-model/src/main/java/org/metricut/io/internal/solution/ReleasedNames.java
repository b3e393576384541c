package org.metricut.io.internal.solution;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.metricut.io.internal.table.CellText;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.FormerNames;
import org.metricut.model.internal.Provenance;

/**
 * Tells what the first release called the things of a network, for the solutions that it stored.
 */
public final class ReleasedNames {
  private static final Charset ASSUMED = Charset.forName("windows-1252");

  private final Map<String, String> nodes = new HashMap<>();
  private final Map<String, String> links = new HashMap<>();
  private final FormerNames former;
  private final Optional<Charset> encoding;

  /** Takes the names from the network's provenance. */
  public ReleasedNames(Network network) {
    former = Provenance.of(network).formerNames();
    former.nodes().forEach((old, name) -> nodes.putIfAbsent(name, old));
    former.links().forEach((old, name) -> links.putIfAbsent(name, old));
    encoding = former.encoding();
  }

  /** What a link was called. */
  public String link(String id) {
    return garbled(links.getOrDefault(id, id));
  }

  /** Whether a former name of a link was that of its opposite direction. */
  public boolean isReversed(String name, String id) {
    return former
        .reversedLinks()
        .contains(former.links().containsKey(name) ? name : links.getOrDefault(id, id));
  }

  /** What a demand was called. One without an id of its own is named after its ends. */
  public String demand(Demand demand) {
    String ends = demand.source() + "_" + demand.target();
    return demand.id().startsWith(ends)
        ? node(demand.source())
            + "_"
            + node(demand.target())
            + garbled(demand.id().substring(ends.length()))
        : garbled(demand.id());
  }

  /** A scenario's name without that of its period, if the problem has only the one. */
  public static String withoutOnlyPeriod(Scenario scenario, Problem problem) {
    String name = scenario.name();
    String suffix =
        problem.periods().size() == 1 ? "@period:" + problem.periods().get(0).name() : "";
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }

  /** What a scenario of a problem was called. */
  public String scenario(Scenario scenario, Problem problem) {
    String name = withoutOnlyPeriod(scenario, problem);
    for (String node : scenario.failedNodes()) {
      if (name.startsWith("node:" + node)) {
        return "node:" + node(node) + garbled(name.substring(("node:" + node).length()));
      }
    }
    for (String link : scenario.failedLinks()) {
      if (name.startsWith("link:" + link)) {
        return "link:" + link(link) + garbled(name.substring(("link:" + link).length()));
      }
    }
    return garbled(name);
  }

  private String node(String id) {
    return garbled(nodes.getOrDefault(id, id));
  }

  private String garbled(String name) {
    return encoding
        .filter(Charset::canEncode)
        .map(charset -> CellText.clean(new String(name.getBytes(charset), ASSUMED)))
        .orElse(name);
  }
}
