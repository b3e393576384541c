package org.metricut.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;
import org.metricut.io.internal.unit.MoneyUnit;
import org.metricut.io.internal.unit.Period;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.io.internal.unit.Step;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.internal.Message;

/**
 * The units of a column of amounts, and the doubts about them.
 *
 * <p>A remark such as "used" is settled by saying which column this is. One that scales the values,
 * such as "per day" or "x100", needs a unit to be named too: an option that was typed to have the
 * column read at all must not hide it.
 *
 * @param position where its header is, which for a matrix is the corner; -1 if it is absent
 * @param header as the table has it
 * @param heading states its own units: those that the user gave, or else the header
 */
record ColumnUnits(
    Table table,
    Column column,
    int position,
    Heading header,
    Heading heading,
    Said said,
    Reading reading) {
  /** How much the user or the format has said of a column. */
  enum Said {
    NOTHING,
    MEANING,
    AS_IS,
    UNIT
  }

  /** In place of a unit, it confirms those of the header. */
  static final String AS_IS = "(as is)";

  /** Remarks that say which values these are, and not what they count. */
  private static final Wording HARMLESS =
      Wording.of(
          "required",
          "optional total sum approx est estimated estimate forecast peak busy hour bh avg average mean max p th"
              + " percentile today now current existing installed actual net list excl incl ex vat each per"
              + " one off time way direction duplex link module fy year q h "
              + Wording.NUMBER);

  private static final Pattern MULTIPLE =
      Pattern.compile(
          "(?i)(?<!\\p{L})(tens|hundreds?|thousands?|tsd|millions?|billions?)(?!\\p{L})");
  private static final Pattern POWER_OF_TEN = Pattern.compile("10+|000+");
  private static final Pattern STEPS_IN_TITLE =
      Pattern.compile("(?i)(\\bx|×|(units|steps|multiples) of) ?\\d|\\bin ['’]?(1,?)?000");
  private static final Set<String> PRICES =
      Set.of("price", "prices", "cost", "costs", Heading.MONEY);

  /** Takes the column as its header describes it, and as any assignment does. */
  static ColumnUnits of(
      Table table,
      Column column,
      int position,
      Heading header,
      Optional<String> meaning,
      Reading reading) {
    String unit =
        meaning
            .filter(text -> text.contains("("))
            .map(text -> text.substring(text.indexOf('(')))
            .orElse("");
    Said said;
    if (unit.isEmpty()) {
      said = meaning.isPresent() ? Said.MEANING : Said.NOTHING;
    } else {
      said = unit.equalsIgnoreCase(AS_IS) ? Said.AS_IS : Said.UNIT;
    }
    return new ColumnUnits(
        table,
        column,
        position,
        header,
        said == Said.UNIT ? Heading.of(unit) : header,
        said,
        reading);
  }

  private boolean isSettled() {
    return said == Said.AS_IS || said == Said.UNIT;
  }

  /** The length that the prices are for. A currency alone leaves the header's in force. */
  Optional<Double> perLength() {
    return heading.perLength().or(header::perLength).filter(any -> mayBePer(Heading.PER_LENGTH));
  }

  /** The rate that the prices are for, as {@link #perLength}. */
  Optional<RateUnit> perRate() {
    return heading.perRate().or(header::perRate).filter(any -> mayBePer(Heading.PER_RATE));
  }

  private boolean mayBePer(String mark) {
    return column.wording().allows(mark);
  }

  /** The rate that the user says each value is a multiple of. */
  Optional<Step> step() {
    return said == Said.UNIT && column.measure() == Measure.RATE
        ? Step.alone(heading.text())
        : Optional.empty();
  }

  /** The first title that states a unit for this column. */
  Optional<Heading> title() {
    return table.titles().stream()
        .filter(
            title ->
                column.measure() == Measure.RATE
                    ? title.words().contains(Heading.RATE)
                    : column.measure() == Measure.MONEY && title.givesCurrency())
        .findFirst();
  }

  /** Tells a source of costs what period they are for. */
  void tellPeriod(Units.Source source) {
    if (isSettled()) {
      source.confirmPeriod();
    } else if (column.measure() == Measure.MONEY) {
      Stream.concat(
              Stream.of(heading), table.titles().stream().filter(title -> title.hasAny(PRICES)))
          .flatMap(text -> Period.in(text).stream())
          .findFirst()
          .ifPresent(period -> source.recurs(period, option(column.name() + " " + AS_IS)));
    }
  }

  /** Warns of what the header says that may be a unit we do not know, or another meaning. */
  void judgeHeader() {
    if (said == Said.UNIT && step().isEmpty()) {
      requireKnownUnit();
    }
    List<String> scales = isSettled() ? List.of() : scales();
    if (!scales.isEmpty()) {
      warn(heading, scales, heading, true);
    } else if (said == Said.NOTHING && !remarks().isEmpty()) {
      warn(heading, remarks(), heading, false);
    }
  }

  /** A unit that the user gave silences every doubt, so all of it must be understood. */
  private void requireKnownUnit() {
    Optional<?> unit =
        switch (column.measure()) {
          case RATE -> heading.rate();
          case MONEY ->
              heading.money().isPresent()
                  ? heading.money()
                  : heading.perLength().isPresent() ? heading.perLength() : heading.perRate();
          default -> heading.length();
        };
    if (unit.isEmpty()
        || !scales().isEmpty()
        || !remarks().isEmpty()
        || heading.remarks(column.measure()).stream().anyMatch(word -> word.matches("\\d+"))) {
      throw Message.format(
              "%s: %s is no unit that %s can have, in %s; use one such as %s, or %s",
              table.name(),
              CellText.quoted(heading.text()),
              column.name(),
              option(column.name() + " " + heading.text()),
              switch (column.measure()) {
                case RATE -> "(Gbps) or (2.5 Gbps)";
                case MONEY -> "(EUR) or (kEUR)";
                default -> "(km) or (miles)";
              },
              AS_IS)
          .refusal();
    }
  }

  /** Warns of a title that scales the values. Call it once a value has no unit of its own. */
  void judgeTitles(Heading stated) {
    for (Heading title : isSettled() ? List.<Heading>of() : table.titles()) {
      List<String> scales =
          column.measure() == Measure.RATE ? rateScales(title) : priceScales(title);
      if (!scales.isEmpty()) {
        warn(title, scales, stated, true);
      }
    }
  }

  /** A title does not say which of a table's prices are per mile or per Gbit/s. */
  private List<String> priceScales(Heading title) {
    List<String> scales = new ArrayList<>();
    if (title.hasAny(PRICES)) {
      title
          .perRate()
          .filter(rate -> mayBePer(Heading.PER_RATE) && !perRate().equals(Optional.of(rate)))
          .ifPresent(rate -> scales.add("per " + rate.label()));
      title
          .perLength()
          .filter(km -> mayBePer(Heading.PER_LENGTH) && !km.equals(perLength().orElse(1.0)))
          .ifPresent(km -> scales.add("per length"));
    }
    return scales;
  }

  private static List<String> rateScales(Heading title) {
    List<String> scales = new ArrayList<>();
    title
        .bytes()
        .filter(unit -> title.text().matches("(?is).*(\\bin |[(\\[])" + unit + "\\b.*"))
        .ifPresent(scales::add);
    Period.in(title).filter(any -> title.mayBeVolume()).map(Period::label).ifPresent(scales::add);
    multiple(title).filter(any -> title.words().contains(Heading.RATE)).ifPresent(scales::add);
    Step.in(title)
        .filter(any -> STEPS_IN_TITLE.matcher(title.text()).find())
        .map(Step::text)
        .ifPresent(scales::add);
    return scales;
  }

  private List<String> remarks() {
    boolean recurs = Period.in(heading).isPresent();
    return heading.remarks(column.measure()).stream()
        .filter(
            word ->
                !HARMLESS.allows(word)
                    && !column.wording().allows(word)
                    && !(recurs && Period.isNamedBy(word)))
        .distinct()
        .toList();
  }

  private List<String> scales() {
    List<String> scales = new ArrayList<>();
    if (column.measure() == Measure.RATE) {
      Step.in(heading).map(Step::text).ifPresent(scales::add);
      multiple(heading).ifPresent(scales::add);
      heading.bytes().ifPresent(scales::add);
      // A monthly peak is a rate, and a monthly volume is not.
      boolean volume =
          heading.mayBeVolume() || (heading.words().contains("volume") && heading.rate().isEmpty());
      (volume ? Period.in(heading) : Period.dividing(heading))
          .map(Period::label)
          .ifPresent(scales::add);
    }
    heading.rivalPerLength().ifPresent(scales::add);
    if (heading.perLength().isPresent() && !mayBePer(Heading.PER_LENGTH)) {
      scales.add("per length");
    }
    heading
        .perRate()
        .filter(any -> !mayBePer(Heading.PER_RATE))
        .ifPresent(rate -> scales.add("per " + rate.label()));
    return scales.isEmpty()
        ? heading.remarks(column.measure()).stream()
            .filter(word -> POWER_OF_TEN.matcher(word).matches())
            .toList()
        : scales;
  }

  private static Optional<String> multiple(Heading text) {
    return MULTIPLE.matcher(text.text()).results().map(MatchResult::group).findFirst();
  }

  private void warn(Heading place, List<String> words, Heading stated, boolean scales) {
    Message remedy;
    if (table.heading(position).isEmpty()) {
      remedy = Message.concat("Write their unit in the matrix's corner");
    } else {
      remedy =
          Message.format(
              "If that is right, confirm it with %s%s%s",
              option(scales ? column.name() + " " + AS_IS : column.name()),
              Step.in(place)
                  .filter(any -> column.measure() == Measure.RATE)
                  .map(
                      step ->
                          Message.format(
                              "; if they count steps, use %s", option(step.after(column.name()))))
                  .orElse(Message.EMPTY),
              place
                  .perRate()
                  .filter(any -> mayBePer(Heading.PER_RATE) && perRate().isEmpty())
                  .map(
                      rate ->
                          Message.format(
                              "; if they are per rate, use %s",
                              option(column.name() + " (per " + rate.label() + ")")))
                  .orElse(Message.EMPTY));
    }
    reading.warn(
        Message.format(
            "%s: in %s, '%s' is not understood, so the values are read as %s. %s",
            table.name(),
            CellText.quoted(place.text()),
            String.join(" ", words),
            (switch (column.measure()) {
                  case RATE -> stated.rate().map(RateUnit::label);
                  case MONEY -> stated.money().map(MoneyUnit::label);
                  default -> stated.length().map(unit -> unit.name().toLowerCase(Locale.ROOT));
                })
                .orElse("they stand"),
            remedy));
  }

  private Message option(String meaning) {
    return reading.columns().typed(table.heading(position), meaning);
  }
}
