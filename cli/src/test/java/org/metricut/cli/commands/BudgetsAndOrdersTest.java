package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;
import org.metricut.cli.Workbooks;
import org.metricut.io.ProblemData;
import org.metricut.io.ProblemFiles;
import org.metricut.model.Order;
import org.metricut.model.Problem;

/** How budgets and orders are read, and what the commands that do not search make of them. */
class BudgetsAndOrdersTest {
  @TempDir Path folder;

  /** Each link has 100 Gbps. Under shortest paths, AB has 150 to carry. */
  private Triangle network() throws IOException {
    return Triangle.in(folder, 100)
        .table(
            "links",
            "id,source,target,capacity (Gbps),member_speed (Gbps),metric",
            "AB,A,B,100,100,1",
            "BC,B,C,100,100,1",
            "CA,C,A,100,100,1")
        .table("modules", "name,capacity (Gbps),cost (kEUR)", "small,100,10", "large,400,30")
        .table("traffic", "source,target,demand (Gbps)", "A,B,150");
  }

  private Path file(String name, String... lines) throws IOException {
    return Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
  }

  @ParameterizedTest
  @CsvSource({"1800, 1800", "1.8M, 1800", "1800k, 1800", "€1.8m, 1800", "2500 EUR, 2.5", "0, 0"})
  void anAmountIsInThePricesUnitUnlessItHasItsOwn(String text, double kiloEuros)
      throws IOException {
    Triangle network = network();
    JsonNode result = network.run("check", "--budget", text, "--json").exits(0).json();
    assertEquals(kiloEuros, result.at("/settings/budget/0").asDouble());
    ProblemData data =
        ProblemFiles.of(network.folder())
            .budgets(file("b.csv", "period,amount", "1," + text))
            .read();
    assertEquals(Map.of("1", kiloEuros), data.budgets());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--budget=-5 | is negative",
        "--budget=1,800 | write no comma",
        "--budget=2MUSD | not in EUR",
        "--budget=1 --budget=2 | 2 budgets for one period",
        "--budget=1 --budgets=b.csv | not both",
        "--first-period=2027 | needs --periods"
      })
  void badOptionsAreRefused(String options, String cause) throws IOException {
    network().run("check", (Object[]) options.split(" ")).refuses(cause);
  }

  @Test
  void aBudgetInAnotherScaleLeavesTheResultsUnitAlone() throws IOException {
    Path budgets =
        file("b.csv", "Year;Capex budget (EUR)", "2027;1.800.000", "2028;500", "Total;1.800.500");
    ProblemData data = ProblemFiles.of(network().folder()).budgets(budgets).read();
    Problem problem = data.toProblem().periods(2).firstPeriod(2027).build();
    assertEquals(
        List.of(1800.0, 0.5),
        List.of(problem.budget(0).orElseThrow(), problem.budget(1).orElseThrow()));
    assertEquals("kEUR", data.network().meta().get("currency"));
    assertEquals(List.of(), problem.warnings());
  }

  @Test
  void aScaleIsRefusedWhereThePricesHaveNoUnit() throws IOException {
    CommandRun.of(
            "check", CommandRun.SQUARE, "--budgets", file("b.csv", "period,amount (kEUR)", "1,5"))
        .refuses("b.csv", "prices state no unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "budgets | period,amount/1,5/2,-1 | line 3 | is negative",
        "budgets | period,amount/1,5/1,6 | line 3 | on line 2 too",
        "budgets | period,amount/1,5/2, | line 3 | is no budget",
        "budgets | period,amount/1,5/2027,6 | line 3 | unknown period 2027",
        "budgets | period,amount (USD)/1,5 | USD | one currency",
        "orders | link,module/AB,100/XY,100 | line 3 | unknown link",
        "orders | link,module/AB,40 | line 2 | modules 100, 400",
        "orders | link,module (Mbps)/AB,400 | line 2 | modules 100, 400",
        "orders | link,module/AB,2 x 100G | line 2 | column count",
        "orders | link,count/AB,1 | line 2 | in a column module",
        "orders | link,module,count/AB,100,0 | line 2 | orders nothing",
        "orders | link,module,count/AB,100,1.5 | line 2 | bought whole",
        "orders | link,module,period/AB,100,3 | line 2 | unknown period 3",
        "orders | link,module,rule/AB,100,maybe | line 2 | placed or none",
        "orders | link,module,rule/AB,100,none | line 2 | forbids every module",
        "orders | link,module,rule/AB,100,/AB,,none | line 3 | contradicts that of 1 x 100"
      })
  void badRowsAreNamed(String table, String rows, String place, String cause) throws IOException {
    network()
        .run("check", "--periods=2", "--" + table, file("t.csv", rows.split("/")))
        .refuses("t.csv", place, cause);
  }

  @Test
  void anOrderNamesItsModuleOrMeasuresIt() throws IOException {
    Path orders =
        file(
            "o.csv",
            "Link,Year,Module (Mbps),Qty,Rule",
            "ab,2,Large,2,",
            "AB,,100000,,placed",
            "BC,1,0.4 Tbps,1,",
            "CA,,,,none");
    ProblemData data = ProblemFiles.of(network().folder()).orders(orders).read();
    assertEquals(
        List.of(
            Order.placed("AB", 400, 2).inPeriod("2"),
            Order.placed("AB", 100, 1),
            Order.placed("BC", 400, 1).inPeriod("1"),
            Order.none("CA")),
        data.orders());
    assertEquals(List.of(), data.warnings());
  }

  @Test
  void aColumnThatMayTakeTheDefaultsPlaceIsDoubted() throws IOException {
    Path orders = file("o.csv", "link,module,Delivery,Stück", "AB,100,2028,3");
    String warnings =
        ProblemFiles.of(network().folder()).orders(orders).read().warnings().toString();
    assertTrue(
        warnings.contains("orders' periods") && warnings.contains("number of modules"), warnings);
  }

  @Test
  void aWorkbooksSheetsApplyOnlyWhenAskedFor() throws IOException {
    Path book =
        Workbooks.write(
            folder.resolve("round.xlsx"),
            "Links",
            "id,source,target,capacity\nAB,A,B,100",
            "Modules",
            "capacity,cost (EUR)\n100,10000",
            "Traffic",
            "source,target,demand\nA,B,150",
            "Budget",
            "Year,Capex budget (kEUR)\n2027,9",
            "Placed orders",
            "Link\nAB");
    CommandRun unasked = CommandRun.of("check", book, "--strict", "--json").exits(3);
    assertEquals(
        List.of("Budget", "Placed orders"), unasked.json().get("unread").findValuesAsText("table"));
    assertTrue(unasked.err().contains("asked for with --budgets " + book), unasked.err());

    Path options =
        file(
            "round.options",
            "--periods 1",
            "--first-period 2027",
            "--budgets round.xlsx",
            "--orders round.xlsx");
    JsonNode asked =
        CommandRun.of("check", book, "--options", options, "--read-all", "--json").exits(0).json();
    assertEquals(
        "[\"the design spends 10000 in period 2027, but the budget is 9000\"]",
        asked.get("warnings").toString());
  }

  @Test
  void checkCountsPlacedOrdersFromTheirPeriodOn() throws IOException {
    Path orders = file("o.csv", "link,period,module", "AB,2,400", "AB,2,400");
    JsonNode result =
        network()
            .run(
                "check",
                "--routing=ecmp",
                "--periods=2",
                "--growth=0.5",
                "--uniform-bundles",
                "--orders",
                orders,
                "--json")
            .exits(0)
            .json();
    assertEquals(100 / 75.0, result.at("/scenarios/0/headroom").asDouble(), 1e-9);
    // The two rows add up, and today's member is retired.
    assertEquals(800 / 75.0, result.at("/scenarios/1/headroom").asDouble(), 1e-9);
    assertTrue(result.get("inputs").findValuesAsText("path").contains(orders.toString()));
  }

  @Test
  void aBreachIsAWarningToCheckAndAFaultToVerify() throws IOException {
    Triangle network = network();
    Path solution = folder.resolve("plan.json");
    network.run("solve", "--routing=ecmp", "--solution", solution).exits(0);
    Path orders = file("o.csv", "link,rule", "AB,none");
    String[] breaches = {"spends 10, but the budget is 9", "an order forbids that"};
    network
        .run("check", "--routing=ecmp", "--design", solution, "--budget=9", "--orders", orders)
        .exits(0)
        .prints(breaches);
    network
        .run("verify", solution, "--routing=ecmp", "--budget=9", "--orders", orders)
        .exits(3)
        .prints(breaches);
  }
}
