package org.metricut.cli.commands;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metricut.cli.summary.TextTable;
import org.metricut.io.internal.Reading;
import org.metricut.model.ExitGroup;
import org.metricut.model.Fibre;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.internal.Numbers;
import org.metricut.report.internal.format.JsonObject;

/** What {@code info} says of exits, fibres, latencies, failure rates and measurements. */
final class InfoOperations {
  private final Network network;
  private final Count loads;
  private final Count totals;

  private record Count(long measured, long missing) {
    JsonObject json() {
      return new JsonObject().put("measured", measured).put("missing", missing);
    }

    void addTo(TextTable table, String topic) {
      if (measured > 0) {
        table.row(topic, measured + " measured, " + missing + " missing");
      }
    }
  }

  /** Each direction of a link with capacity could have a load, and each node two totals. */
  InfoOperations(Network network, LinkModel kind) {
    this.network = network;
    boolean duplex = kind != LinkModel.DIRECTED;
    loads =
        new Count(
            links(link -> link.measuredLoad().isPresent())
                + links(link -> link.measuredReverseLoad().isPresent()),
            links(link -> link.installedCapacity() > 0 && link.measuredLoad().isEmpty())
                + links(
                    link ->
                        duplex
                            && link.installedCapacity() > 0
                            && link.measuredReverseLoad().isEmpty()));
    long known = (long) network.ingress().size() + network.egress().size();
    totals = new Count(known, 2L * network.nodes().size() - known);
  }

  JsonObject addTo(JsonObject json) {
    return json.put("exits", network.exitGroups().stream().map(InfoOperations::json).toList())
        .put("fibres", fibres())
        .put("linksWithFibres", links(link -> !link.fibres().isEmpty()))
        .put("linksWithLatency", links(link -> link.latencyMs().isPresent()))
        .put("linksWithFailureRate", links(link -> link.failuresPerYear().isPresent()))
        .put("nodesWithFailureRate", network.failuresPerYear().size())
        .put("loads", loads.json())
        .put("totals", totals.json());
  }

  private static JsonObject json(ExitGroup group) {
    return new JsonObject()
        .put("group", group.name())
        .put("rule", Words.of(group.rule()))
        .put(
            "exits",
            group.exits().stream()
                .map(
                    exit ->
                        new JsonObject()
                            .put("node", exit.node())
                            .put("share", exit.share())
                            .put("priority", exit.priority()))
                .toList());
  }

  /** Adds a row for each kind of thing that the files have. */
  void addTo(TextTable table) {
    network.exitGroups().forEach(group -> table.row("Exits", described(group)));
    if (fibres() > 0) {
      table.row(
          "Fibres",
          fibres() + ", under " + Reading.count(links(link -> !link.fibres().isEmpty()), "link"));
    }
    double[] ms =
        network.links().stream()
            .flatMapToDouble(link -> link.latencyMs().stream())
            .sorted()
            .toArray();
    if (ms.length > 0) {
      table.row(
          "Latency",
          "up to %s ms on %s"
              .formatted(Numbers.rounded(ms[ms.length - 1]), Reading.count(ms.length, "link")));
    }
    long failing = links(link -> link.failuresPerYear().isPresent());
    if (failing > 0 || !network.failuresPerYear().isEmpty()) {
      table.row(
          "Failure rates",
          "on %s and %s"
              .formatted(
                  Reading.count(failing, "link"),
                  Reading.count(network.failuresPerYear().size(), "node")));
    }
    loads.addTo(table, "Link loads");
    totals.addTo(table, "Node totals");
  }

  private static String described(ExitGroup group) {
    boolean ranked = group.exits().stream().map(ExitGroup.Exit::priority).distinct().count() > 1;
    List<String> exits =
        group.exits().stream()
            .map(exit -> exit.node() + (ranked ? " (priority " + exit.priority() + ")" : ""))
            .toList();
    return "%s: %s %s"
        .formatted(
            group.name(),
            group.rule() == ExitGroup.Rule.SHARE ? "by shares to" : "to the nearest of",
            Reading.some(exits));
  }

  private long fibres() {
    return Stream.concat(
            network.fibres().stream().map(Fibre::id),
            network.links().stream().flatMap(link -> link.fibres().stream()))
        .distinct()
        .count();
  }

  private long links(Predicate<Link> test) {
    return network.links().stream().filter(test).count();
  }
}
