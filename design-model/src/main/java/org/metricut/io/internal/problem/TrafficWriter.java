package org.metricut.io.internal.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.ColumnWriter;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.io.internal.table.Percentages;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.TrafficClass;
import org.metricut.model.TrafficMatrix;

/** Writes the tables of traffic and of its classes, and knows what they cannot hold. */
final class TrafficWriter {
  private final Network network;
  private final List<Part> parts = new ArrayList<>();

  /** One matrix in one period. Either name may be empty. */
  private record Part(String matrix, String period, List<Demand> demands) {}

  private record Row(Part part, Demand demand) {}

  /** The demands that would be added up on reading have the same key. */
  private record Key(String source, String target, DemandSums.Rules rules) {}

  /** Takes the periods if there are any, else the matrices, else the network's own demands. */
  TrafficWriter(Network network, List<TrafficMatrix> traffic, List<PlanningPeriod> periods) {
    this.network = network;
    boolean named =
        periods.stream()
            .flatMap(period -> period.matrices().stream())
            .anyMatch(matrix -> !matrix.name().equals(TrafficPeriods.BASE));
    for (PlanningPeriod period : periods) {
      for (TrafficMatrix matrix : period.matrices()) {
        parts.add(new Part(named ? matrix.name() : "", period.name(), matrix.demands()));
      }
    }
    if (parts.isEmpty()) {
      traffic.forEach(matrix -> parts.add(new Part(matrix.name(), "", matrix.demands())));
    }
    if (parts.isEmpty()) {
      parts.add(new Part("", "", network.demands()));
    }
  }

  private Stream<Demand> demands() {
    return parts.stream().flatMap(part -> part.demands().stream());
  }

  private boolean hasPeriods() {
    return !parts.get(0).period().isEmpty();
  }

  boolean hasRows() {
    return hasPeriods() || demands().findAny().isPresent();
  }

  /** Whether there are classes, periods or limits on length. */
  boolean hasRules() {
    return hasPeriods()
        || !network.classes().isEmpty()
        || demands().anyMatch(demand -> demand.maxKm().isPresent());
  }

  /**
   * Whether a demand has a growth or a protected share of its own, or a limit goes beyond max_km.
   */
  boolean hasOwnRules() {
    return demands()
            .anyMatch(demand -> demand.growth().isPresent() || demand.protectedShare().isPresent())
        || Stream.concat(
                demands().map(PathLimits::of), network.classes().stream().map(PathLimits::of))
            .anyMatch(PathLimits::goBeyondKm);
  }

  /** All names that are written, other than those of nodes. */
  Stream<String> names() {
    return Stream.of(
            demands().map(Demand::id),
            demands().flatMap(demand -> demand.trafficClass().stream()),
            network.classes().stream().map(TrafficClass::name),
            parts.stream().flatMap(part -> Stream.of(part.matrix(), part.period())))
        .flatMap(names -> names);
  }

  void writeTraffic(CsvWriter out) throws IOException {
    traffic().writeTo(out);
  }

  ColumnWriter<?> traffic() {
    return new ColumnWriter<>(() -> parts.stream().flatMap(this::rows))
        .column("id", row -> row.part().demands().isEmpty() ? "" : row.demand().id())
        .column("source", row -> row.demand().source())
        .column("target", row -> row.demand().target())
        .column("demand", row -> row.part().demands().isEmpty() ? 0 : row.demand().volume())
        .column("max_hops", row -> row.demand().maxHops())
        .column("matrix", row -> row.part().matrix())
        .optional("class", row -> row.demand().trafficClass().orElse(""))
        .optional("max_km", row -> row.demand().maxKm())
        .optional(LimitColumns.MAX_MS.name(), row -> row.demand().maxMs())
        .optional(LimitColumns.FAILURE_MAX_KM.name(), row -> row.demand().failureMaxKm())
        .optional(LimitColumns.FAILURE_MAX_MS.name(), row -> row.demand().failureMaxMs())
        .optional("growth", row -> percentage(row.demand().growth()))
        .optional("protected", row -> percentage(row.demand().protectedShare()))
        .optional("period", row -> row.part().period());
  }

  private static String percentage(OptionalDouble fraction) {
    return fraction.isPresent() ? Percentages.text(fraction.getAsDouble()) : "";
  }

  /** A period without traffic keeps its place by a row of 0, since later ones count from it. */
  private Stream<Row> rows(Part part) {
    Stream<Demand> demands =
        part.demands().isEmpty() && hasPeriods()
            ? network.links().stream()
                .limit(1)
                .map(link -> Demand.of("none", link.source(), link.target(), 1))
            : part.demands().stream();
    return demands.map(demand -> new Row(part, demand));
  }

  void writeClasses(CsvWriter out) throws IOException {
    new ColumnWriter<>(network.classes()::stream)
        .column("class", TrafficClass::name)
        .column("growth", kind -> percentage(kind.growth()))
        .column("protected", kind -> Percentages.text(kind.protectedShare()))
        .column("max_km", TrafficClass::maxKm)
        .optional(LimitColumns.MAX_MS.name(), TrafficClass::maxMs)
        .optional(LimitColumns.FAILURE_MAX_KM.name(), TrafficClass::failureMaxKm)
        .optional(LimitColumns.FAILURE_MAX_MS.name(), TrafficClass::failureMaxMs)
        .writeTo(out);
  }

  List<String> losses() {
    List<String> losses = new ArrayList<>();
    long listed = demands().filter(demand -> !demand.admissiblePaths().isEmpty()).count();
    if (listed > 0) {
      losses.add(
          "Tables hold no admissible paths: those of %s are left out"
              .formatted(Reading.count(listed, "demand")));
    }
    long scaled = demands().filter(demand -> demand.routingUnit() != 1).count();
    if (scaled > 0) {
      losses.add(
          "Tables hold no routing units: they are multiplied into the values of "
              + Reading.count(scaled, "demand"));
    }
    long repeated =
        parts.stream()
            .map(Part::demands)
            .mapToLong(all -> all.size() - all.stream().map(this::key).distinct().count())
            .sum();
    if (repeated > 0) {
      losses.add(
          "Tables hold one demand for a pair of nodes: %s will be added to an earlier one"
              .formatted(Reading.count(repeated, "demand")));
    }
    List<String> empty =
        parts.stream()
            .filter(part -> part.demands().isEmpty() && !part.matrix().isEmpty() && !hasPeriods())
            .map(Part::matrix)
            .toList();
    if (!empty.isEmpty()) {
      losses.add("Tables hold no matrix without demands: left out " + Reading.some(empty));
    }
    return losses;
  }

  private Key key(Demand demand) {
    String kind = network.classes().isEmpty() ? "" : demand.trafficClass().orElse("");
    return new Key(
        demand.source(),
        demand.target(),
        new DemandSums.Rules(
            demand.maxHops(),
            PathLimits.of(demand),
            kind,
            demand.growth(),
            demand.protectedShare()));
  }
}
