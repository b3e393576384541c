package org.metricut.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Setting;

/** Matches the budgets that were given to a problem's periods. */
final class Budgets {
  private Budgets() {}

  /**
   * The budget of each period.
   *
   * @param names of the periods; the one name "1" if the problem has none
   */
  static List<OptionalDouble> of(
      Network network, List<String> names, List<Double> listed, Map<String, Double> byName) {
    if (!listed.isEmpty() && !byName.isEmpty()) {
      throw Message.format("give either %s or %s, not both", Setting.BUDGET, Setting.BUDGETS)
          .refusal();
    }
    if (listed.size() > 1 && listed.size() != names.size()) {
      throw Message.format(
              "there are %s budgets for %s; give %s once for all periods alike, or once for each",
              listed.size(),
              names.size() == 1 ? "one period" : names.size() + " periods",
              Setting.BUDGET)
          .refusal();
    }
    byName
        .keySet()
        .forEach(
            name -> OrderRules.position(Provenance.of(network).at(name) + "a budget", name, names));
    return IntStream.range(0, names.size())
        .mapToObj(p -> listed.isEmpty() ? byName.get(names.get(p)) : listed.get(p % listed.size()))
        .map(amount -> amount == null ? OptionalDouble.empty() : OptionalDouble.of(amount))
        .toList();
  }

  /** A table that leaves a period out may have lost a row. */
  static Optional<Message> doubt(List<String> names, List<OptionalDouble> budgets) {
    List<String> open =
        IntStream.range(0, names.size())
            .filter(p -> budgets.get(p).isEmpty())
            .mapToObj(names::get)
            .toList();
    return open.isEmpty() || open.size() == names.size()
        ? Optional.empty()
        : Optional.of(
            Message.concat(
                "there is no budget, and so no limit, for period " + String.join(", ", open)));
  }
}
