package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.DesignResult;
import org.metricut.report.internal.result.LinkResult;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.MetricChange;
import org.metricut.solver.SolveResult;
import org.metricut.solver.TuneResult;

/**
 * What tuned metrics save, and which ones an operator must set. The summary and the report both
 * show it.
 *
 * @param costs three ways to route, with what each costs in words; empty if nothing is bought
 */
public record TunedMetrics(Map<String, String> costs, List<Row> rows) {
  /** That of a run that could change no metric. */
  public static final TunedMetrics NONE = new TunedMetrics(Map.of(), List.of());

  private static final double WIDE_GAP = 0.01;

  /**
   * A metric to set: on a link in service, or on a new one for which the input suggests another.
   */
  public record Row(Link link, LinkMetric before, LinkMetric after, boolean isNew) {}

  /** That of a solve that could change metrics. */
  public static TunedMetrics of(PosedProblem posed, SolveResult result, DesignResult design) {
    UnitLabels units = posed.units();
    Function<OptionalDouble, String> words =
        cost -> cost.isPresent() ? units.cost(cost.getAsDouble()) : "none found";
    Map<String, String> costs = new LinkedHashMap<>();
    costs.put("With today's metrics", words.apply(result.costWithGivenMetrics()));
    costs.put("With tuned metrics", words.apply(result.cost()));
    costs.put("With free traffic engineering", free(result, units));
    List<Row> rows = new ArrayList<>(rows(design, result.metricChanges()));
    for (LinkResult link : design.links()) {
      LinkMetric given = design.problem().metrics().get(link.link().id());
      if (link.link().installedCapacity() == 0 && link.capacity() > 0 && given != null) {
        link.metric()
            .filter(
                own -> design.isTwoWay() ? !own.equals(given) : own.forward() != given.forward())
            .ifPresent(own -> rows.add(new Row(link.link(), given, own, true)));
      }
    }
    return new TunedMetrics(costs, rows);
  }

  /** The search for it is short, so the bound says how much cheaper it might be. */
  private static String free(SolveResult result, UnitLabels units) {
    double bound = result.lowerBoundWithFreeRouting().orElse(0);
    if (result.costWithFreeRouting().isEmpty()) {
      return "not known";
    }
    double cost = result.costWithFreeRouting().getAsDouble();
    return (bound < cost * (1 - WIDE_GAP)
            ? "between " + Figures.amount(Figures.bound(bound, cost)) + " and "
            : "")
        + units.cost(cost);
  }

  /** That of {@code tune}. */
  public static TunedMetrics of(TuneResult result, DesignResult design) {
    return new TunedMetrics(Map.of(), rows(design, result.metricChanges()));
  }

  private static List<Row> rows(DesignResult design, List<MetricChange> changes) {
    Network network = design.problem().network();
    return changes.stream()
        .map(
            change ->
                new Row(
                    network.links().get(network.linkIndex(change.link())),
                    change.before(),
                    change.after(),
                    false))
        .toList();
  }

  /** Says how many metrics there are to set. */
  public String title() {
    long fresh = rows.stream().filter(Row::isNew).count();
    long changed = rows.size() - fresh;
    String inService =
        changed == 0
            ? "Keep today's metrics"
            : "Change the metric of " + Figures.count(changed, "link");
    return inService + (fresh == 0 ? "" : ", and set that of " + Figures.count(fresh, "new link"));
  }
}
