package org.metricut.cli.commands;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.metricut.cli.summary.TextTable;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.io.ProblemData;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.Demand;
import org.metricut.model.Inspection;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.RepeatedLinks;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.format.UnitLabels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code metricut info}. */
@Command(
    name = "info",
    description = "Describe a network: sizes, totals, components, bridges and likely mistakes.")
public final class InfoCommand extends Subcommand {
  @Mixin FileOptions files = new FileOptions();

  @Option(names = "--json", description = "Print the description as one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    List<String> notes = new ArrayList<>();
    ProblemData data = files.read(Flags.listener(notes::add));
    Network network = data.network();
    Map<String, List<Demand>> traffic = new LinkedHashMap<>();
    data.traffic().forEach(matrix -> traffic.put(matrix.name(), matrix.demands()));
    if (traffic.isEmpty()) {
      traffic.put("base", network.demands());
    }
    Optional<LinkModel> stated = files.reading.statedLinks();
    Inspection ofFiles = Inspection.of(network).traffic(data.traffic());
    Inspection inspection = stated.map(ofFiles::links).orElse(ofFiles);
    List<Message> doubts = Message.behind(inspection.warnings());
    // Links in both directions are still worth a note where their meaning is settled.
    RepeatedLinks.twins(network, stated).stream()
        .filter(twins -> !doubts.contains(twins))
        .map(Flags::text)
        .forEach(notes::add);
    List<Message> faults = metricFaults(network);
    if (!faults.isEmpty()) {
      notes.add(
          "the IGP metric of %s cannot be read, which is an error where metrics are used. The first: %s"
              .formatted(Reading.count(faults.size(), "link"), Flags.text(faults.get(0))));
    }
    Provenance.of(network).measurementFaults().doubts().stream()
        .map(Flags::text)
        .forEach(notes::add);
    Warnings warnings = files.reading.unread(data).addAll(doubts);
    notes.forEach(StandardError::note);
    warnings.enforce(json);
    Description description =
        new Description(
            data,
            FileKind.of(files.network),
            traffic,
            inspection,
            new InfoOperations(network, stated.orElse(Provenance.of(network).model().links())),
            warnings);
    if (json) {
      description.json().put("notes", notes).put("settings", files.reading.json()).print(out());
    } else {
      description.print(out());
    }
    return ExitCode.OK;
  }

  private static List<Message> metricFaults(Network network) {
    Map<String, Message> faults = Provenance.of(network).metricFaults();
    return network.links().stream()
        .map(link -> faults.get(link.id()))
        .filter(Objects::nonNull)
        .toList();
  }

  private static final class Description {
    private final Network network;
    private final FileKind kind;
    private final Map<String, List<Demand>> traffic;
    private final int riskGroups;
    private final InfoRules rules;
    private final InfoOperations operations;
    private final List<Integer> componentSizes;
    private final List<String> bridges;
    private final Warnings warnings;

    Description(
        ProblemData data,
        FileKind kind,
        Map<String, List<Demand>> traffic,
        Inspection inspection,
        InfoOperations operations,
        Warnings warnings) {
      this.operations = operations;
      this.kind = kind;
      this.traffic = traffic;
      this.warnings = warnings;
      network = data.network();
      riskGroups = data.riskGroups().size();
      rules = new InfoRules(data);
      componentSizes = inspection.componentSizes();
      bridges = inspection.bridges();
    }

    JsonObject json() {
      IntSummaryStatistics metrics = metrics();
      JsonObject json =
          warnings
              .json("info")
              .put("format", kind.name().toLowerCase(Locale.ROOT))
              .put("nodes", network.nodes().size())
              .put("nodesWithCoordinates", placedNodes())
              .put("links", network.links().size())
              .put("frozenLinks", links(Link::frozen))
              .put("linksWithCapacity", links(link -> link.installedCapacity() > 0))
              .put("linksWithModules", links(link -> !link.modules().isEmpty()))
              .put("linksWithLength", links(link -> link.lengthKm().isPresent()))
              .put("linksWithMetric", links(link -> link.metric().isPresent()))
              .put("minMetric", metrics.getCount() == 0 ? null : metrics.getMin())
              .put("maxMetric", metrics.getCount() == 0 ? null : metrics.getMax())
              .put("installedCapacity", sum(Link::installedCapacity))
              .put("lengthKm", sum(link -> link.lengthKm().orElse(0)))
              .put("unit", network.meta().get(Units.RATE_KEY))
              .put("currency", network.meta().get(Units.MONEY_KEY))
              .put("demands", traffic.values().stream().mapToLong(List::size).sum())
              .put("matrices", traffic.entrySet().stream().map(Description::json).toList())
              .put("riskGroups", riskGroups)
              .put("components", componentSizes.size())
              .put("componentSizes", componentSizes)
              .put("bridges", bridges);
      return operations.addTo(rules.addTo(json));
    }

    private static JsonObject json(Map.Entry<String, List<Demand>> matrix) {
      return new JsonObject()
          .put("name", matrix.getKey())
          .put("demands", matrix.getValue().size())
          .put("total", total(matrix));
    }

    void print(PrintWriter out) {
      UnitLabels units = UnitLabels.of(network);
      String rate = units.rate().isEmpty() ? "" : " " + units.rate();
      TextTable table = new TextTable("ll").row("Format", kind.description());
      table.row("Nodes", network.nodes().size() + ", " + placedNodes() + " with coordinates");
      table.row(
          "Links",
          "%s, %s with modules, %s frozen"
              .formatted(
                  network.links().size(),
                  links(link -> !link.modules().isEmpty()),
                  links(Link::frozen)));
      table.row("Installed", over(Link::installedCapacity, rate, l -> l.installedCapacity() > 0));
      table.row("Length", over(l -> l.lengthKm().orElse(0), " km", l -> l.lengthKm().isPresent()));
      IntSummaryStatistics metrics = metrics();
      if (metrics.getCount() > 0) {
        table.row(
            "IGP metrics",
            metrics.getMin()
                + (metrics.getMax() > metrics.getMin() ? " to " + metrics.getMax() : "")
                + " on "
                + Reading.count(links(link -> link.metric().isPresent()), "link"));
      }
      if (!units.rate().isEmpty()) {
        table.row("Unit", units.rate());
      }
      if (!units.money().isEmpty()) {
        table.row("Currency", units.money());
      }
      for (Map.Entry<String, List<Demand>> matrix : traffic.entrySet()) {
        table.row(
            "Traffic",
            Numbers.rounded(total(matrix))
                + rate
                + " in "
                + Reading.count(matrix.getValue().size(), "demand")
                + (traffic.size() > 1 ? " (" + matrix.getKey() + ")" : ""));
      }
      rules.addTo(table, rate);
      operations.addTo(table);
      table.row("Risk groups", Integer.toString(riskGroups));
      List<String> sizes = componentSizes.stream().map(String::valueOf).toList();
      table.row(
          "Components",
          sizes.size() + (sizes.size() > 1 ? ", of sizes " + Reading.some(sizes) : ""));
      table.row(
          "Bridges", bridges.size() + (bridges.isEmpty() ? "" : ": " + Reading.some(bridges)));
      warnings.unreadTopic().forEach(table::row);
      table.print(out);
      out.println();
      out.println(warnings.list().isEmpty() ? "Nothing looks like a mistake." : "Worth a look:");
      warnings.list().forEach(warning -> out.println("  " + StandardError.oneLine(warning)));
    }

    private String over(ToDoubleFunction<Link> value, String unit, Predicate<Link> has) {
      return links(has) == 0
          ? "none"
          : Numbers.rounded(sum(value)) + unit + " on " + Reading.count(links(has), "link");
    }

    /** Over both directions of the links that have a metric. */
    private IntSummaryStatistics metrics() {
      return network.links().stream()
          .flatMap(link -> link.metric().stream())
          .flatMapToInt(metric -> IntStream.of(metric.forward(), metric.reverse()))
          .summaryStatistics();
    }

    private long placedNodes() {
      return network.nodes().stream().filter(node -> node.coordinates().isPresent()).count();
    }

    private long links(Predicate<Link> test) {
      return network.links().stream().filter(test).count();
    }

    private double sum(ToDoubleFunction<Link> value) {
      return network.links().stream().mapToDouble(value).sum();
    }

    private static double total(Map.Entry<String, List<Demand>> matrix) {
      return matrix.getValue().stream().mapToDouble(Demand::volume).sum();
    }
  }
}
