package org.metricut.cli.commands;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.metricut.cli.summary.TextTable;
import org.metricut.io.ProblemData;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Percentages;
import org.metricut.model.Demand;
import org.metricut.model.Equipment;
import org.metricut.model.LineCard;
import org.metricut.model.Network;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.TrafficClass;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.PathMeasure;
import org.metricut.report.internal.format.JsonObject;

/** What {@code info} says of periods, classes, bundles, transit and equipment. */
final class InfoRules {
  private final ProblemData data;
  private final Network network;
  private final Equipment equipment;

  InfoRules(ProblemData data) {
    this.data = data;
    network = data.network();
    equipment = network.equipment();
  }

  JsonObject addTo(JsonObject json) {
    return json.put("periods", periods())
        .put("classes", network.classes().stream().map(this::json).toList())
        .put("demandsWithMaxKm", demands(demand -> demand.maxKm().isPresent()))
        .put("demandsWithMaxMs", demands(demand -> demand.maxMs().isPresent()))
        .put("demandsWithFailureMaxKm", demands(demand -> demand.failureMaxKm().isPresent()))
        .put("demandsWithFailureMaxMs", demands(demand -> demand.failureMaxMs().isPresent()))
        .put("linksWithMemberSpeed", memberSpeeds().count())
        .put("nodesWithoutTransit", List.copyOf(network.withoutTransit()))
        .put("nodesWithSlots", equipment.slots().size())
        .put("nodesWithPorts", equipment.freePorts().size())
        .put("freePorts", freePorts())
        .put("cards", equipment.cards().stream().map(InfoRules::json).toList());
  }

  private JsonObject json(TrafficClass kind) {
    return new JsonObject()
        .put("name", kind.name())
        .put("growth", kind.growth().stream().boxed().findAny())
        .put("protected", kind.protectedShare())
        .put("maxKm", kind.maxKm().stream().boxed().findAny())
        .put("maxMs", kind.maxMs().stream().boxed().findAny())
        .put("failureMaxKm", kind.failureMaxKm().stream().boxed().findAny())
        .put("failureMaxMs", kind.failureMaxMs().stream().boxed().findAny())
        .put("demands", demandsOf(kind));
  }

  private static JsonObject json(LineCard card) {
    return new JsonObject()
        .put("name", card.name())
        .put("speed", card.speed())
        .put("ports", card.ports())
        .put("cost", card.cost());
  }

  /**
   * Adds a row for each rule that the files have.
   *
   * @param rate what follows a speed
   */
  void addTo(TextTable table, String rate) {
    if (!periods().isEmpty()) {
      table.row("Periods", Reading.some(periods()));
    }
    network.classes().forEach(kind -> table.row("Class", described(kind)));
    for (PathMeasure measure : PathMeasure.ALL) {
      long limited = demands(measure::limits);
      if (limited > 0) {
        table.row(
            measure == PathMeasure.KM ? "Length limits" : "Latency limits",
            "on " + Reading.count(limited, "demand"));
      }
    }
    List<String> speeds = memberSpeeds().distinct().sorted().mapToObj(Numbers::rounded).toList();
    if (!speeds.isEmpty()) {
      table.row(
          "Member speeds",
          Reading.some(speeds) + rate + " on " + Reading.count(memberSpeeds().count(), "link"));
    }
    if (!network.withoutTransit().isEmpty()) {
      table.row(
          "No transit",
          network.withoutTransit().size()
              + ": "
              + Reading.some(List.copyOf(network.withoutTransit())));
    }
    for (LineCard card : equipment.cards()) {
      table.row(
          "Card",
          "%s: %s of %s%s for %s"
              .formatted(
                  card.name(),
                  Reading.count(card.ports(), "port"),
                  Numbers.rounded(card.speed()),
                  rate,
                  Numbers.rounded(card.cost())));
    }
    if (!equipment.freePorts().isEmpty()) {
      table.row(
          "Free ports", freePorts() + " at " + Reading.count(equipment.freePorts().size(), "node"));
    }
    if (!equipment.slots().isEmpty()) {
      table.row("Slots", "limited at " + Reading.count(equipment.slots().size(), "node"));
    }
  }

  private String described(TrafficClass kind) {
    StringBuilder text =
        new StringBuilder(kind.name() + ": " + Reading.count(demandsOf(kind), "demand"));
    kind.growth().ifPresent(growth -> text.append(", growth ").append(Percentages.text(growth)));
    text.append(", ").append(Percentages.text(kind.protectedShare())).append(" protected");
    for (PathMeasure measure : PathMeasure.ALL) {
      measure
          .limit(kind)
          .ifPresent(
              most -> text.append(", within %s %s".formatted(Numbers.rounded(most), measure.unit)));
      measure
          .failureLimit(kind)
          .ifPresent(
              most ->
                  text.append(
                      ", within %s %s in a failure"
                          .formatted(Numbers.rounded(most), measure.unit)));
    }
    return text.toString();
  }

  private List<String> periods() {
    return data.periods().stream().map(PlanningPeriod::name).toList();
  }

  private Stream<Demand> demands() {
    return data.traffic().isEmpty()
        ? network.demands().stream()
        : data.traffic().stream().flatMap(matrix -> matrix.demands().stream());
  }

  private long demandsOf(TrafficClass kind) {
    return demands().filter(demand -> demand.trafficClass().orElse("").equals(kind.name())).count();
  }

  private long demands(Predicate<Demand> test) {
    return demands().filter(test).count();
  }

  private DoubleStream memberSpeeds() {
    return network.links().stream().flatMapToDouble(link -> link.memberSpeed().stream());
  }

  private long freePorts() {
    return equipment.freePorts().values().stream()
        .flatMap(free -> free.values().stream())
        .mapToLong(Integer::longValue)
        .sum();
  }
}
