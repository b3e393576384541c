package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.InputException;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.ComparedPlan.Item;
import org.metricut.report.internal.result.ComparedPlan.Line;
import org.metricut.report.internal.result.StoredResult.Outcome;
import org.metricut.report.internal.result.StoredResult.StoredLink;
import org.metricut.verify.Verifier;

/**
 * Stored plans side by side.
 *
 * @param plans all that were given
 * @param designs those that have a design. The others are held against the first of these
 * @param periods of all designs; one empty name if they have none
 * @param rows each order line of any design, by period and then in the order of the links
 */
public record PlanComparison(
    List<ComparedPlan> plans,
    List<ComparedPlan> designs,
    UnitLabels units,
    List<String> periods,
    List<Row> rows,
    List<String> warnings) {

  /**
   * An order line in all designs.
   *
   * @param item as in the first design that has it
   * @param counts by design
   */
  public record Row(Line line, StoredLink link, Item item, List<Double> counts) {
    /** Counts under linear capacities are exact only to the verifier's tolerance. */
    public boolean differsIn(int design) {
      double before = counts.get(0);
      double after = counts.get(design);
      return Math.abs(before - after)
          > Verifier.DEFAULT_TOLERANCE * Math.min(1, Math.max(before, after));
    }

    public boolean differs() {
      return IntStream.range(1, counts.size()).anyMatch(this::differsIn);
    }

    /** What every design buys. One design alone shares nothing. */
    public double shared() {
      return counts.size() < 2 ? 0 : Collections.min(counts);
    }
  }

  /** Takes the results by name, and refuses those that cannot be compared. */
  public static PlanComparison of(Map<String, StoredResult> results, List<String> leftOut) {
    if (results.size() < 2) {
      throw new InputException(
          Stream.concat(Stream.of("a comparison needs at least two results"), leftOut.stream())
              .collect(Collectors.joining("; ")));
    }
    Set<String> warnings = new LinkedHashSet<>(leftOut);
    CommonTerms terms =
        new CommonTerms(
            results.values().stream().filter(StoredResult::hasDesign).toList(), warnings::add);
    List<ComparedPlan> plans =
        results.entrySet().stream()
            .map(named -> terms.place(named.getKey(), named.getValue()))
            .toList();
    List<ComparedPlan> designs = plans.stream().filter(plan -> plan.result().hasDesign()).toList();
    designs.stream()
        .skip(1)
        .forEach(plan -> SameNetwork.require(designs.get(0), plan, warnings::add));
    List<String> periods = periods(designs);
    plans.forEach(plan -> doubt(plan, periods, warnings::add));
    if (periods.size() > 1
        && designs.stream()
                .filter(plan -> plan.periods().size() > 1)
                .map(plan -> plan.result().discount())
                .distinct()
                .count()
            > 1) {
      warnings.add(
          "the costs are discounted at different rates, so only the spend by period compares");
    }
    warnings.addAll(ownWarnings(plans));
    return new PlanComparison(
        plans, designs, terms.units, periods, rows(designs, periods), List.copyOf(warnings));
  }

  /** Years are sorted, since a later plan may start earlier. */
  private static List<String> periods(List<ComparedPlan> designs) {
    List<String> names =
        designs.stream().flatMap(plan -> plan.periods().stream()).distinct().toList();
    return names.stream().allMatch(name -> name.matches("\\d{1,9}"))
        ? names.stream().sorted(Comparator.comparingInt(Integer::parseInt)).toList()
        : names;
  }

  private static void doubt(ComparedPlan plan, List<String> periods, Consumer<String> warnings) {
    Outcome outcome = plan.result().outcome();
    List<String> lacking = periods.stream().filter(name -> !plan.periods().contains(name)).toList();
    if (!plan.result().hasDesign()) {
      warnings.accept(
          "%s is left out, since %s. What the others share may not suit it"
              .formatted(plan.name(), outcome.words));
    } else if (!lacking.isEmpty()) {
      warnings.accept(
          "%s does not plan period %s. It counts as buying nothing then, and its cost is for fewer periods"
              .formatted(plan.name(), String.join(", ", lacking)));
    }
    if (outcome == Outcome.DOES_NOT_FIT || outcome == Outcome.UNDECIDED) {
      warnings.accept("in %s, %s".formatted(plan.name(), outcome.words));
    }
  }

  /** The results' own, each once. */
  private static List<String> ownWarnings(List<ComparedPlan> plans) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    for (ComparedPlan plan : plans) {
      plan.result()
          .warnings()
          .forEach(
              text -> given.computeIfAbsent(text, first -> new ArrayList<>()).add(plan.name()));
    }
    return given.entrySet().stream()
        .map(
            warning ->
                "in %s: %s"
                    .formatted(
                        warning.getValue().size() == plans.size()
                            ? "every plan"
                            : String.join(", ", warning.getValue()),
                        warning.getKey()))
        .toList();
  }

  private static List<Row> rows(List<ComparedPlan> designs, List<String> periods) {
    Map<String, StoredLink> links = new HashMap<>();
    Map<String, Integer> positions = new HashMap<>();
    for (ComparedPlan plan : designs) {
      plan.result().links().forEach(links::putIfAbsent);
      plan.result().links().keySet().forEach(id -> positions.putIfAbsent(id, positions.size()));
    }
    Map<Line, Item> lines =
        new TreeMap<>(
            Comparator.comparingInt((Line line) -> periods.indexOf(line.period()))
                .thenComparingInt(line -> positions.getOrDefault(line.link(), 0))
                .thenComparing(Line::module, Comparator.reverseOrder()));
    List<Map<Line, Item>> orders = designs.stream().map(ComparedPlan::orders).toList();
    orders.forEach(own -> own.forEach(lines::putIfAbsent));
    Item none = new Item("", 0, 0);
    List<Row> rows = new ArrayList<>();
    lines.forEach(
        (line, item) ->
            rows.add(
                new Row(
                    line,
                    Objects.requireNonNull(links.get(line.link())),
                    item,
                    orders.stream().map(own -> own.getOrDefault(line, none).count()).toList())));
    return rows;
  }

  /** The order lines in which a design, counted from 0, differs from the first. */
  public List<Row> changes(int design) {
    return rows.stream().filter(row -> row.differsIn(design)).toList();
  }

  /** The order lines of which every design buys some. */
  public List<Row> shared() {
    return rows.stream().filter(row -> row.shared() > 0).toList();
  }

  /** That of the shared modules at the first design's prices, not discounted. */
  public double sharedCost() {
    return rows.stream().mapToDouble(row -> row.shared() * row.item().unitCost()).sum();
  }
}
