package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.result.ComparedPlan;
import org.metricut.report.internal.result.PlanComparison;

/** A comparison in plain words. */
public final class ComparisonWords {
  /** Settings that say how a run was started, and nothing of what it was asked. */
  private static final Set<String> INCIDENTAL = Set.of("threads", "options", "strict", "readAll");

  private ComparisonWords() {}

  public static Conclusion of(PlanComparison comparison) {
    List<ComparedPlan> designs = comparison.designs();
    if (designs.size() < 2) {
      String who = designs.isEmpty() ? "No result" : "Only " + designs.get(0).name();
      return new Conclusion(
          false, who + " has a design, so there is nothing to compare", List.of());
    }
    boolean shares = !comparison.shared().isEmpty();
    long differing = comparison.rows().stream().filter(PlanComparison.Row::differs).count();
    String price = comparison.units().cost(comparison.sharedCost());
    String common = shares ? "modules for " + price + " in common" : "no order in common";
    String headline =
        "The %s plans%s %shave %s"
            .formatted(
                designs.size(),
                designs.size() < comparison.plans().size() ? " with a design" : "",
                costs(comparison).map(words -> words + ", and ").orElse(""),
                differing == 0 ? "the same order lines" : common);
    List<String> sentences = new ArrayList<>();
    if (shares && differing > 0) {
      sentences.add("Those can be ordered whichever of the plans is chosen.");
      sentences.add("Their price is not discounted, and leaves out any line cards and link setup.");
    }
    if (differing > 0) {
      sentences.add(
          "The plans differ on %s of their %s."
              .formatted(
                  Figures.amount((double) differing),
                  Figures.count(comparison.rows().size(), "order line")));
    }
    return new Conclusion(true, headline, sentences);
  }

  private static Optional<String> costs(PlanComparison comparison) {
    DoubleSummaryStatistics costs =
        comparison.designs().stream()
            .flatMapToDouble(plan -> plan.cost().stream())
            .summaryStatistics();
    if (costs.getCount() < comparison.designs().size()) {
      return Optional.empty();
    }
    String least = Figures.amount(costs.getMin());
    String most = comparison.units().cost(costs.getMax());
    return Optional.of(
        least.equals(Figures.amount(costs.getMax()))
            ? "each cost " + most
            : "cost from " + least + " to " + most);
  }

  /** By plan, the settings that are not the same in all results that record them. */
  public static Map<String, String> settings(PlanComparison comparison) {
    Map<String, Set<String>> values = new HashMap<>();
    for (ComparedPlan plan : comparison.plans()) {
      plan.result()
          .settings()
          .forEach(
              (key, value) -> values.computeIfAbsent(key, first -> new HashSet<>()).add(value));
    }
    values
        .entrySet()
        .removeIf(
            setting -> setting.getValue().size() < 2 || INCIDENTAL.contains(setting.getKey()));
    Map<String, String> byPlan = new LinkedHashMap<>();
    for (ComparedPlan plan : comparison.plans()) {
      plan.result().settings().entrySet().stream()
          .filter(setting -> values.containsKey(setting.getKey()))
          .map(
              setting ->
                  setting.getKey().replaceAll("\\p{Lu}", " $0").toLowerCase(Locale.ROOT)
                      + ": "
                      + (setting.getValue().isEmpty() ? "none" : setting.getValue()))
          .forEach(
              words -> byPlan.merge(plan.name(), words, (before, next) -> before + "; " + next));
    }
    return byPlan;
  }

  /** How to read the tables, by topic. */
  public static Map<String, String> notes(PlanComparison comparison) {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("Lines", "an order line is the number of one module that a link gets in one period");
    comparison.designs().stream()
        .findFirst()
        .ifPresent(first -> notes.put("First", "costs and lines are held against " + first.name()));
    if (comparison.designs().stream()
        .anyMatch(plan -> plan.periods().size() > 1 && plan.result().discount() > 0)) {
      notes.put("Discount", "costs are discounted, but each period's spend and the prices are not");
    }
    if (comparison.designs().stream()
        .anyMatch(plan -> plan.cost().isEmpty() || plan.toSpend().isEmpty())) {
      notes.put("Blanks", "a design lacks the figures that its release did not store");
    }
    return notes;
  }
}
