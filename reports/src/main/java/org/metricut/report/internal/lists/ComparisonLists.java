package org.metricut.report.internal.lists;

import static org.metricut.report.internal.lists.Listing.NOTHING;
import static org.metricut.report.internal.lists.Listing.NO_PERIOD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.lists.Listing.Kind;
import org.metricut.report.internal.result.ComparedPlan;
import org.metricut.report.internal.result.PlanComparison;
import org.metricut.report.internal.result.PlanComparison.Row;
import org.metricut.report.internal.result.StoredResult;
import org.metricut.solver.SolverSettings;
import org.metricut.verify.Verifier;

/** The tables of a comparison. */
public final class ComparisonLists {
  private ComparisonLists() {}

  /** A row for each plan. A column that would only repeat another is left out. */
  public static Listing plans(PlanComparison comparison) {
    List<ComparedPlan> designs = comparison.designs();
    List<String> periods = comparison.periods().stream().filter(name -> !name.isEmpty()).toList();
    String money = comparison.units().money();
    Listing list =
        new Listing("Plans")
            .column("Plan", Kind.TEXT)
            .column("Result", Kind.TEXT)
            .money(money, "Cost", "Over the first", "To spend", "Modules and cards");
    periods.forEach(
        period ->
            list.money(money, "Spend in " + (period.matches("\\d\\d?") ? "period " : "") + period));
    list.amounts("", "Lines changed");
    boolean sunk =
        designs.stream()
            .anyMatch(
                plan ->
                    plan.toSpend().isPresent()
                        && !Figures.amount(plan.toSpend().getAsDouble())
                            .equals(Figures.amount(plan.cost().orElse(0))));
    boolean unpriced = designs.stream().anyMatch(plan -> plan.cost().isEmpty());
    for (ComparedPlan plan : comparison.plans()) {
      int design = designs.indexOf(plan);
      OptionalDouble first = design > 0 ? designs.get(0).cost() : OptionalDouble.empty();
      List<Object> cells =
          new ArrayList<>(List.of(plan.name(), verdict(plan.result()), cell(plan.cost())));
      cells.add(
          first.isPresent()
              ? cell(plan.cost().stream().map(cost -> excess(cost, first.getAsDouble())).findAny())
              : NOTHING);
      cells.add(sunk ? cell(plan.toSpend()) : NOTHING);
      cells.add(unpriced && design >= 0 ? plan.equipmentCost() : NOTHING);
      Map<String, Object> spend = new HashMap<>(plan.spend());
      periods.forEach(period -> cells.add(spend.getOrDefault(period, NOTHING)));
      cells.add(design > 0 ? comparison.changes(design).size() : NOTHING);
      list.row(NO_PERIOD, cells.toArray());
    }
    return list.compact();
  }

  private static String verdict(StoredResult result) {
    // The status is OPTIMAL also under a wide gap, and for a kept plan that costs more.
    boolean open =
        result.outcome() == StoredResult.Outcome.FEASIBLE
            || result.gap().orElse(0) > SolverSettings.DEFAULT.gap();
    return open && result.gap().isPresent()
        ? "at most " + Figures.gap(result.gap().getAsDouble()) + " could be saved"
        : result.outcome().words;
  }

  /** Costs within the verifier's tolerance are equal. */
  private static double excess(double cost, double first) {
    return Math.abs(cost - first) <= Verifier.DEFAULT_TOLERANCE * first ? 0 : cost - first;
  }

  private static Object cell(OptionalDouble amount) {
    return amount.isPresent() ? amount.getAsDouble() : NOTHING;
  }

  /** The lines that differ, with a column for each design. */
  public static Listing differences(PlanComparison comparison) {
    return differences(comparison, 1, comparison.designs().size());
  }

  /** The same for the first design and those from one position up to another, which is left out. */
  public static Listing differences(PlanComparison comparison, int from, int to) {
    List<Integer> shown = IntStream.range(0, to).filter(d -> d == 0 || d >= from).boxed().toList();
    Listing list = lineColumns("Order lines that differ", comparison);
    shown.forEach(d -> list.amounts("", comparison.designs().get(d).name()));
    for (Row row : comparison.rows()) {
      if (shown.stream().anyMatch(row::differsIn)) {
        List<Object> cells = lineCells(row, comparison);
        shown.forEach(d -> cells.add(row.counts().get(d)));
        list.row(NO_PERIOD, cells.toArray());
      }
    }
    return list;
  }

  /** What all designs buy. */
  public static Listing shared(PlanComparison comparison) {
    Listing list =
        lineColumns("Order lines in all plans", comparison)
            .amounts("", "Count")
            .money(comparison.units().money(), "Unit price", "Cost");
    for (Row row : comparison.shared()) {
      List<Object> cells = lineCells(row, comparison);
      cells.addAll(
          List.of(row.shared(), row.item().unitCost(), row.shared() * row.item().unitCost()));
      list.row(NO_PERIOD, cells.toArray());
    }
    if (!list.rows().isEmpty()) {
      List<Object> cells = new ArrayList<>(List.of("Total"));
      cells.addAll(Collections.nCopies(list.columns().size() - 2, NOTHING));
      cells.add(comparison.sharedCost());
      list.total(cells.toArray());
    }
    return list;
  }

  private static Listing lineColumns(String title, PlanComparison comparison) {
    Listing list = new Listing(title);
    if (!comparison.periods().contains("")) {
      list.column("Period", Kind.TEXT);
    }
    Stream.of("Link", "From", "To", "Module").forEach(name -> list.column(name, Kind.TEXT));
    return list;
  }

  private static List<Object> lineCells(Row row, PlanComparison comparison) {
    String name = row.item().name();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                row.line().link(),
                row.link().source(),
                row.link().target(),
                name.isEmpty() ? comparison.units().traffic(row.line().module()) : name));
    if (!comparison.periods().contains("")) {
      cells.add(0, row.line().period());
    }
    return cells;
  }
}
