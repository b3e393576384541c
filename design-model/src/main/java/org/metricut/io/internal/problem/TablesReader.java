package org.metricut.io.internal.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.FibreNames;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Sheets;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Demand;
import org.metricut.model.Fibre;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Twins;

/** Reads the tables of one problem: those of its folder or workbook, and those named by options. */
public final class TablesReader {
  private static final Heading NO_UNITS = Heading.of("");

  private final Reading reading;
  private final Map<TableSet, List<TableKind>> opened = new LinkedHashMap<>();
  private final Map<Object, String> places = new HashMap<>();
  private final TrafficPeriods periods;
  private @Nullable TableSet own;
  private Heading ownUnits = NO_UNITS;
  private List<Fibre> fibres = List.of();

  /** Reads one of the {@link TableKind#RULES} into a network. */
  private interface RuleTable {
    Network apply(
        Sheet sheet, Network network, boolean mayBeEmpty, Heading common, Reading reading);
  }

  /** Starts with no table read. */
  public TablesReader(Reading reading) {
    this.reading = reading;
    periods = new TrafficPeriods(reading);
  }

  /**
   * The nodes and links of a set of tables.
   *
   * @param nodesFile takes the place of the set's table of nodes
   * @param fibresFile likewise
   */
  public Network network(Path path, @Nullable Path nodesFile, @Nullable Path fibresFile) {
    TableSet set = new TableSet(path, reading);
    own = set;
    opened.put(set, TableKind.ASSIGNABLE);
    Optional<Map<String, String>> about =
        set.find(TableKind.ABOUT).map(sheet -> AboutTable.read(sheet, reading));
    Map<String, String> meta = about.orElse(Map.of());
    ownUnits = AboutTable.units(meta);
    boolean mayBeEmpty = nodesFile == null && set.has(TableKind.NODES);
    Sheet ofLinks = set.require(TableKind.LINKS);
    readFibres(fibresFile);
    LinkTable links = LinkTable.read(ofLinks, mayBeEmpty, ownUnits, reading);
    Network network =
        links.network(about.isPresent() ? Twins.Treatment.WARN : Twins.Treatment.REFUSE);
    set.knowNodes(links.nodes()::contains);
    Optional<Sheet> nodes;
    boolean dropsRules = false;
    List<Sheets.Entry> totals;
    if (nodesFile == null) {
      totals = set.further().setApartTotals(false);
      nodes = set.find(TableKind.NODES);
    } else {
      nodes = Optional.of(named(nodesFile, TableKind.NODES, network).require(TableKind.NODES));
      dropsRules = set.has(TableKind.NODES, NodeRules::mayBeIn);
      set.replace(TableKind.NODES);
      totals = set.further().setApartTotals(true);
    }
    if (nodes.isEmpty()) {
      links.requireDistinctNames(name -> false);
    } else {
      Network bare = network;
      network =
          set.read(
              TableKind.NODES,
              () ->
                  NodeTable.read(
                          nodes.get(),
                          nodesFile == null,
                          links.nodes()::contains,
                          nodesFile == null ? ownUnits : NO_UNITS,
                          reading)
                      .applyTo(bare, links));
    }
    if (dropsRules && network.withoutTransit().isEmpty() && network.equipment().slots().isEmpty()) {
      reading.warn(
          Message.format(
              "%s takes the place of the nodes in %s, whose transit and slots are not read. Add those columns to it, or set that table aside with %s",
              nodesFile, path, Setting.SHEET.saying("NAME", ReadOptions.IGNORE)));
    }
    for (Sheets.Entry entry : totals) {
      network = set.further().withTotals(network, entry, ownUnits);
    }
    Network.Builder described = network.toBuilder();
    meta.forEach(described::meta);
    return described.build();
  }

  /** Reads the fibres of a named file, or else the set's own, before the links that list them. */
  public void readFibres(@Nullable Path file) {
    TableSet set = own;
    Optional<Message> settingAside = Optional.empty();
    Optional<Message> fault = Optional.empty();
    Optional<Sheets.Entry> guess = Optional.empty();
    if (file != null) {
      if (set != null) {
        set.replace(TableKind.FIBRES);
      }
      Sheet sheet =
          named(file, TableKind.FIBRES, Network.builder().build()).require(TableKind.FIBRES);
      fibres = FibreTable.read(sheet, false, reading);
    } else if (set != null) {
      Optional<Sheets.Entry> unasked = set.further().unaskedFibres();
      fault = unasked.flatMap(set.further()::setApartIfFaulty);
      Optional<Sheet> sure = set.findRules(TableKind.FIBRES);
      guess = sure.isPresent() || fault.isPresent() ? Optional.empty() : set.further().fibres();
      settingAside = guess.or(() -> unasked).map(set.further()::ignoring);
      fibres =
          guess
              .map(entry -> set.further().take(entry, TableKind.FIBRES))
              .or(() -> sure)
              .map(sheet -> set.read(TableKind.FIBRES, () -> FibreTable.read(sheet, true, reading)))
              .orElse(List.of());
    }
    Set<String> ids =
        fibres.stream().map(Fibre::id).collect(Collectors.toCollection(LinkedHashSet::new));
    reading.knowFibres(
        new FibreNames(
            ids, settingAside, guess.isPresent(), fault, reading.fibreNames().vouched()));
  }

  /** Adds the fibres that have been read. */
  public Network withFibres(Network network) {
    return FibreTable.apply(fibres, network, reading);
  }

  /** Gives the nodes of a network from another format their coordinates and rules. */
  public Network withNodes(Network network, Path file) {
    Sheet sheet = named(file, TableKind.NODES, network).require(TableKind.NODES);
    return NodeTable.read(sheet, false, name -> network.nodeIndex(name) >= 0, NO_UNITS, reading)
        .applyTo(network);
  }

  /** Applies the set's own modules, and then those of a file that is named. */
  public Network withModules(Network network, @Nullable Path file) {
    Network equipped = network;
    if (own != null) {
      if (file == null || own.has(TableKind.MODULES)) {
        TableSet set = own;
        equipped =
            set.find(TableKind.MODULES)
                .map(
                    sheet ->
                        set.read(
                            TableKind.MODULES,
                            () -> ModuleTable.apply(sheet, network, true, ownUnits, reading)))
                .orElse(network);
      }
      if (file != null) {
        own.replace(TableKind.MODULES);
      }
    }
    return file == null
        ? equipped
        : ModuleTable.apply(
            named(file, TableKind.MODULES, network).require(TableKind.MODULES),
            equipped,
            false,
            NO_UNITS,
            reading);
  }

  /** Adds the cards of a file that is named, or else the set's own. */
  public Network withCards(Network network, @Nullable Path file) {
    return withRules(network, TableKind.CARDS, file, CardTable::apply);
  }

  /** The same for free ports. */
  public Network withPorts(Network network, @Nullable Path file) {
    return withRules(network, TableKind.PORTS, file, PortTable::apply);
  }

  /** The same for classes. */
  public Network withClasses(Network network, @Nullable Path file) {
    return withRules(network, TableKind.CLASSES, file, ClassTable::apply);
  }

  /** The same for exits, whose groups the traffic may then name. */
  public Network withExits(Network network, @Nullable Path file) {
    Network grouped =
        withRules(
            network,
            TableKind.EXITS,
            file,
            (sheet, plain, mayBeEmpty, units, from) ->
                ExitTable.apply(sheet, plain, mayBeEmpty, from));
    if (own != null && !grouped.exitGroups().isEmpty()) {
      own.knowNodes(ends(grouped));
    }
    return grouped;
  }

  private static Predicate<String> ends(Network network) {
    return name -> network.nodeIndex(name) >= 0 || network.exitGroup(name).isPresent();
  }

  private Network withRules(Network network, TableKind kind, @Nullable Path file, RuleTable table) {
    TableSet set = own;
    if (file != null) {
      if (set != null) {
        set.replace(kind);
      }
      return table.apply(
          named(file, kind, network).require(kind), network, false, NO_UNITS, reading);
    }
    return set == null
        ? network
        : set.findRules(kind)
            .map(
                sheet -> set.read(kind, () -> table.apply(sheet, network, true, ownUnits, reading)))
            .orElse(network);
  }

  /** The set's own traffic, if it has any and it is wanted. */
  public List<GivenMatrix> ownTraffic(Network network, boolean wanted) {
    if (own == null) {
      return List.of();
    } else if (!wanted) {
      own.replace(TableKind.TRAFFIC);
      return List.of();
    }
    return matrices(own, network, false, ownUnits);
  }

  /** The traffic of a table that was named by itself. */
  public List<GivenMatrix> traffic(Path file, Network network) {
    return matrices(named(file, TableKind.TRAFFIC, network), network, true, NO_UNITS);
  }

  /** The periods that the traffic has named so far. */
  public TrafficPeriods periods() {
    return periods;
  }

  private List<GivenMatrix> matrices(TableSet set, Network network, boolean alone, Heading units) {
    Map<String, Sheet> byPeriod = set.trafficByPeriod(alone);
    if (!byPeriod.isEmpty()) {
      return ofPeriods(byPeriod, network, units);
    }
    Map<String, Sheet> sheets = set.traffic(alone);
    return alone
        ? matrices(sheets, network, false, units)
        : set.read(TableKind.TRAFFIC, () -> matrices(sheets, network, true, units));
  }

  /** Joins the sheets' matrices of the same name. */
  private List<GivenMatrix> ofPeriods(Map<String, Sheet> sheets, Network network, Heading units) {
    Map<String, Map<String, List<Demand>>> joined = new LinkedHashMap<>();
    long demands = 0;
    for (Map.Entry<String, Sheet> sheet : sheets.entrySet()) {
      for (GivenMatrix matrix :
          TrafficTable.read(
              sheet.getValue(),
              network,
              periods,
              Optional.of(sheet.getKey()),
              false,
              units,
              reading)) {
        joined
            .computeIfAbsent(matrix.name(), first -> new LinkedHashMap<>())
            .putAll(matrix.byPeriod());
        demands += matrix.size();
        Limits.DEMANDS.check(demands, sheet.getValue().name());
      }
    }
    return joined.entrySet().stream()
        .map(matrix -> new GivenMatrix(matrix.getKey(), matrix.getValue()))
        .toList();
  }

  private List<GivenMatrix> matrices(
      Map<String, Sheet> sheets, Network network, boolean mayBeEmpty, Heading units) {
    List<GivenMatrix> matrices = new ArrayList<>();
    UniqueNames names = new UniqueNames();
    long demands = 0;
    for (Map.Entry<String, Sheet> sheet : sheets.entrySet()) {
      for (GivenMatrix matrix :
          TrafficTable.read(
              sheet.getValue(), network, periods, Optional.empty(), mayBeEmpty, units, reading)) {
        matrices.add(
            matrix.named(names.claim(matrix.name().isEmpty() ? sheet.getKey() : matrix.name())));
        demands += matrix.size();
        Limits.DEMANDS.check(demands, sheet.getValue().name());
      }
    }
    return matrices;
  }

  /** The risk groups of a named file or else of the set, with those that the links list. */
  public List<RiskGroup> riskGroups(Network network, @Nullable Path file) {
    TableSet set = own;
    List<RiskGroup> tabled = List.of();
    if (file != null) {
      if (set != null) {
        set.replace(TableKind.RISK_GROUPS);
      }
      Sheet sheet = named(file, TableKind.RISK_GROUPS, network).require(TableKind.RISK_GROUPS);
      tabled = RiskGroupTable.read(sheet, network, false, reading);
    } else if (set != null) {
      tabled =
          set.find(TableKind.RISK_GROUPS)
              .map(
                  sheet ->
                      set.read(
                          TableKind.RISK_GROUPS,
                          () -> RiskGroupTable.read(sheet, network, true, reading)))
              .orElse(List.of());
    }
    return RiskGroupTable.merged(tabled, network, reading);
  }

  /** The budgets of a named file by period, in the settled unit of money; none without a file. */
  public Map<String, Double> budgets(Network network, @Nullable Path file) {
    return requested(
            TableKind.BUDGETS,
            Setting.BUDGETS,
            file,
            network,
            (sheet, units) -> BudgetTable.read(sheet, units, places, reading))
        .orElse(Map.of());
  }

  /** The same for orders. */
  public List<Order> orders(Network network, @Nullable Path file) {
    return requested(
            TableKind.ORDERS,
            Setting.ORDERS,
            file,
            network,
            (sheet, units) -> OrderTable.read(sheet, network, units, places, reading))
        .orElse(List.of());
  }

  /** As in {@link Provenance#places}. */
  public Map<Object, String> places() {
    return places;
  }

  private <T> Optional<T> requested(
      TableKind kind,
      Setting request,
      @Nullable Path file,
      Network network,
      BiFunction<Sheet, Heading, T> table) {
    if (file == null) {
      if (own != null) {
        own.requested().leaveUnread(kind, request);
      }
      return Optional.empty();
    }
    return Optional.of(
        own != null && own.isAt(file)
            ? table.apply(own.requested().take(kind, false), ownUnits)
            : table.apply(named(file, kind, network).requested().take(kind, true), NO_UNITS));
  }

  private TableSet named(Path file, TableKind kind, Network network) {
    TableSet set = new TableSet(file, reading);
    set.knowNodes(ends(network));
    opened.put(set, List.of(kind));
    return set;
  }

  /** Judges the files and sheets that were not read, once all others are. */
  public void finish(Network network) {
    Set<TableKind> found = EnumSet.noneOf(TableKind.class);
    opened.keySet().forEach(set -> found.addAll(set.found()));
    opened.forEach((set, wanted) -> set.judgeUnread(wanted, found, network));
  }

  /** Reads a table of weights. */
  public static Map<String, Double> weights(Path file, List<Demand> demands, Reading reading) {
    return WeightTable.read(Sheets.open(file, reading).one("weights"), demands, reading);
  }
}
