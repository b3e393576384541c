package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.verify.Verifier;

/** Version 2 of the JSON form, and solutions of any form under shortest paths. */
class MetricSolutionsTest {
  private static final Network NETWORK =
      Network.builder()
          .node("P")
          .node("Q")
          .link(Link.builder("a", "P", "Q").module(10, 1).metric(LinkMetric.of(1)).build())
          .link(Link.builder("b", "P", "Q").module(10, 1).metric(LinkMetric.of(2)).build())
          .demands(List.of(Demand.of("d", "P", "Q", 15)))
          .build();
  private static final Problem FREE = Problem.builder(NETWORK).build();
  private static final Problem ECMP = FREE.withRouting(RoutingKind.ECMP, MetricSource.INPUT);
  private static final Design BOUGHT = Design.builder().buy("a", 10, 1).buy("b", 10, 1).build();
  private static final Map<String, Routing> SPLIT =
      Map.of(
          "normal",
          Routing.builder()
              .route("d", List.of(new PathFlow(10, List.of("a")), new PathFlow(5, List.of("b"))))
              .build());

  private Scratch scratch;
  private Path json;

  @BeforeEach
  void start(@TempDir Path folder) {
    scratch = new Scratch(folder);
    json = scratch.path("s.json");
  }

  /** The version comes last, so that nothing can rely on knowing it early. */
  private Path stored(int version, String links) {
    return scratch.file(
        "s.json",
        "{\"format\":\"metricut-solution\",\"links\":[%s],\"formatVersion\":%s}"
            .formatted(links, version));
  }

  @Test
  void listsMetricsInTheNetworksOrderAndNoRoutings() throws IOException {
    Design design =
        Design.builder()
            .metric("b", new LinkMetric(3, 4))
            .metric("a", LinkMetric.of(5))
            .buy("b", 10, 2)
            .build();
    SolutionFiles.write(json, ECMP, new Solution(design, Map.of()));
    assertEquals(
        """
        {
         "format":"metricut-solution",
         "formatVersion":2,
         "links":[
          {"id":"a","metric":5,"reverseMetric":5,"modules":[]},
          {"id":"b","metric":3,"reverseMetric":4,"modules":[{"capacity":10,"count":2}]}]}
        """,
        Files.readString(json));
    assertEquals(new Solution(design, Map.of()), SolutionFiles.read(json, ECMP));
  }

  @Test
  void version2IsWrittenOnlyWhereItIsNeeded() throws IOException {
    SolutionFiles.write(json, FREE, new Solution(BOUGHT, SPLIT));
    assertContains(Files.readString(json), "\"formatVersion\":1");
    SolutionFiles.write(json, ECMP, new Solution(BOUGHT, SPLIT));
    assertContains(Files.readString(json), "\"formatVersion\":2");
    assertFalse(Files.readString(json).contains("routings"));
  }

  @Test
  void metricsThatDifferByDirectionComeBack() throws IOException {
    for (long seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Design.Builder built = Design.builder();
      for (String link : List.of("a", "b")) {
        built.buy(link, 10, random.nextInt(3));
        built.metric(
            link, new LinkMetric(1 + random.nextInt(LinkMetric.MAX), 1 + random.nextInt(9)));
      }
      Design design = built.build();
      SolutionFiles.write(json, FREE, new Solution(design, SPLIT));
      assertContains(Files.readString(json), "\"formatVersion\":2");
      Solution read = SolutionFiles.read(json, FREE);
      assertEquals(design, read.design(), "seed " + seed);
      assertEquals(SPLIT.get("normal").entries(), read.routings().get("normal").entries());
      assertEquals(design, SolutionFiles.readDesign(json, NETWORK), "seed " + seed);
    }
  }

  @Test
  void aLinkWithOnlyAMetricBuysNothing() {
    assertEquals(
        Design.builder().metric("b", LinkMetric.of(7)).build(),
        SolutionFiles.readDesign(stored(2, "{\"metric\":7.0,\"id\":\"b\"}"), NETWORK));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 | {"metric":0,"id":"b"}                     | the metric of link b is '0'
          2 | {"id":"b","metric":2.5}                   | the metric of link b is '2.5'
          2 | {"id":"b","metric":"7"}                   | the metric of link b is '"7"'
          2 | {"id":"b","metric":null}                  | the metric of link b is 'null'
          2 | {"metric":[1,2],"id":"b"}                 | the metric of link b is '['
          2 | {"id":"b","metric":1,"reverseMetric":1e9} | the reverse metric of link b is '1e9'
          2 | {"id":"b","reverseMetric":1,"modules":[]} | link b has a "reverseMetric" but no "metric"
          2 | {"id":"b"}                                | has no "modules"
          2 | {"id":"z","metric":1}                     | 'z'
          1 | {"id":"b","metric":1,"modules":[]}        | link b has a metric, which version 1 cannot hold
          3 | {"id":"b","metric":1}                     | use a newer metricut
          """)
  void refusesBadMetrics(int version, String link, String fault) {
    Path file = stored(version, link);
    assertRefused(() -> SolutionFiles.readDesign(file, NETWORK), "s.json, line 1", fault);
    assertRefused(() -> SolutionFiles.read(file, FREE), fault);
  }

  @Test
  void formerNamesKeepTheirDirection() {
    Network renamed = scratch.network("r.csv", "Circuit ID,from,to\nc1,P,Q\n");
    assertEquals(
        Map.of("c1", new LinkMetric(7, 9)),
        SolutionFiles.readDesign(
                stored(2, "{\"id\":\"P_Q\",\"metric\":7,\"reverseMetric\":9}"), renamed)
            .metrics());
    Path rows = scratch.file("p.csv", "id,from,to\nthere,P,Q\nback,Q,P\n");
    Network folded = scratch.files(rows).pairLinks().read().network();
    Map.of("there", new LinkMetric(7, 9), "back", new LinkMetric(9, 7))
        .forEach(
            (name, expected) -> {
              Path file = stored(2, "{\"id\":\"" + name + "\",\"metric\":7,\"reverseMetric\":9}");
              assertEquals(
                  Map.of("there", expected), SolutionFiles.readDesign(file, folded).metrics());
            });
  }

  @Test
  void refusesToWriteWhatWouldBeLost() {
    Solution tuned = new Solution(BOUGHT.toBuilder().metric("a", LinkMetric.of(2)).build(), SPLIT);
    for (String name : List.of("s.sol", "s.xml")) {
      Path file = scratch.path(name);
      assertRefused(() -> SolutionFiles.requireCanHold(file, ECMP), "routing(ECMP)", ".json");
      assertRefused(() -> SolutionFiles.write(file, ECMP, new Solution(BOUGHT, Map.of())), ".json");
      assertRefused(() -> SolutionFiles.write(file, FREE, tuned), "metrics", ".json");
      assertFalse(Files.exists(file));
    }
    Solution stray = new Solution(Design.builder().metric("z", LinkMetric.of(2)).build(), Map.of());
    assertRefused(() -> SolutionFiles.write(json, ECMP, stray), "unknown link z");
  }

  /** The stored paths fit, but under metrics 1 and 2 all 15 take link a, which has 10. */
  @Test
  void olderSolutionsAreJudgedUnderTheProblemsMetrics() {
    for (String name : List.of("s.json", "s.sol", "s.xml")) {
      Path file = scratch.path(name);
      SolutionFiles.write(file, FREE, new Solution(BOUGHT, SPLIT));
      Solution read = SolutionFiles.read(file, ECMP);
      assertEquals(new Solution(BOUGHT, Map.of()), read);
      assertFalse(Verifier.verify(ECMP, read).feasible(), name);
      Problem hops = FREE.withRouting(RoutingKind.ECMP, MetricSource.HOPS);
      assertTrue(Verifier.verify(hops, SolutionFiles.read(file, hops)).feasible(), name);
    }
  }

  @Test
  void skippingTheRoutingsStillNoticesEveryTruncation() throws IOException {
    SolutionFiles.write(json, FREE, new Solution(BOUGHT, SPLIT));
    String whole = Files.readString(json).strip();
    for (int end = 1; end < whole.length(); end++) {
      Path cut = scratch.file("cut.json", whole.substring(0, end));
      assertRefused(() -> SolutionFiles.readDesign(cut, NETWORK), "cut.json");
    }
  }
}
