package org.metricut.cli.commands;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metricut.io.ProblemFiles;
import org.metricut.io.internal.unit.MoneyUnit;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.report.internal.format.JsonObject;
import picocli.CommandLine.Option;

/** The options that limit what a problem's periods spend, and fix some of what they buy. */
public final class BudgetOptions {
  /** Its values may hold spaces, and a comma must not split one in two. */
  public static final String BUDGET = "--budget";

  private static final Pattern AMOUNT =
      Pattern.compile("([^\\d.,-]*)(-?\\d*\\.?\\d+(?:[eE][+-]?\\d{1,2})?)([^\\d.,]*)");

  @Option(
      names = BUDGET,
      paramLabel = "AMOUNT",
      description =
          "The most that a period may spend, as 1800 or 1.8M. Once for all periods, or once for each.")
  List<String> amounts = new ArrayList<>();

  @Option(
      names = "--budgets",
      paramLabel = "FILE",
      description = "The same as a table of period and amount, or the workbook with that sheet.")
  @Nullable Path budgets;

  @Option(
      names = "--orders",
      paramLabel = "FILE",
      description = "A table of the orders that are placed or forbidden.")
  @Nullable Path orders;

  ProblemFiles addTo(ProblemFiles files) {
    if (budgets != null && !amounts.isEmpty()) {
      throw new InputException("give either --budget or --budgets, not both");
    }
    return files.budgets(budgets).orders(orders);
  }

  void apply(Problem.Builder problem, Network network) {
    if (!amounts.isEmpty()) {
      problem.budgets(amounts(network));
    }
  }

  JsonObject addTo(JsonObject settings, Network network) {
    return settings.put("budget", amounts(network)).put("budgets", budgets).put("orders", orders);
  }

  private List<Double> amounts(Network network) {
    Optional<MoneyUnit> prices = MoneyUnit.parse(network.meta().getOrDefault(Units.MONEY_KEY, ""));
    return amounts.stream().map(text -> amount(text, prices.orElse(new MoneyUnit("", 0)))).toList();
  }

  /** A bare number is in the prices' unit. Any other stands for itself: 1.8M is 1800 kEUR. */
  private static double amount(String text, MoneyUnit prices) {
    Matcher parts = AMOUNT.matcher(text.strip());
    Optional<MoneyUnit> stated = Optional.empty();
    if (parts.matches()) {
      String words = parts.group(1) + parts.group(3);
      stated = words.isEmpty() ? Optional.of(prices) : MoneyUnit.parse(words);
    }
    MoneyUnit unit =
        stated.orElseThrow(
            () ->
                refusal(
                    text,
                    "is not an amount such as 1800000 or 1.8M; write no comma, and repeat the option for each period"));
    if (prices.currency().isEmpty() && !unit.currency().isEmpty()) {
      throw refusal(text, "has a currency, but the prices state none; leave it out");
    } else if (!unit.agreesWith(prices)) {
      throw refusal(text, "is not in " + prices.currency() + " like the prices; use one currency");
    }
    BigDecimal value = new BigDecimal(parts.group(2));
    if (value.signum() < 0) {
      throw refusal(text, "is negative; a budget is 0 or more");
    }
    return value.scaleByPowerOfTen(unit.digits() - prices.digits()).doubleValue();
  }

  private static InputException refusal(String text, String fault) {
    return new InputException("%s '%s' %s".formatted(BUDGET, text, fault));
  }
}
