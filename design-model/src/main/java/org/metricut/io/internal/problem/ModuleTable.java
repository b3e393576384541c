package org.metricut.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.Amounts;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Content;
import org.metricut.io.internal.table.Layout;
import org.metricut.io.internal.table.Sheet;
import org.metricut.io.internal.table.Table;
import org.metricut.io.internal.table.UnitColumns;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.model.CapacityModule;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.GreatCircle;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Numbers;

/** The catalogue of modules, which replaces a network's own on the links it covers. */
final class ModuleTable {
  private static final Column NAME =
      Column.text("name", "module modulename type")
          .worded("item product sku module model part", "name type no number code description");
  private static final Column CAPACITY =
      Column.of("capacity", Measure.RATE, "size bandwidth speed rate cap modulecapacity")
          .worded(
              "capacity size bandwidth bw speed rate " + Heading.RATE,
              "module port line interface link wavelength bit per")
          .toldBy(content -> content.holds(Measure.RATE))
          .asRequired();
  private static final Column COST =
      Column.of("cost", Measure.MONEY, "price costs fixedcost modulecost unitcost")
          .worded(
              "cost costs price capex " + Heading.MONEY,
              "unit module list net fixed base each per purchase " + Heading.PER_RATE)
          // Beside the price itself, one per Gbit/s is only there for comparison.
          .fitting(
              content -> content.mayHold(Measure.MONEY) && content.heading().perRate().isEmpty())
          .toldBy(
              content -> content.holds(Measure.MONEY) && content.heading().perLength().isEmpty())
          .asRequired();
  private static final Column PER_KM =
      Column.of("cost_per_km", Measure.MONEY, "costkm perkm priceperkm pricekm costsperkm kmcost")
          .worded(
              Heading.PER_LENGTH,
              "cost costs price capex unit module fibre fiber distance variable route "
                  + Heading.PER_RATE);
  private static final Column LINK =
      Column.text("link", "linkid linkname links").worded("circuit link", "id name only for on");

  static final Layout LAYOUT =
      new Layout(
          "modules",
          List.of(NAME, CAPACITY, COST, PER_KM, LINK, UnitColumns.RATE, UnitColumns.MONEY));

  /** No route is this many times as long as the distance between its ends. */
  private static final double LONGEST_DETOUR = 50;

  private final Network network;
  private final Table table;
  private final List<Offer> everywhere = new ArrayList<>();
  private final Map<Integer, List<Offer>> byLink = new HashMap<>();
  private final Set<String> measured = new HashSet<>();
  private final Set<String> overlong = new LinkedHashSet<>();
  private boolean pricedByLength;
  private boolean pricedByRate;
  private long undercut;
  private long overridden;

  private record Offer(String name, double capacity, double cost, double perKm, long line) {}

  private ModuleTable(Network network, Table table) {
    this.network = network;
    this.table = table;
  }

  /** The network with this catalogue, priced for each link. */
  static Network apply(
      Sheet sheet, Network network, boolean mayBeEmpty, Heading common, Reading reading) {
    try (Table table = Table.open(sheet, LAYOUT, reading)) {
      ModuleTable catalogue = new ModuleTable(network, table);
      catalogue.readRows(common, reading);
      if (!mayBeEmpty) {
        table.requireRows();
      }
      List<Link> links = new ArrayList<>();
      for (Link link : network.links()) {
        links.add(catalogue.equip(link, links.size()));
      }
      catalogue.noteChoices(sheet, reading);
      return network.toBuilder().links(links).build();
    }
  }

  private void readRows(Heading common, Reading reading) {
    KnownNames links = KnownNames.links(network);
    int capacity = table.position(CAPACITY);
    int cost = table.position(COST);
    int perKm = table.position(PER_KM);
    int link = table.position(LINK);
    ModuleSizes sizes = new ModuleSizes(table, CAPACITY, common, reading);
    Amounts costs = table.amounts(COST, "the price", common);
    Amounts perKmCosts = table.amounts(PER_KM, "the price per km", common);
    long offers = 0;
    while (table.next()) {
      if (table.skipsTotal(link, link)) {
        continue;
      }
      String name = table.optionalName(table.position(NAME));
      double size = sizes.read(name);
      if (size == 0) {
        throw table.error(capacity, "is no capacity; write a number above 0");
      }
      if (table.text(cost).isEmpty() && table.text(perKm).isEmpty()) {
        throw table.error(cost, "is empty; write the price, or 0 if the module is free");
      }
      Offer offer =
          new Offer(
              name, size, price(costs, cost, size), price(perKmCosts, perKm, size), table.line());
      if (table.isNothing(link) && links.find(table.text(link)) < 0) {
        everywhere.add(offer);
        offers += network.links().size();
      } else {
        byLink.computeIfAbsent(links.require(table, link), at -> new ArrayList<>()).add(offer);
        offers++;
      }
      table.check(Limits.OFFERS, offers);
    }
    sizes.finish();
    if (pricedByRate) {
      reading.note(
          table.name() + ": prices per unit of rate are multiplied by each module's capacity");
    }
    UnreadColumns.judge(table, column -> doubt(column, links), reading);
    Blocks.judge(table, 0, reading);
  }

  private double price(Amounts prices, int column, double size) {
    boolean perRate = prices.isPerRate(column);
    pricedByRate |= perRate;
    double price = prices.at(column) * (perRate ? size : 1);
    if (Double.isInfinite(price)) {
      throw table.error(column, "makes the price infinite; lower it");
    }
    return price;
  }

  private Optional<UnreadColumns.Doubt> doubt(Content column, KnownNames links) {
    if (UnreadColumns.holdsCosts(column)) {
      return UnreadColumns.Doubt.of(
          "holds costs",
          table.position(PER_KM) < 0 && column.heading().words().contains(Heading.LENGTH)
              ? PER_KM
              : COST);
    } else if (UnreadColumns.holdsOpenAmounts(column) && !column.holds(Measure.RATE)) {
      return UnreadColumns.Doubt.of("holds numbers that may be prices or limits");
    } else if (UnreadColumns.holdsOpenPercentages(column)) {
      return UnreadColumns.Doubt.of("holds percentages that may change the prices");
    } else if (!UnreadColumns.isComment(column)
        && (Validity.holdsTicks(column) || Validity.holdsStatuses(column))) {
      return UnreadColumns.Doubt.of("may say that some modules are not on sale");
    } else if (table.position(LINK) < 0
        && !UnreadColumns.isComment(column)
        && !column.holdsNumbers()
        && column.most(text -> links.match(text) >= 0)) {
      return UnreadColumns.Doubt.of("names links", LINK);
    }
    return column.holds(Measure.RATE) && CAPACITY.wording().isMentionedIn(column.heading())
        ? UnreadColumns.Doubt.of("may be the capacity too", CAPACITY)
        : Optional.empty();
  }

  private Link equip(Link link, int position) {
    Map<Double, CapacityModule> modules = priced(link.frozen() ? List.of() : everywhere, link);
    for (CapacityModule own : priced(byLink.getOrDefault(position, List.of()), link).values()) {
      overridden += modules.put(own.capacity(), own) == null ? 0 : 1;
    }
    return modules.isEmpty()
        ? link
        : link.toBuilder().modules(List.copyOf(modules.values())).build();
  }

  /** A link has one module of each capacity, so of two offers only the cheaper can count. */
  private Map<Double, CapacityModule> priced(List<Offer> offers, Link link) {
    Map<Double, CapacityModule> modules = new LinkedHashMap<>();
    for (Offer offer : offers) {
      double cost = offer.cost() + (offer.perKm() == 0 ? 0 : offer.perKm() * km(link, offer));
      if (!Double.isFinite(cost)) {
        throw perKmError(offer, "makes the price on link " + link.id() + " infinite; lower it");
      }
      CapacityModule other = modules.get(offer.capacity());
      undercut += other == null ? 0 : 1;
      if (other == null || cost < other.cost()) {
        modules.put(offer.capacity(), new CapacityModule(offer.capacity(), cost, offer.name()));
      }
    }
    return modules;
  }

  private double km(Link link, Offer offer) {
    pricedByLength = true;
    if (link.lengthKm().isPresent()) {
      // Sites of one town may share their coordinates.
      if (link.lengthKm().getAsDouble()
          > LONGEST_DETOUR * (10 + GreatCircle.km(network, link).orElse(Double.NaN))) {
        overlong.add(link.id());
      }
      return link.lengthKm().getAsDouble();
    }
    measured.add(link.id());
    return GreatCircle.km(network, link)
        .orElseThrow(
            () ->
                perKmError(
                    offer,
                    "is a price per km, but the length of link %s is unknown; give it a length_km, or give %s and %s a longitude and latitude in a nodes table"
                        .formatted(link.id(), link.source(), link.target())));
  }

  private InputException perKmError(Offer offer, String fault) {
    return new InputException(
        "%s: '%s' %s"
            .formatted(
                table.place(offer.line(), table.position(PER_KM)),
                Numbers.rounded(offer.perKm()),
                fault));
  }

  private void noteChoices(Sheet sheet, Reading reading) {
    String in = sheet.name() + ": ";
    if (pricedByLength) {
      reading.lengthsMatter();
    }
    if (!overlong.isEmpty()) {
      reading.warn(
          in
              + "prices per km meet links far longer than the distance between their ends: "
              + Reading.some(List.copyOf(overlong))
              + ". If their lengths are in metres, say so in the header");
    }
    if (!measured.isEmpty()) {
      String links = Reading.count(measured.size(), "link");
      reading.note(in + "great-circle distance stands in for the length of " + links);
    }
    if (undercut > 0) {
      reading.note(in + "where two modules have the same capacity, a link gets the cheaper");
    }
    if (overridden > 0) {
      reading.note(in + "a link's own module replaces the general one of the same capacity");
    }
    List<String> frozen =
        byLink.keySet().stream()
            .sorted()
            .map(network.links()::get)
            .filter(Link::frozen)
            .map(Link::id)
            .toList();
    if (!frozen.isEmpty()) {
      reading.note(in + "no module can be bought for the frozen links " + Reading.some(frozen));
    }
  }
}
