package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;

/** Which columns of a table are IGP metrics, and what becomes of values that are none. */
class MetricTablesTest {
  @TempDir Path folder;

  /** Such as "10/30 - 7", with a dash for a link that has none. */
  static String metrics(Network network) {
    return network.links().stream()
        .map(link -> link.metric().map(LinkMetric::toString).orElse("-"))
        .collect(Collectors.joining(" "));
  }

  static void assertUnusable(Network network, String... parts) {
    assertRefused(() -> Problem.builder(network).routing(RoutingKind.ECMP).build(), parts);
  }

  private Tables link(String headers, String cells) {
    return new Tables(folder, "id,from,to,capacity," + headers + "~x,P,Q,10," + cells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          metric                                   | 7          | 7
          metric,reverse_metric                    | 7,9        | 7/9
          reverse_metric,metric                    | 9,7        | 7/9
          metric,reverse_metric                    | 7,         | 7
          metric,reverse_metric                    | 7,-        | 7
          metric,reverse_metric                    | ,          | -
          IGP metric                               | 1          | 1
          OSPF cost                                | 16777215   | 16777215
          IS-IS metric                             | 7.0        | 7
          IS-IS cost                               | 1e3        | 1000
          ISIS L2 Metric                           | 1 000      | 1000
          igp_weight                               | "1,000,000" | 1000000
          ospfCost,ospfCostReverse                 | 7,9        | 7/9
          Cost (OSPF)                              | 7          | 7
          Métrique                                 | 7          | 7
          Metric B-A,Metric A-B                    | 9,7        | 7/9
          IGP metric (A→Z),IGP metric (Z→A)        | 7,9        | 7/9
          metric_ab,metric_ba                      | 7,9        | 7/9
          Metric A to B,Metric B to A              | 7,9        | 7/9
          Z-end metric,A-end metric                | 9,7        | 7/9
          Local metric,Remote metric               | 7,9        | 7/9
          source_metric,target_metric              | 7,9        | 7/9
          Fwd metric,Return metric                 | 7,9        | 7/9
          metric,IGP metric                        | 7,7.0      | 7
          OSPF cost,IS-IS metric                   | ,7         | 7
          metric,Metric source,Metric type         | 7,auto,2   | 7
          TE metric,IGP metric,Delay metric        | 1,7,2      | 7
          New metric,Metric,Old metric,IPv6 metric | 1,7,2,3    | 7
          metric,reverse TE metric                 | 7,9        | 7
          metric,Asymmetric                        | 7,1        | 7
          TE metric                                | 7          | -
          Metric (TE)                              | 7          | -
          Metric (ms)                              | 7          | -
          delay_metric                             | 7          | -
          OSPF area                                | 7          | -
          weight                                   | 7          | -
          routing_cost                             | 7          | -
          """)
  void readsTheHeadersOfOperators(String headers, String cells, String expected) {
    assertEquals(expected, metrics(link(headers, cells).clean().network()));
  }

  @Test
  void aPlainCostStaysADoubtfulPrice() {
    ProblemData data = link("cost", "7").read();
    assertEquals("-", metrics(data.network()));
    assertContains(Tables.warnings(data), "holds costs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          metric                       | 2.5      | column 5 (metric): the metric of link x is '2.5'
          metric                       | 0        | link x is '0'; write a whole number from 1 to 16777215
          metric                       | -4       | link x is '-4'
          metric                       | 16777216 | link x is '16777216'
          metric                       | auto     | link x is 'auto'
          metric                       | #REF!    | link x is '#REF!'
          metric                       | "1,000"  | link x is '1,000', which has two meanings
          metric,reverse_metric        | 7,n/a    | the reverse metric of link x is 'n/a'
          metric,reverse_metric        | ,9       | link x has the reverse metric '9', but no metric
          Metric B-A                   | 9        | link x has the reverse metric '9', but no metric
          metric,OSPF cost             | 7,9      | link x is '7' here, but '9' under 'OSPF cost'; choose one
          Metric,Metric                | 7,9      | call one of them metric
          metric,Metric other way      | 7,9      | column("Metric other way", "reverse_metric")
          Metric A->B,Metric A<-B      | 7,9      | '9' under 'Metric A<-B'
          metric,Target metric         | 7,9      | '9' under 'Target metric'
          OSPF cost,IS-IS metric B-A   | 7,9      | '9' under 'IS-IS metric B-A'
          """)
  void aBadMetricIsAnErrorOnlyWhereItIsUsed(String headers, String cells, String fault) {
    Network network = link(headers, cells).clean().network();
    assertEquals("-", metrics(network));
    assertEquals(10, Problem.builder(network).build().network().links().get(0).installedCapacity());
    assertUnusable(network, "links.csv, line 2", fault);
  }

  @Test
  void columnsThatAreFilledInTurnDisagree() {
    Network network =
        new Tables(folder, "from,to,cap,OSPF cost,IS-IS metric~P,Q,1,7,~Q,R,1,,9~R,P,1,3,3")
            .clean()
            .network();
    assertEquals("- - 3", metrics(network));
    assertUnusable(network, "link P_Q is '7' here, but empty under 'IS-IS metric'");
  }

  @Test
  void aFaultFollowsItsLinkToItsFinalName() {
    Network network = new Tables(folder, "from,to,metric~P,Q,7~P,Q,x").clean().network();
    assertEquals("7 -", metrics(network));
    Network equipped =
        new Tables(folder, "from,to,metric~P,Q,7~P,Q,x @modules:capacity,cost~10,1 @nodes:id~Q~P")
            .clean()
            .network();
    assertUnusable(equipped, "line 3", "link P_Q_2 is 'x'");
  }

  @Test
  void theUserSaysWhichColumnIsTheMetric() {
    Tables rivals = link("OSPF cost,IS-IS metric,cost,back", "7,9,11,13");
    assertEquals("9", metrics(rivals.files().column("IS-IS metric", "metric").read().network()));
    assertEquals("7", metrics(rivals.files().column("IS-IS metric", "ignore").read().network()));
    ProblemData both =
        rivals.files().column("cost", "links.metric").column("back", "reverse_metric").read();
    assertEquals("11/13", metrics(both.network()));
    assertEquals(List.of(), both.warnings());
  }

  @Test
  void aChosenColumnNeitherTakesNorLosesAReverseSilently() {
    assertUnusable(
        link("metric,reverse_metric,TE metric", "7,9,3")
            .files()
            .column("TE metric", "metric")
            .read()
            .network(),
        "'3' here, but '9' under 'reverse_metric'");
    assertUnusable(
        link("Cost A-B,Cost B-A", "7,9").files().column("Cost A-B", "metric").read().network(),
        "column(\"Cost B-A\", \"reverse_metric\")");
    assertUnusable(link("OSPF cost,Reverse cost", "7,9").read().network(), "'Reverse cost'");
  }

  @Test
  void aColumnThatMayBeTheWayBackIsNotPassedOver() {
    for (String header :
        List.of("reverse_cost", "neighbor cost", "reverse", "rmetric", "Weight B-A")) {
      assertUnusable(
          link("metric," + header, "9,1").read().network(), header + "\", \"reverse_metric");
      assertEquals(
          Optional.of(LinkMetric.of(9)),
          link("metric," + header, "9,9").read().network().links().get(0).metric());
    }
  }

  @Test
  void directionsFollowEndsThatTheUserHasTurned() {
    Network network =
        new Tables(folder, "Site A,Site B,Metric A-B,Metric B-A~P,Q,7,9")
            .files()
            .column("Site B", "source")
            .column("Site A", "target")
            .read()
            .network();
    assertEquals("Q", network.links().get(0).source());
    assertEquals("9/7", metrics(network));
  }

  @Test
  void metricsFollowTheDecimalMarkButHaveNoSayInIt() {
    assertEquals(
        "1000 2",
        metrics(new Tables(folder, "from;to;km;metric~P;Q;3;1.000~Q;R;2,5;2").clean().network()));
    Network network =
        new Tables(folder, "from;to;capacity;metric~P;Q;1,500;2.5~Q;R;2,5;4").clean().network();
    assertEquals(1.5, network.links().get(0).installedCapacity());
    assertEquals("- 4", metrics(network));
  }

  @Test
  void aCommaThatSplitsAMetricMakesNoReverse() {
    String header = "capacity,from,to,metric,reverse_metric~";
    assertUnusable(
        new Tables(folder, header + "10,P,Q,1,500,~10,Q,R,4,").clean().network(),
        "line 2",
        "split");
    assertEquals(
        "1/500 4",
        metrics(new Tables(folder, header + "10,P,Q,1,500,~10,Q,R,4,,").clean().network()));
  }

  @Test
  void aSecondTableBesideTheLinksGivesNoMetrics() {
    ProblemData data =
        new Tables(folder, "from,to,capacity,,link,cost,metric~P,Q,10,,y,3,7").read();
    assertEquals("-", metrics(data.network()));
  }

  @Test
  void notesSayWhatWasRead() {
    Tables tables = link("IGP metric,reverse_metric,TE metric", "7,,1");
    tables.clean();
    tables.scratch.assertNoted("read 'IGP metric' as metric");
    tables.scratch.assertNoted("columns not read: 'TE metric'");
    assertFalse(tables.scratch.notes.toString().contains("reverse_metric"));
  }

  @Test
  void readsWorkbooksAndNamesTheCell() throws IOException {
    Path book =
        new Scratch(folder)
            .workbook(
                "n.xlsx",
                sheets ->
                    Scratch.sheet(
                        sheets,
                        "Links",
                        "from,to,capacity,IGP metric,Metric Z-A\nP,Q,10,7,9\nQ,R,10,1.125,"));
    Network network = NetworkFiles.read(book);
    assertEquals("7/9 -", metrics(network));
    assertUnusable(network, "n.xlsx", "row 3, column D", "link Q_R is '1.125'");
  }
}
