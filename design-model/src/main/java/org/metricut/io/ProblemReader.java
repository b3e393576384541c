package org.metricut.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.LinkPairs;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.UnlimitedLinks;
import org.metricut.io.internal.problem.FlowTables;
import org.metricut.io.internal.problem.GivenMatrix;
import org.metricut.io.internal.problem.TablesReader;
import org.metricut.model.Demand;
import org.metricut.model.ExitGroup;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.RiskGroup;
import org.metricut.model.TrafficClass;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.Provenance;

/** Reads the files of one problem, in the order in which they refer to each other. */
final class ProblemReader {
  private final Path path;
  private final Reading reading;

  ProblemReader(Path path, Reading reading) {
    this.path = path;
    this.reading = reading;
  }

  /** The files that options name beside the network. Null is for none. */
  record Named(
      @Nullable Path nodes,
      @Nullable Path modules,
      @Nullable Path cards,
      @Nullable Path ports,
      @Nullable Path classes,
      @Nullable Path exits,
      @Nullable Path fibres,
      List<Path> traffic,
      @Nullable Path riskGroups,
      @Nullable Path budgets,
      @Nullable Path orders,
      List<Path> alongside) {}

  ProblemData read(Named named) {
    TablesReader tables = new TablesReader(reading);
    Network topology = tables.withFibres(topology(tables, named));
    Optional<List<RiskGroup>> paired = Optional.empty();
    if (reading.options().pairLinks()) {
      // Risk groups tell which rows belong together.
      List<RiskGroup> ofRows = tables.riskGroups(topology, named.riskGroups());
      topology = LinkPairs.fold(topology, ofRows, path, reading);
      paired = Optional.of(LinkPairs.renamed(ofRows, topology));
    }
    Network priced = tables.withCards(tables.withModules(topology, named.modules()), named.cards());
    Network ported = tables.withPorts(reading.units().settle(priced), named.ports());
    Network network = tables.withExits(tables.withClasses(ported, named.classes()), named.exits());

    List<GivenMatrix> own = tables.ownTraffic(network, named.traffic().isEmpty());
    List<GivenMatrix> given = new ArrayList<>(own);
    given.addAll(TrafficFiles.read(named.traffic(), network, tables, reading));
    List<PlanningPeriod> periods = tables.periods().of(given);
    List<TrafficMatrix> matrices =
        periods.isEmpty() ? withoutPeriods(given) : ofAllPeriods(periods);
    List<RiskGroup> groups = paired.orElseGet(() -> tables.riskGroups(network, named.riskGroups()));
    for (Path file : named.alongside()) {
      reading.opened(file);
      FlowTables.expect(file, reading);
    }
    Map<String, Double> budgets = tables.budgets(network, named.budgets());
    List<Order> orders = tables.orders(network, named.orders());
    tables.finish(network);
    reading.columns().requireApplied();
    reading.sheets().requireApplied();

    Network complete =
        completed(
            network,
            own.stream()
                .findFirst()
                .map(matrix -> (periods.isEmpty() ? matrix.demands() : matrices.get(0).demands())));
    List<List<Demand>> traffic =
        matrices.isEmpty()
            ? List.of(complete.demands())
            : matrices.stream().map(TrafficMatrix::demands).toList();
    double most = traffic.stream().mapToDouble(ProblemReader::total).max().orElse(0);
    Network whole =
        reading.measured().settle(UnlimitedLinks.bounded(complete, most, path.toString(), reading));
    judgeRules(whole, traffic, !periods.isEmpty());
    reading.units().doubts(() -> total(traffic.get(0)) / installed(whole)).forEach(reading::warn);
    if (whole.links().stream()
        .flatMap(link -> link.metric().stream())
        .anyMatch(metric -> metric.forward() != metric.reverse())) {
      reading.directionDoubt().ifPresent(reading::warn);
    }
    Provenance provenance = Provenance.of(whole);
    Provenance told =
        provenance
            .withWarnings(reading.warnings())
            .withPlaces(tables.places())
            .withDirectionDoubt(reading.directionDoubt())
            .withFormerNames(provenance.formerNames().decodedAs(reading.legacyEncoding()));
    told = told.withTraffic(tables.periods().firstPlace(), reading.trafficFaults());
    return new ProblemData(
        told.attachTo(whole),
        matrices,
        periods,
        groups,
        budgets,
        orders,
        reading.files(),
        reading.unread().list());
  }

  /** A matrix without a name is the network's own demands. */
  private static List<TrafficMatrix> withoutPeriods(List<GivenMatrix> given) {
    return given.stream()
        .filter(matrix -> !matrix.name().isEmpty())
        .map(matrix -> new TrafficMatrix(matrix.name(), matrix.demands()))
        .toList();
  }

  /** Every period's matrices, so that a caller who knows no periods still gets all traffic. */
  private static List<TrafficMatrix> ofAllPeriods(List<PlanningPeriod> periods) {
    UniqueNames names = new UniqueNames();
    List<TrafficMatrix> all = new ArrayList<>();
    for (PlanningPeriod period : periods) {
      for (TrafficMatrix matrix : period.matrices()) {
        String name = (period.matrices().size() > 1 ? matrix.name() + "@" : "") + period.name();
        all.add(new TrafficMatrix(names.claim(name), matrix.demands()));
      }
    }
    return all;
  }

  /** What only the classes and the traffic together can tell. */
  private void judgeRules(Network network, List<List<Demand>> traffic, boolean hasPeriods) {
    List<TrafficClass> classes = network.classes();
    Predicate<PathMeasure> limited =
        measure -> classes.stream().anyMatch(measure::limits) || any(traffic, measure::limits);
    boolean timed = limited.test(PathMeasure.MS);
    if (timed) {
      reading.latenciesMatter();
    }
    if (limited.test(PathMeasure.KM)
        || (timed && network.links().stream().anyMatch(link -> link.latencyMs().isEmpty()))
        || network.exitGroups().stream()
            .anyMatch(group -> group.rule() == ExitGroup.Rule.NEAREST)) {
      reading.lengthsMatter();
    }
    if (!classes.isEmpty()
        && any(traffic, demand -> true)
        && !any(traffic, demand -> demand.trafficClass().isPresent())) {
      reading.warn(
          "the classes have no effect, since no demand names one; give the traffic a column class");
    }
    if (hasPeriods && classes.stream().anyMatch(kind -> kind.growth().isPresent())) {
      reading.note("the classes' growth is not used, since the traffic is given for each period");
    }
    if (hasPeriods && any(traffic, demand -> demand.growth().isPresent())) {
      reading.note("the demands' growth is not used, since the traffic is given for each period");
    }
  }

  private static boolean any(List<List<Demand>> traffic, Predicate<Demand> test) {
    return traffic.stream().anyMatch(demands -> demands.stream().anyMatch(test));
  }

  private Network topology(TablesReader tables, Named named) {
    Path nodes = named.nodes();
    FileKind kind = FileKind.of(path, reading);
    if (kind.isTabular()) {
      return tables.network(path, nodes, named.fibres());
    }
    reading.opened(path);
    tables.readFibres(named.fibres());
    Network network = SingleFiles.network(path, kind, reading);
    return nodes == null ? network : tables.withNodes(network, nodes);
  }

  /** Adds the demands and the units at once, since checking a million demands takes a while. */
  private Network completed(Network network, Optional<List<Demand>> demands) {
    Map<String, String> units = reading.units().meta(network.meta());
    if (units.isEmpty() && demands.isEmpty()) {
      return network;
    }
    Network.Builder whole = network.toBuilder();
    units.forEach(whole::meta);
    demands.ifPresent(whole::demands);
    return whole.build();
  }

  private static double total(List<Demand> demands) {
    return demands.stream().mapToDouble(Demand::volume).sum();
  }

  private static double installed(Network network) {
    return network.links().stream().mapToDouble(Link::installedCapacity).sum();
  }
}
