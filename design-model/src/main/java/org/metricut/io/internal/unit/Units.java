package org.metricut.io.internal.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metricut.model.CapacityModule;
import org.metricut.model.Equipment;
import org.metricut.model.InputException;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Setting;

/**
 * Brings the values of one problem's files to one unit of rate and one of money.
 *
 * <p>Rates are in the first unit stated. Links are read before modules and modules before traffic,
 * so that is the unit of the capacities where they have one. Costs are in the smallest unit stated.
 * A value that states no unit is taken as it stands, with a warning if others do state one.
 */
public final class Units {
  /** The key of {@link Network#meta} for the unit of capacities and traffic. */
  public static final String RATE_KEY = "unit";

  /** The key of {@link Network#meta} for the unit of costs. */
  public static final String MONEY_KEY = "currency";

  private static final MathContext DIGITS = new MathContext(15);

  private final Optional<RateUnit> assumed;
  private final Consumer<String> notes;
  private final Set<String> bareRates = new LinkedHashSet<>();
  private final Set<String> bareCosts = new LinkedHashSet<>();

  /** The sources that name a currency, where the settled costs have none. */
  private final Set<String> loneCurrencies = new LinkedHashSet<>();

  private @Nullable RateUnit rate;
  private String rateOrigin = "";
  private @Nullable MoneyUnit money;
  private String moneyOrigin = "";
  private int fewestDigits = Integer.MAX_VALUE;
  private boolean settled;

  /** For each period that costs are for, the first source of such costs. */
  private final Map<Optional<Period>, Source> periods = new LinkedHashMap<>();

  /** Takes the unit of rates that state none, and where to tell of each conversion once. */
  public Units(Optional<RateUnit> assumed, Consumer<String> notes) {
    this.assumed = assumed;
    this.notes = notes;
  }

  /** A source of values, under a name such as "the traffic in day.csv". */
  public Source source(String name) {
    return new Source(name);
  }

  /** A column or a file, whose values may each have a unit. */
  public final class Source {
    private final String name;
    private final Set<Object> converted = new HashSet<>();
    private Optional<Period> period = Optional.empty();
    private Message confirmation = Message.EMPTY;
    private boolean anyPeriod;

    private Source(String name) {
      this.name = name;
    }

    /** A rate in the problem's unit. A value of 0 still makes its unit known. */
    public double rate(double value, Optional<RateUnit> stated) {
      Optional<RateUnit> known = stated.isPresent() || value == 0 ? stated : assumed;
      if (known.isEmpty()) {
        if (value != 0) {
          bareRates.add(name);
        }
        return value;
      }
      RateUnit unit = known.get();
      if (rate == null) {
        rate = unit;
        rateOrigin = name;
      }
      if (unit.equals(rate) || value == 0) {
        return value;
      }
      if (converted.add(unit)) {
        notes.accept("%s: converted from %s to %s".formatted(name, unit.label(), rate.label()));
      }
      return unit.in(rate, value);
    }

    /** Withdraws the doubt about this source's rates that state no unit. */
    public void confirm() {
      bareRates.remove(name);
    }

    /** Says that its costs recur, and which option lets them be added to others all the same. */
    public void recurs(Period every, Message option) {
      period = Optional.of(every);
      confirmation = option;
    }

    /** Says that its costs may be added to any others. */
    public void confirmPeriod() {
      anyPeriod = true;
    }

    /** Why costs cannot be in a unit, if they cannot. It completes a sentence about one. */
    public Optional<String> clash(MoneyUnit unit) {
      return money == null || money.agreesWith(unit)
          ? Optional.empty()
          : Optional.of(
              "is in %s, but %s is in %s; use one currency"
                  .formatted(unit.currency(), moneyOrigin, money.currency()));
    }

    /**
     * A cost in the first unit stated, which {@link Units#settle} may yet change; after that, in
     * the settled one.
     */
    public double money(double value, Optional<MoneyUnit> stated) {
      if (value != 0 && !anyPeriod && !settled) {
        periods.putIfAbsent(period, this);
      }
      if (stated.isEmpty()) {
        if (value != 0) {
          bareCosts.add(name);
        }
        return value;
      }
      MoneyUnit unit = stated.get();
      if (settled) {
        return inSettledUnit(value, unit);
      }
      if (money == null) {
        money = unit;
        moneyOrigin = name;
      } else if (!money.agreesWith(unit)) {
        throw new InputException(name + " " + clash(unit).orElseThrow());
      } else if (unit.currency().length() > money.currency().length()) {
        money = new MoneyUnit(unit.currency(), money.digits());
        moneyOrigin = name;
      }
      fewestDigits = Math.min(fewestDigits, unit.digits());
      return shifted(value, unit.digits() - money.digits());
    }

    private double inSettledUnit(double value, MoneyUnit unit) {
      if (money == null && unit.digits() > 0) {
        throw new InputException(
            "%s is in %s, but the prices state no unit; name theirs in their header, or write the amounts as the prices are written"
                .formatted(name, unit.label()));
      } else if (money == null) {
        loneCurrencies.add(name + " is in " + unit.label());
        return value;
      } else if (!money.agreesWith(unit)) {
        throw new InputException(name + " " + clash(unit).orElseThrow());
      }
      return shifted(value, unit.digits() - fewestDigits);
    }
  }

  /** The problem's unit of rate, if one has been stated yet. */
  public Optional<RateUnit> rate() {
    return Optional.ofNullable(rate);
  }

  /** The smallest unit of money that has been stated. */
  public Optional<MoneyUnit> money() {
    return Optional.ofNullable(money).map(first -> new MoneyUnit(first.currency(), fewestDigits));
  }

  private static double shifted(double value, int digits) {
    return digits == 0 || !Double.isFinite(value)
        ? value
        : BigDecimal.valueOf(value).scaleByPowerOfTen(digits).round(DIGITS).doubleValue();
  }

  /** Brings a network's costs to the smallest unit stated, once all of them are read. */
  public Network settle(Network network) {
    settled = true;
    if (money == null || money.digits() == fewestDigits) {
      return network;
    }
    int digits = money.digits() - fewestDigits;
    MoneyUnit smallest = new MoneyUnit(money.currency(), fewestDigits);
    notes.accept(
        "%s: converted from %s to %s".formatted(moneyOrigin, money.label(), smallest.label()));
    List<Link> links = network.links().stream().map(link -> shifted(link, digits)).toList();
    return network.toBuilder().links(links).equipment(shifted(network.equipment(), digits)).build();
  }

  private static Equipment shifted(Equipment equipment, int digits) {
    Equipment.Builder copy = Equipment.builder();
    for (LineCard card : equipment.cards()) {
      copy.card(
          new LineCard(card.name(), card.speed(), card.ports(), shifted(card.cost(), digits)));
    }
    equipment
        .freePorts()
        .forEach(
            (node, free) -> free.forEach((speed, count) -> copy.freePorts(node, speed, count)));
    equipment.slots().forEach(copy::slots);
    return copy.build();
  }

  private static Link shifted(Link link, int digits) {
    return link.toBuilder()
        .setupCost(shifted(link.setupCost(), digits))
        .installedCost(shifted(link.installedCost(), digits))
        .routingCost(shifted(link.routingCost(), digits))
        .modules(
            link.modules().stream()
                .map(m -> new CapacityModule(m.capacity(), shifted(m.cost(), digits), m.name()))
                .toList())
        .build();
  }

  /** The entries that a network's {@code meta} needs to state these units, beyond those it has. */
  public Map<String, String> meta(Map<String, String> present) {
    Map<String, String> meta = new LinkedHashMap<>();
    if (rate != null
        && !RateUnit.parseShort(present.getOrDefault(RATE_KEY, "")).equals(Optional.of(rate))) {
      meta.put(RATE_KEY, rate.code());
    }
    if (money != null) {
      MoneyUnit unit = new MoneyUnit(money.currency(), fewestDigits);
      if (!MoneyUnit.parse(present.getOrDefault(MONEY_KEY, "")).equals(Optional.of(unit))) {
        meta.put(MONEY_KEY, unit.label());
      }
    }
    return meta;
  }

  /**
   * The warnings where only some rates or costs state a unit, and where only some costs recur.
   *
   * @param trafficToInstalled all traffic over all installed capacity, which shows a wrong guess
   */
  public List<Message> doubts(DoubleSupplier trafficToInstalled) {
    List<Message> doubts = new ArrayList<>();
    if (rate != null && !bareRates.isEmpty()) {
      doubts.add(
          Message.format(
              "only one side states a unit: %s has %s, and the same is assumed for %s.%s Name the unit in the header, or with %s",
              rateOrigin,
              rate.label(),
              String.join(" and ", bareRates),
              imbalance(trafficToInstalled.getAsDouble()),
              Setting.UNIT));
    }
    if (money != null && !bareCosts.isEmpty()) {
      doubts.add(
          Message.concat(
              "only some costs state a unit: %s has %s, and the same is assumed for %s. Name the unit in each header"
                  .formatted(moneyOrigin, money.label(), String.join(" and ", bareCosts))));
    }
    for (String stated : loneCurrencies) {
      doubts.add(
          Message.concat(
              stated + ", and the same is assumed for the prices. Name the unit in their header"));
    }
    if (periods.size() > 1) {
      doubts.add(periodsDiffer());
    }
    return doubts;
  }

  private Message periodsDiffer() {
    return Message.format(
        "costs for different periods are added as they stand: %s. Bring them to one period, or confirm it with %s",
        periods.values().stream()
            .map(
                source ->
                    source.name
                        + " is "
                        + source.period.map(Period::label).orElse("for no stated period"))
            .collect(Collectors.joining(", and ")),
        Message.together(
            periods.values().stream()
                .map(source -> source.confirmation)
                .filter(option -> !option.equals(Message.EMPTY))
                .toList()));
  }

  private static String imbalance(double ratio) {
    MathContext digits = new MathContext(3);
    if (!(ratio > 0 && Double.isFinite(ratio) && Double.isFinite(1 / ratio))
        || (ratio > 0.01 && ratio < 2)) {
      return "";
    }
    String times =
        Numbers.plain(BigDecimal.valueOf(Math.max(ratio, 1 / ratio)).round(digits).doubleValue());
    return ratio > 1
        ? " Read so, traffic is " + times + " times what is installed."
        : " Read so, what is installed is " + times + " times the traffic.";
  }
}
