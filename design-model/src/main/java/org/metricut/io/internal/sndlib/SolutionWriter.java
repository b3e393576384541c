package org.metricut.io.internal.sndlib;

import static org.metricut.model.internal.Numbers.plain;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Solution;

/** Writes a solution in either syntax. */
final class SolutionWriter {
  private final Problem problem;
  private final Solution solution;
  private final Spelling links;
  private final Spelling demands;
  private final StateEntries states;

  SolutionWriter(Problem problem, Solution solution) {
    this.problem = problem;
    this.solution = solution;
    links = Spelling.ofLinks(problem.network());
    demands = Spelling.of(problem.matrices().get(0).demands(), Demand::id);
    states = new StateEntries(problem, solution, links);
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
    for (Supplier<StateEntries.State> next : states.all()) {
      StateEntries.State state = next.get();
      if (state.isImplied()) {
        continue;
      }
      out.write("\nROUTINGS " + state.name() + " (\n");
      for (Map.Entry<String, List<PathFlow>> entry : state.entries().entrySet()) {
        out.write("  " + demands.id(entry.getKey()) + " (\n");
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
    for (Supplier<StateEntries.State> next : states.all()) {
      StateEntries.State state = next.get();
      if (state.isImplied()) {
        continue;
      }
      out.start("demandRoutings", "state", state.name());
      for (Map.Entry<String, List<PathFlow>> entry : state.entries().entrySet()) {
        out.start("demandRouting", "demandId", demands.id(entry.getKey()));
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
}
