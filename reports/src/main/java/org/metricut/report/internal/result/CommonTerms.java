package org.metricut.report.internal.result;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.io.internal.unit.MoneyUnit;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.model.InputException;
import org.metricut.report.internal.format.UnitLabels;

/** The units and periods in which results are compared: those of the first that states any. */
final class CommonTerms {
  final UnitLabels units;
  private final List<String> periods;
  private final Consumer<String> warnings;

  /** Takes the results that have a design. */
  CommonTerms(Collection<StoredResult> results, Consumer<String> warnings) {
    this.warnings = warnings;
    units = new UnitLabels(first(results, UnitLabels::rate), first(results, UnitLabels::money));
    List<List<String>> named =
        results.stream().map(CommonTerms::periods).filter(names -> !names.contains("")).toList();
    periods =
        Stream.concat(named.stream().filter(names -> !areCounted(names)), named.stream())
            .findFirst()
            .orElse(List.of(""));
  }

  private static String first(Collection<StoredResult> results, Function<UnitLabels, String> unit) {
    return results.stream()
        .map(StoredResult::units)
        .map(unit)
        .filter(label -> !label.isEmpty())
        .findFirst()
        .orElse("");
  }

  ComparedPlan place(String name, StoredResult result) {
    if (!result.hasDesign()) {
      return new ComparedPlan(name, result, 1, 1, List.of());
    }
    return new ComparedPlan(
        name,
        result,
        factor(name, "capacities", result.units().rate(), units.rate(), CommonTerms::rateFactor),
        factor(name, "costs", result.units().money(), units.money(), CommonTerms::moneyFactor),
        matched(name, periods(result)));
  }

  private double factor(
      String name,
      String what,
      String own,
      String common,
      BiFunction<String, String, Optional<Double>> conversion) {
    if (own.equals(common)) {
      return 1;
    } else if (own.isEmpty()) {
      warnings.accept(
          "%s states no unit for its %s, so %s is assumed".formatted(name, what, common));
      return 1;
    }
    return conversion
        .apply(own, common)
        .orElseThrow(
            () ->
                new InputException(
                    "the %s of %s are in %s, which cannot be converted to the others' %s"
                        .formatted(what, name, own, common)));
  }

  private static Optional<Double> rateFactor(String own, String common) {
    return RateUnit.parseShort(own)
        .flatMap(from -> RateUnit.parseShort(common).map(to -> from.in(to, 1)));
  }

  private static Optional<Double> moneyFactor(String own, String common) {
    return MoneyUnit.parse(own)
        .flatMap(
            from ->
                MoneyUnit.parse(common)
                    .filter(from::agreesWith)
                    .map(to -> Math.pow(10, from.digits() - to.digits())));
  }

  /** Periods match by name. Those that are only counted, or absent, match in order. */
  private List<String> matched(String name, List<String> own) {
    if (!areCounted(own) || !Collections.disjoint(own, periods)) {
      return own;
    }
    List<String> matched =
        IntStream.range(0, own.size())
            .mapToObj(p -> (p < periods.size() ? periods : own).get(p))
            .toList();
    warnings.accept(
        own.contains("")
            ? "%s has no periods, so all that it buys counts in period %s"
                .formatted(name, matched.get(0))
            : "the periods of %s are only counted, and are taken to be %s"
                .formatted(name, String.join(", ", matched)));
    return matched;
  }

  private static List<String> periods(StoredResult result) {
    return result.periods().stream().map(StoredResult.StoredPeriod::name).toList();
  }

  private static boolean areCounted(List<String> names) {
    return names.contains("")
        || IntStream.range(0, names.size())
            .allMatch(p -> names.get(p).equals(String.valueOf(p + 1)));
  }
}
