package org.metricut.io.internal.sndlib;

import static org.metricut.model.internal.Numbers.plain;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;

/** Writes a solution in either syntax. A failure lists only the demands that it moves. */
final class SolutionWriter {
  private final Problem problem;
  private final Solution solution;
  private final Spelling links;
  private final Spelling demands;

  SolutionWriter(Problem problem, Solution solution) {
    this.problem = problem;
    this.solution = solution;
    links = Spelling.ofLinks(problem.network());
    demands = Spelling.of(problem.matrices().get(0).demands(), Demand::id);
  }

  void writeNative(Writer out) throws IOException {
    NativeScanner.writeHeader("solution", out);
    out.write(
        "\n# link ( module capacity, count, ... ), with pre-installed capacity as a module\n");
    out.write("LINK-CONFIGURATIONS (\n");
    for (Link link : problem.network().links()) {
      out.write("  " + links.id(link.id()) + " ( ");
      for (Map.Entry<Double, String> module : counts(link).entrySet()) {
        out.write(plain(module.getKey()) + " " + module.getValue() + " ");
      }
      out.write(")\n");
    }
    out.write(")\n");
    for (Scenario scenario : routed()) {
      Map<String, List<PathFlow>> entries = entries(scenario);
      if (entries.isEmpty() && !States.isNormal(scenario, problem)) {
        continue;
      }
      out.write("\nROUTINGS " + state(scenario) + " (\n");
      for (Map.Entry<String, List<PathFlow>> entry : entries.entrySet()) {
        out.write("  " + entry.getKey() + " (\n");
        for (PathFlow path : entry.getValue()) {
          out.write("    " + plain(path.flow()) + " ( ");
          for (String link : path.links()) {
            out.write(links.id(link));
            out.write(' ');
          }
          out.write(")\n");
        }
        out.write("  )\n");
      }
      out.write(")\n");
    }
  }

  void writeXml(Writer writer) throws IOException {
    XmlOutput out = new XmlOutput(writer, "solution");
    out.start("linkConfigurations");
    for (Link link : problem.network().links()) {
      out.start("linkConfiguration", "linkId", links.id(link.id()));
      for (Map.Entry<Double, String> module : counts(link).entrySet()) {
        out.start("installedModule");
        out.number("capacity", module.getKey());
        out.text("installCount", module.getValue());
        out.end();
      }
      out.end();
    }
    out.end();
    for (Scenario scenario : routed()) {
      Map<String, List<PathFlow>> entries = entries(scenario);
      if (entries.isEmpty() && !States.isNormal(scenario, problem)) {
        continue;
      }
      out.start("demandRoutings", "state", state(scenario));
      for (Map.Entry<String, List<PathFlow>> entry : entries.entrySet()) {
        out.start("demandRouting", "demandId", entry.getKey());
        for (PathFlow path : entry.getValue()) {
          write(path, out);
        }
        out.end();
      }
      out.end();
    }
    out.end();
  }

  private void write(PathFlow path, XmlOutput out) throws IOException {
    out.start("flowPath");
    out.number("flowPathValue", path.flow());
    out.start("routingPath");
    for (String link : path.links()) {
      out.text("linkId", links.id(link));
    }
    out.end();
    out.end();
  }

  private Map<Double, String> counts(Link link) {
    Map<Double, String> counts = new TreeMap<>();
    solution.design().modules(link.id()).forEach((size, count) -> counts.put(size, plain(count)));
    if (link.installedCapacity() > 0) {
      // In decimal, so that a sliver bought on top keeps all its digits.
      BigDecimal bought = new BigDecimal(counts.getOrDefault(link.installedCapacity(), "0"));
      counts.put(link.installedCapacity(), bought.add(BigDecimal.ONE).toPlainString());
    }
    return counts;
  }

  private List<Scenario> routed() {
    return solution.routings().isEmpty() ? List.of() : problem.scenarios();
  }

  private String state(Scenario scenario) {
    return States.failedLink(scenario, problem).map(links::id).orElse(Spelling.NORMAL_STATE);
  }

  /** What a state must list, by the demands' SNDlib ids. XML has no room for a flow of zero. */
  private Map<String, List<PathFlow>> entries(Scenario scenario) {
    Routing routing = routing(scenario.name());
    Routing implied =
        States.isNormal(scenario, problem)
            ? Routing.builder().build()
            : routing(problem.scenarios().get(0).name());
    Map<String, List<PathFlow>> entries = new LinkedHashMap<>();
    for (Demand demand : scenario.matrix().demands()) {
      List<PathFlow> paths = routing.paths(demand.id());
      if (scenario.carries(demand) && !paths.equals(implied.paths(demand.id()))) {
        entries.put(demands.id(demand.id()), paths.stream().filter(p -> p.flow() > 0).toList());
      }
    }
    return entries;
  }

  private Routing routing(String scenario) {
    return Objects.requireNonNull(solution.routings().get(scenario), scenario);
  }
}
