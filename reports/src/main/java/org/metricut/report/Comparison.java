package org.metricut.report;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.metricut.report.internal.ComparisonReport;
import org.metricut.report.internal.result.ComparedPlan;
import org.metricut.report.internal.result.PlanComparison.Row;

/**
 * Plans for one network, side by side. Immutable.
 *
 * <pre>{@code
 * Comparison forecasts = Comparison.of(List.of(low, middle, high));
 * forecasts.shared().forEach((line, count) -> order(line.link(), line.module(), count));
 * forecasts.report().write(Report.Format.HTML, Path.of("forecasts.html"));
 * }</pre>
 *
 * <p>Capacities and costs are in the units of the first plan that states any. Periods are matched
 * by name.
 */
public final class Comparison {
  private final ComparisonReport report;

  /**
   * One of the results. Programs do not implement this or the next, since both may gain methods.
   */
  public interface Plan {
    /** Its file's name, with as many of its folders as make that unique. */
    String name();

    /** Whether it has a design. Only those that do have changes, and count for what is shared. */
    boolean hasDesign();

    /** Its discounted cost; empty without a design, and for a check by an earlier release. */
    OptionalDouble cost();

    /**
     * What it spends in each period, not discounted, as far as it tells. Without periods, the one
     * key is empty.
     */
    Map<String, Double> spend();

    /** The number of modules on each of its order lines. */
    Map<OrderLine, Double> orders();

    /** The lines on which it buys more or less than the first plan with a design. */
    List<OrderLine> changes();
  }

  /**
   * The modules of one capacity that one link gets in one period. Equal lines are equal objects.
   */
  public interface OrderLine {
    /** The link's id. */
    String link();

    /** The period's name; empty if the plans have none. */
    String period();

    /** The module's capacity. */
    double module();
  }

  record Line(String link, String period, double module) implements OrderLine {}

  private record Listed(
      String name,
      boolean hasDesign,
      OptionalDouble cost,
      Map<String, Double> spend,
      Map<OrderLine, Double> orders,
      List<OrderLine> changes)
      implements Plan {}

  private Comparison(ComparisonReport report) {
    this.report = report;
  }

  /**
   * Reads the JSON results of solves or checks, by this release or an earlier one. A folder, such
   * as a batch's, stands for the results in it.
   *
   * @throws org.metricut.model.InputException if there are fewer than two, if one cannot be read,
   *     or if their networks or currencies differ
   */
  public static Comparison of(List<Path> results) {
    return new Comparison(ComparisonReport.of(results));
  }

  /** The plans, in the order given. */
  public List<Plan> plans() {
    return report.comparison().plans().stream().map(this::listed).toList();
  }

  /**
   * What every plan with a design buys: the least count of each line. Empty unless two have one.
   */
  public Map<OrderLine, Double> shared() {
    return counts(Row::shared);
  }

  /** What makes the plans less alike than they seem, and their own warnings. */
  public List<String> warnings() {
    return report.comparison().warnings();
  }

  /** The report, to write in any format. */
  public Report report() {
    return new Report(report);
  }

  private Plan listed(ComparedPlan plan) {
    int design = report.comparison().designs().indexOf(plan);
    return new Listed(
        plan.name(),
        design >= 0,
        plan.cost(),
        Collections.unmodifiableMap(plan.spend()),
        design < 0 ? Map.of() : counts(row -> row.counts().get(design)),
        design < 0
            ? List.of()
            : report.comparison().changes(design).stream().map(Comparison::line).toList());
  }

  private Map<OrderLine, Double> counts(ToDoubleFunction<Row> count) {
    Map<OrderLine, Double> counts = new LinkedHashMap<>();
    report.comparison().rows().stream()
        .filter(row -> count.applyAsDouble(row) > 0)
        .forEach(row -> counts.put(line(row), count.applyAsDouble(row)));
    return Collections.unmodifiableMap(counts);
  }

  private static OrderLine line(Row row) {
    return new Line(row.line().link(), row.line().period(), row.line().module());
  }
}
