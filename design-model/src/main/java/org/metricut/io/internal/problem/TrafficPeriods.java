package org.metricut.io.internal.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.table.CellText;
import org.metricut.io.internal.table.Column;
import org.metricut.io.internal.table.Table;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;

/** Collects the periods that a problem's traffic names, over all its files, and orders them. */
public final class TrafficPeriods {
  /** The name of the matrix of a set of tables that gives it none. */
  static final String BASE = "base";

  /** Terms of contracts, billing cycles and times of day, none of which follows another. */
  private static final Pattern OTHER_SENSE =
      Pattern.compile(
          "(?iu)(hour|dai|week|month|quarter|year|half.?year|(semi|bi)?.?annual)ly|(semi|bi)?.?annual"
              + "|(per )?(hour|day|week|month|quarter|year|annum)|one.?(off|time)|once|recurring"
              + "|\\d+ ?-?(min|minute|h|hr|hour|d|day|wk|week|m|mo|mth|month|y|yr|year)s?"
              + "|(off.?)?peak( hours?)?|busy.?hour|bh|(day|night).?(time)?|morning|afternoon|evening"
              + "|week(day|end)s?|\\d\\d?:\\d\\d(:\\d\\d)?( ?[-–] ?\\d\\d?:\\d\\d)?"
              + "|monatlich|jährlich|mensuel|annuel|mensual|anual");

  static final Column COLUMN =
      Column.text("period", "")
          .worded("period", "planning plan")
          .fitting(content -> !content.most(text -> OTHER_SENSE.matcher(text).matches()));

  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,18}([.,]\\d{1,18})?");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  private final Reading reading;

  /** Where each period is first named, in that order. */
  private final Map<String, String> places = new LinkedHashMap<>();

  private final Map<String, String> spellings = new HashMap<>();
  private @Nullable String placeWithout;
  private String header = "";
  private boolean confirmed = true;
  private boolean inGivenOrder;

  TrafficPeriods(Reading reading) {
    this.reading = reading;
  }

  /** The period of the table's current row, or {@link GivenMatrix#NO_PERIOD}. */
  String read(Table table) {
    int column = table.position(COLUMN);
    if (table.isNothing(column)) {
      if (placeWithout == null) {
        without(column < 0 ? table.place() : table.place(table.line(), column));
      }
      return GivenMatrix.NO_PERIOD;
    }
    String cell = table.name(column);
    String name = places.containsKey(cell) ? cell : withoutFormat(cell);
    if (!places.containsKey(name)) {
      header = table.heading(column);
      confirmed &= table.columns().isAssigned(COLUMN);
      add(name, table.place(table.line(), column));
    }
    return name;
  }

  /** Records a period that a cell, a header or a sheet names. */
  void add(String name, String place) {
    if (places.putIfAbsent(name, place) != null) {
      return;
    }
    String alike = spellings.putIfAbsent(spelling(name), name);
    if (alike != null) {
      throw new InputException(
          "%s: %s is almost the period %s; spell them alike, or further apart"
              .formatted(place, CellText.quoted(name), CellText.quoted(alike)));
    }
    if (places.size() > Limits.PERIODS.most()) {
      throw refusal(place, Limits.PERIODS.refusal(places.size()));
    }
    requireAllOrNone();
  }

  /** Takes the periods in the order of their columns, since not all headers tell their time. */
  void keepOrder(List<String> headers, String place) {
    inGivenOrder = true;
    List<String> named =
        headers.stream()
            .flatMap(text -> PeriodName.in(text).stream())
            .map(PeriodName::period)
            .toList();
    if (!named.equals(inOrder(named))) {
      reading.warn(
          "%s: the periods are planned in the order of their columns, %s. If that is wrong, move the columns"
              .formatted(place, Reading.some(headers)));
    }
  }

  /** The periods of headers or sheets, in the order of time. */
  static List<String> inOrder(Collection<String> names) {
    return names.stream()
        .sorted(Comparator.comparing(TrafficPeriods::yearFirst, Arrays::compare))
        .toList();
  }

  /** A data frame writes 2027.0 for 2027, and a spreadsheet may write 2,027. */
  static String withoutFormat(String cell) {
    return cell.replaceFirst("^2[ ,.'’](0\\d\\d)", "2$1").replaceFirst("^(\\d+)[.,]0{1,2}$", "$1");
  }

  private static String spelling(String name) {
    return NUMBER.matcher(name).matches()
        ? number(name).stripTrailingZeros().toPlainString()
        : name.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", "");
  }

  private static BigDecimal number(String name) {
    return new BigDecimal(name.replace(',', '.'));
  }

  /** Records that some traffic has no period. */
  public void without(String place) {
    if (placeWithout == null) {
      placeWithout = place;
      requireAllOrNone();
    }
  }

  private void requireAllOrNone() {
    if (placeWithout != null && !places.isEmpty()) {
      throw refusal(
          placeWithout,
          "this traffic has no period, but that in %s has; name a period in every row of every file, or in none"
              .formatted(firstPlace().orElseThrow()));
    }
  }

  private InputException refusal(String place, String fault) {
    return header.isEmpty()
        ? new InputException(place + ": " + fault)
        : Message.format(
                "%s: %s. If these are no periods of a plan, use %s",
                place, fault, reading.columns().typed(header, ReadOptions.IGNORE))
            .refusal();
  }

  /** The cell that first names a period, if any does. */
  public Optional<String> firstPlace() {
    return places.values().stream().findFirst();
  }

  /** The periods in order, each with its part of the matrices. Empty if none was named. */
  public List<PlanningPeriod> of(List<GivenMatrix> matrices) {
    List<String> names = new ArrayList<>(places.keySet());
    boolean numbers = names.stream().allMatch(name -> NUMBER.matcher(name).matches());
    if (numbers) {
      names.sort(Comparator.comparing(TrafficPeriods::number));
    } else if (header.isEmpty() && !inGivenOrder) {
      names = inOrder(names);
    }
    List<PlanningPeriod> periods = names.stream().map(name -> period(name, matrices)).toList();
    if (!periods.isEmpty()) {
      reading.note(
          firstPlace().orElseThrow() + ": the traffic has the periods " + Reading.some(names));
    }
    if (periods.size() > 1 && !confirmed) {
      if (!numbers && runsBackwards(names)) {
        doubt(
            "the periods are planned in the order of their first rows, %s. If that is wrong, sort the rows"
                .formatted(Reading.some(names)));
      }
      if (shareNoPair(periods)) {
        doubt(
            Message.format(
                "no two periods have traffic between the same nodes, but each period's rows are read as all of its traffic. If traffic stays, repeat it in later periods; if these are no periods of a plan, use %s",
                reading.columns().typed(header, ReadOptions.IGNORE)));
      }
    }
    return periods;
  }

  private static PlanningPeriod period(String name, List<GivenMatrix> matrices) {
    return new PlanningPeriod(
        name,
        matrices.stream()
            .filter(matrix -> matrix.byPeriod().containsKey(name))
            .map(
                matrix ->
                    new TrafficMatrix(
                        matrix.name().isEmpty() ? BASE : matrix.name(),
                        matrix.byPeriod().getOrDefault(name, List.of())))
            .toList());
  }

  private void doubt(Object sentence) {
    reading.warn(
        Message.format(
            "%s: %s; else confirm it with %s",
            firstPlace().orElseThrow(), sentence, reading.columns().typed(header, COLUMN.name())));
  }

  /** Whether names such as FY28 and FY27, or Q1 2028 and Q4 2027, come out of order. */
  private static boolean runsBackwards(List<String> names) {
    return IntStream.range(1, names.size())
        .anyMatch(
            i ->
                names.get(i).replaceAll("\\d+", "").equals(names.get(i - 1).replaceAll("\\d+", ""))
                    && Arrays.compare(yearFirst(names.get(i)), yearFirst(names.get(i - 1))) < 0);
  }

  /** A name's numbers, with a year first. Before a year, day and month cannot be told apart. */
  private static int[] yearFirst(String name) {
    int[] numbers =
        DIGITS.matcher(name).results().mapToInt(run -> Integer.parseInt(run.group())).toArray();
    int last = numbers.length == 0 ? 0 : numbers[numbers.length - 1];
    return last < 1000 ? numbers : new int[] {last, numbers.length == 2 ? numbers[0] : 0};
  }

  /** So it is where the column says when a demand starts, or for how long it is ordered. */
  private static boolean shareNoPair(List<PlanningPeriod> periods) {
    Map<List<String>, String> firstPeriods = new HashMap<>();
    for (PlanningPeriod period : periods) {
      for (TrafficMatrix matrix : period.matrices()) {
        for (Demand demand : matrix.demands()) {
          String first =
              firstPeriods.putIfAbsent(List.of(demand.source(), demand.target()), period.name());
          if (first != null && !first.equals(period.name())) {
            return false;
          }
        }
      }
    }
    return Set.copyOf(firstPeriods.values()).size() > 1;
  }
}
