package org.metricut.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.cli.CommandRun;
import org.metricut.cli.Triangle;
import org.metricut.io.ProblemFiles;
import org.metricut.model.InputException;
import org.metricut.model.Order;
import org.metricut.report.Comparison;
import org.metricut.report.Report;

/** Each plan here is a check of placed orders, so that what it buys is known beforehand. */
class CompareTest {
  private static final Path STORED =
      CommandRun.ROOT.resolve("cli/src/test/resources/release/stored");
  private static final String RING = "AB,A,B,100/BC,B,C,100/CA,C,A,100";
  private static final String YEARS = "--periods=2 --first-period=2027 --discount=25%";

  @TempDir Path folder;

  private Triangle network(String links) throws IOException {
    return Triangle.in(folder, 100)
        .table("links", "id,source,target,capacity (Gbps)", links.replace('/', '\n'))
        .table("modules", "capacity (Gbps),cost (kEUR)", "100,10", "400,30")
        .table("traffic", "source,target,demand (Gbps)", "A,B,50");
  }

  /** Takes each order as link, period, module and count. */
  private Path plan(Triangle network, String name, String options, String... orders)
      throws IOException {
    network.table("orders", "link,period,module,count", String.join("\n", orders));
    Object[] all =
        Stream.concat(
                Stream.of(
                    "--json", "--routing=ecmp", "--metrics=hops", "--orders", network.folder()),
                Stream.of(options.split(" ")))
            .toArray();
    Path file = folder.resolve(name + ".json");
    Files.createDirectories(file.getParent());
    return Files.writeString(file, network.run("check", all).exits(0).out());
  }

  private Path plan(String name, String options, String... orders) throws IOException {
    return plan(network(RING), name, options, orders);
  }

  private static JsonNode compare(Object... results) throws IOException {
    return CommandRun.of(
            Stream.concat(Stream.of("compare", "--json"), Stream.of(results)).toArray())
        .exits(0)
        .json();
  }

  private static List<String> rows(JsonNode list) {
    return list.valueStream()
        .map(row -> row.valueStream().map(JsonNode::asText).collect(Collectors.joining(" ")))
        .toList();
  }

  private static void assertWarns(JsonNode result, String... parts) {
    String warnings = result.get("warnings").toString();
    Stream.of(parts).forEach(part -> assertTrue(warnings.contains(part), warnings));
  }

  @Test
  void threeForecastsShareTheLeastCountOfEachLine() throws IOException {
    Path middle = plan("middle", YEARS, "AB,2027,100,2", "BC,2028,400,1", "CA,2028,100,1");
    Path low = plan("low", YEARS + " --growth=0.9", "AB,2027,100,1", "CA,2028,100,1");
    Path high = plan("high", YEARS, "AB,2027,100,3", "BC,2027,400,1", "CA,2028,100,1");
    JsonNode result = compare(middle, low, high);
    assertEquals(20 + 40 / 1.25, result.at("/plans/0/cost").asDouble(), 1e-9);
    assertEquals("{\"2027\":60,\"2028\":10}", result.at("/plans/2/spend").toString());
    assertEquals(
        List.of(
            "low AB 2027 100 2 1",
            "low BC 2028 400 1 0",
            "high AB 2027 100 2 3",
            "high BC 2027 400 0 1",
            "high BC 2028 400 1 0"),
        rows(result.get("changes")));
    assertEquals(List.of("AB 2027 100 1", "CA 2028 100 1"), rows(result.get("shared")));
    assertTrue(result.get("warnings").isEmpty());

    Path book = folder.resolve("plans.xlsx");
    CommandRun.of("compare", middle, low, high, "--workbook", book)
        .exits(0)
        .prints(
            "The 3 plans cost from 18 to 68 kEUR, and have modules for 20 kEUR in common.",
            "growth: 0.9",
            "2027 AB A B 100 Gbit/s 2 1 3");
    // What the plans share can be placed as it stands.
    assertEquals(
        List.of(
            Order.placed("AB", 100, 1).inPeriod("2027"),
            Order.placed("CA", 100, 1).inPeriod("2028")),
        ProblemFiles.of(network(RING).folder())
            .orders(book)
            .sheet("Order lines in all plans", "orders")
            .read()
            .orders());

    Comparison api = Comparison.of(List.of(middle, low, high));
    Comparison.Plan lower = api.plans().get(1);
    assertEquals(api.shared(), lower.orders());
    assertEquals(Map.of("2027", 10.0, "2028", 10.0), lower.spend());
    assertEquals(
        List.of("AB", "BC"), lower.changes().stream().map(Comparison.OrderLine::link).toList());
    assertThrows(InputException.class, () -> api.report().write(Report.Format.HTML, low));
  }

  @Test
  void unitsAreConvertedAndCurrenciesAreNot() throws IOException {
    Path first = plan("first", "-q", "AB,,400,1");
    Triangle other =
        network(RING)
            .table(
                "links",
                "id,source,target,capacity (Tbps)",
                "AB,A,B,0.1",
                "BC,B,C,0.1",
                "CA,C,A,0.1")
            .table("modules", "capacity (Tbps),cost (EUR)", "0.4,30000");
    JsonNode result = compare(first, plan(other, "second", "-q", "AB,,0.4,2"));
    assertEquals(List.of("second AB null 400 1 2"), rows(result.get("changes")));
    assertEquals(60, result.at("/plans/1/spend/all").asDouble());
    assertTrue(result.get("warnings").isEmpty());

    other.table("modules", "capacity (Tbps),cost (USD)", "0.4,30000");
    CommandRun.of("compare", first, plan(other, "third", "-q")).refuses("third", "USD", "kEUR");
  }

  @Test
  void periodsMatchByNameOrElseInOrder() throws IOException {
    Path years = plan("years", YEARS, "AB,2027,100,1", "BC,2028,100,1");
    JsonNode result =
        compare(
            plan("counted", "--periods=2", "AB,1,100,1", "BC,2,100,1"),
            years,
            plan("none", "-q", "AB,,100,1"),
            plan("later", "--periods=2 --first-period=2028", "BC,2028,100,1"));
    assertEquals(
        List.of("none BC 2028 100 1 0", "later AB 2027 100 1 0"), rows(result.get("changes")));
    assertWarns(
        result,
        "taken to be 2027, 2028",
        "none has no periods",
        "later does not plan period 2027",
        "different rates");
  }

  @Test
  void candidatesMayDifferButNetworksMayNot() throws IOException {
    Path ring = plan("ring", "-q");
    JsonNode result = compare(ring, plan(network(RING + "/AB2,A,B,0"), "more", "-q", "AB2,,100,1"));
    assertEquals(List.of("more AB2 null 100 0 1"), rows(result.get("changes")));
    assertWarns(result, "more has 1 link that ring lacks: AB2");
    assertWarns(
        compare(ring, plan(network(RING.replace("C,100", "C,200")), "built", "-q")),
        "installed capacities on BC");

    CommandRun.of("compare", ring, plan(network(RING.replace("B,C", "B,D")), "moved", "-q"))
        .refuses("different networks", "link BC joins B and C");
    CommandRun.of("compare", ring, plan(network("AB,A,B,100/AD,A,D,100/BD,B,D,100"), "other", "-q"))
        .refuses("different networks", "BC, CA", "AD, BD");
  }

  @Test
  void aFolderAddsItsResultsAndEqualNamesGetTheirFolders() throws IOException {
    Path base = plan("may/b", "-q");
    plan("may/a", "-q");
    Files.copy(STORED.resolve("0.2.0/solutions/alps.json"), folder.resolve("may/solution.json"));
    Files.createFile(folder.resolve("may/output.json"));
    assertEquals(
        List.of("b", "may/a", "june/a"),
        compare(base, folder.resolve("may"), plan("june/a", "-q"))
            .get("plans")
            .findValuesAsText("name"));
    CommandRun.of("compare", STORED.resolve("0.1.0/batch"))
        .refuses("alps.json", "square.json", "different networks");
  }

  @Test
  void aFolderNamesTheResultsThatAreNoPlans() throws IOException {
    plan("may/a", "-q");
    plan("may/b", "-q");
    Files.writeString(folder.resolve("may/odds.json"), "{\"command\": \"risk\"}");
    Files.copy(STORED.resolve("0.2.0/solutions/alps.json"), folder.resolve("may/solution.json"));
    JsonNode result = compare(folder.resolve("may"));
    assertWarns(result, "odds.json is left out, since it is a result of risk");
    assertEquals(1, result.get("warnings").size());
  }

  @Test
  void earlierReleasesCompareAndAResultWithNoDesignIsLeftOut() throws IOException {
    Path none = STORED.resolve("0.1.0/batch/too-small.json");
    Path first = STORED.resolve("0.1.0/batch/alps.json");
    JsonNode result = compare(none, first, STORED.resolve("0.2.0/batch/alps.json"));
    assertEquals("0.1.0/batch/alps", result.get("against").asText());
    assertTrue(result.at("/plans/0/cost").isNull());
    assertEquals(281132.5, result.at("/plans/1/cost").asDouble(), 0.01);
    assertEquals(
        CommandRun.parse(Files.readString(first)).at("/costs/modules").asDouble(),
        result.get("sharedCost").asDouble());
    assertTrue(result.get("changes").isEmpty());
    assertWarns(result, "too-small is left out, since no design exists");

    assertTrue(compare(none, first).get("shared").isEmpty());
    CommandRun.of(
            "compare",
            none,
            none,
            "--report",
            folder.resolve("r.html"),
            "--workbook",
            folder.resolve("w.xlsx"))
        .exits(0)
        .prints("nothing to compare");
  }

  @Test
  void whatIsNoWholeResultIsRefused() throws IOException {
    Path good = plan("good", "-q", "AB,,100,1");
    String text = Files.readString(good);
    Path bad = folder.resolve("bad.json");
    CommandRun.of("compare", good).refuses("at least two");
    CommandRun.of("compare", good, good, "--report", good).refuses("overwrite the input");
    CommandRun.of("compare", good, STORED.resolve("0.2.0/solutions/alps.json"))
        .refuses("alps.json", "no result", "--json");
    CommandRun.of("compare", good, Files.writeString(bad, text.substring(0, 200)))
        .refuses("bad.json", "cut short");
    CommandRun.of(
            "compare",
            good,
            Files.writeString(bad, text.replace("\"count\": 1", "\"count\": \"1\"")))
        .refuses("bad.json", "links[0].modules[0].count");
    CommandRun.of(
            "compare",
            good,
            Files.writeString(bad, text.replace("\"formatVersion\": 1", "\"formatVersion\": 2")))
        .refuses("bad.json", "later release");
    // As a Windows shell redirects it.
    assertTrue(
        compare(good, Files.writeString(bad, text, StandardCharsets.UTF_16))
            .get("changes")
            .isEmpty());
  }
}
