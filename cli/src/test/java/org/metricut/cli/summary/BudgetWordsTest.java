package org.metricut.cli.summary;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;

/**
 * What people are told of budgets and orders. AB has 10 for traffic of 16 in 2027 and 32 in 2028,
 * and a module of 10 costs 7.
 */
class BudgetWordsTest {
  @TempDir Path folder;
  private Triangle net;

  @BeforeEach
  void writeRing() throws IOException {
    net = Triangle.in(folder, 10).demands("A,B,8").table("modules", "capacity,cost", "10,7");
  }

  private CommandRun solve(Object... more) {
    Stream<Object> usual =
        Stream.of(
            "--routing=ecmp",
            "--metrics=hops",
            "--periods=2",
            "--first-period=2027",
            "--period-growth=100%",
            "--report",
            folder.resolve("plan.html"));
    return net.run("solve", Stream.concat(usual, Stream.of(more)).toArray());
  }

  private void reportSays(String... parts) throws IOException {
    String report = Files.readString(folder.resolve("plan.html"));
    for (String part : parts) {
      assertTrue(report.contains(part), part);
    }
  }

  @Test
  void aBudgetThatFallsShortSaysWhatItBuys() throws IOException {
    String[] verdict = {
      "The budget does not meet the rules: for 7, the traffic fits at 100% of its size in period 2027 and 62.5% in period 2028.",
      "link AB is 160% full in normal operation in period 2028, over its ceiling of 100%.",
      "No plan within the budget carries"
    };
    solve("--budget=8", "--budget=6", "--best-within-budget")
        .exits(3)
        .prints(verdict)
        .prints("Nothing is bought in period 2028");
    reportSays(verdict);
    reportSays("[\"2028\",\"0\",\"6\",\"6\",\"62.5%\",\"62.5%\"]");
  }

  @Test
  void aComparisonSeesThatALaterPeriodFallsShort() throws IOException {
    String json = solve("--budget=8", "--budget=6", "--best-within-budget", "--json").out();
    Path result = Files.writeString(folder.resolve("short.json"), json);
    CommandRun.of("compare", result, result).prints("in short, the traffic does not fit");
  }

  /** The kept plan buys four modules, where three would do. */
  @Test
  void aKeptPlanThatCostsMoreIsNotCalledTheCheapest() throws IOException {
    Path plan = folder.resolve("plan.json");
    solve("--growth=1.5", "--solution", plan).exits(0);
    String json = solve("--keep", plan, "--keep-within=50%", "--json").exits(0).out();
    reportSays("could be at most 7 cheaper.");
    Path result = Files.writeString(folder.resolve("kept.json"), json);
    CommandRun.of("compare", result, result).prints("at most 25.00% could be saved");
  }

  @Test
  void riskSaysThatItTakesAPlansLastPeriod() {
    Path plan = folder.resolve("plan.json");
    solve("--solution", plan).exits(0);
    net.run("risk", "--design", plan, "--cuts-per-1000km=3", "--repair-hours=12")
        .prints("the given design at the end of its 2 periods");
  }

  @Test
  void placedOrdersAreMarkedAndChangesAreCounted() throws IOException {
    Path plan = folder.resolve("plan.json");
    solve("--solution", plan).exits(0);
    Path orders =
        Files.writeString(folder.resolve("placed.csv"), "link,period,module,count\nBC,2028,10,1\n");
    solve("--orders", orders, "--keep", plan, "--budget=30")
        .exits(0)
        .prints("earlier plan in 1 order line", "at most 30 in each period", "Already ordered");
    reportSays(
        "Spend 28 over 2 periods, within the budget,",
        "includes modules for 7 that are already ordered",
        "earlier plan in 1 order line");
  }
}
