package org.metricut.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.io.NetworkFiles;
import org.metricut.model.internal.FormerNames;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.RepeatedLinks;
import org.metricut.model.internal.Suspicions;
import org.metricut.model.internal.Twins;

class ProblemWarningsTest {
  private static final Model ARCS = Model.parse("D-D-E-N-C-A-N-N");

  /** Links such as "PQ" between P, Q and R, each with a module on sale, and 4 from P to R. */
  private static Network network(String... links) {
    Network.Builder network = Network.builder().node("P").node("Q").node("R");
    for (String ends : links) {
      network.link(
          Link.builder(ends, ends.substring(0, 1), ends.substring(1, 2))
              .modules(List.of(new CapacityModule(10, 7, "")))
              .build());
    }
    return network.demand(Demand.of("d", "P", "R", 4)).build();
  }

  private static Network read(Twins.Treatment twins, Model model, String... links) {
    return Provenance.ofFormat(twins, model).attachTo(network(links));
  }

  private static void warns(Problem.Builder problem, String... parts) {
    List<String> warnings = problem.build().warnings();
    assertEquals(parts.length, warnings.size(), warnings.toString());
    for (int i = 0; i < parts.length; i++) {
      assertTrue(warnings.get(i).contains(parts[i]), warnings.toString());
    }
  }

  @Test
  void theReadersWarningsComeFirstAndTheChecksSeeTheTrafficThatCounts() {
    Network network =
        Provenance.NONE.withWarnings(List.of(Message.concat("odd"))).attachTo(network("PQ", "QR"));
    warns(Problem.builder(network), "odd");
    warns(Problem.builder(network).growth(5000), "odd", "largest demand is 20000");
    warns(
        Problem.builder(network).traffic(List.of(new TrafficMatrix("none", List.of()))),
        "odd",
        "no traffic");
    warns(Problem.builder(network).failureUtilization(0.9), "odd", "nothing fails");
    warns(Problem.builder(network).failureUtilization(0.9).surviveLinkFailures(), "odd");
    Problem problem = Problem.builder(network).build();
    assertSame(problem.warnings(), problem.warnings());
  }

  @Test
  void twinsAreRefusedUntilTheKindOfLinkIsStated() {
    Network table = read(Twins.Treatment.REFUSE, Model.DEFAULT, "PQ", "QP", "QR", "RQ");
    assertThrows(InputException.class, () -> Problem.builder(table).build());
    assertThrows(
        InputException.class,
        () -> Problem.builder(table).capacities(CapacityModel.LINEAR).build());
    warns(Problem.builder(table).links(LinkModel.BIDIRECTED));
    warns(Problem.builder(table).model(Model.DEFAULT));
    warns(Problem.builder(network("PQ", "QP", "QR", "RQ")));
    warns(
        Problem.builder(read(Twins.Treatment.WARN, Model.DEFAULT, "PQ", "QP", "QR", "RQ")),
        "every link");
  }

  @Test
  void twinsAreEitherDoubtedOrNamedButNotBoth() {
    Network most = read(Twins.Treatment.REFUSE, Model.DEFAULT, "PQ", "QP", "QR");
    warns(Problem.builder(most), "2 of 3 links");
    assertEquals(List.of(), RepeatedLinks.twins(most, Optional.empty()));
    warns(
        Problem.builder(read(Twins.Treatment.REFUSE, Model.DEFAULT, "PQ", "QP", "QR", "PR")),
        "2 of 4 links");
    Network few = read(Twins.Treatment.REFUSE, Model.DEFAULT, "PQ", "QP", "QR", "PR", "PR2");
    warns(Problem.builder(few));
    assertEquals(
        List.of("links listed in both directions: PQ, QP"),
        Message.strings(RepeatedLinks.twins(few, Optional.empty())));
  }

  @Test
  void foldedTwinsCannotBeOneWay() {
    Network folded = read(Twins.Treatment.FOLDED, Model.DEFAULT, "PQ", "QR");
    warns(Problem.builder(folded).links(LinkModel.UNDIRECTED));
    assertThrows(InputException.class, () -> Problem.builder(folded).model(ARCS).build());
  }

  @Test
  void theModelIsTheFormatsUntilItIsSetInAnyOrder() {
    Network arcs = read(Twins.Treatment.ACCEPT, ARCS, "PQ", "QR");
    assertEquals(ARCS, Problem.builder(arcs).build().model());
    assertEquals(
        "D-B-E-N-C-A-N-N",
        Problem.builder(arcs).links(LinkModel.BIDIRECTED).build().model().code());
    assertEquals(
        "U-U-L-Y-C-A-Y-N",
        Problem.builder(arcs)
            .capacities(CapacityModel.LINEAR)
            .links(LinkModel.UNDIRECTED)
            .model(Model.DEFAULT)
            .build()
            .model()
            .code());
  }

  @Test
  void writingLosesTheFormatsModel(@TempDir Path folder) {
    Model directed = Model.DEFAULT.withLinks(LinkModel.DIRECTED);
    for (String target : List.of("a.txt", "a.xml", "tables")) {
      Path file = folder.resolve(target);
      assertEquals(List.of(), NetworkFiles.write(network("PQ", "QR"), file));
      List<String> losses = NetworkFiles.write(read(Twins.Treatment.ACCEPT, ARCS, "PQ"), file);
      assertTrue(losses.toString().contains("Model.parse(\"D-D-E-N-C-A-N-N\")"), losses.toString());
      losses = NetworkFiles.write(read(Twins.Treatment.ACCEPT, directed, "PQ"), file);
      assertTrue(losses.toString().contains("links(DIRECTED)"), losses.toString());
    }
  }

  @Test
  void linksThatAreEmptyOnPurposeAreNoDoubt() {
    Network built =
        network("PQ", "QR").toBuilder()
            .link(Link.builder("blank", "P", "R").build())
            .link(Link.builder("frozen", "P", "R").frozen(true).build())
            .link(Link.builder("retired", "P", "R").build())
            .build();
    Network network =
        new Provenance(
                List.of(),
                Twins.Treatment.REFUSE,
                false,
                Model.DEFAULT,
                Set.of("retired"),
                FormerNames.NONE)
            .attachTo(built);
    String empty = "links with nothing installed and nothing on sale: blank";
    assertEquals(List.of(empty), Problem.builder(network).build().warnings());
    assertEquals(
        List.of(empty + ", frozen"),
        Message.strings(Suspicions.all(network, List.of(network.demands()))));
  }

  @Test
  void theOriginIsAnUnknownPlaceUnlessItIsTheCornerOfASketch() {
    warns(Problem.builder(placed(1, 0, 1, 1)));
    warns(Problem.builder(placed(7, 50, 8, 49)), "latitude 0: P");
    warns(Problem.builder(placed(0, 0, 0, 0)), "latitude 0: P, Q, R");
  }

  private static Network placed(double... qr) {
    List<Coordinates> at =
        List.of(
            new Coordinates(0, 0), new Coordinates(qr[0], qr[1]), new Coordinates(qr[2], qr[3]));
    return network("PQ", "QR").toBuilder()
        .nodes(
            Stream.of("P", "Q", "R")
                .map(id -> new Node(id, Optional.of(at.get("PQR".indexOf(id)))))
                .toList())
        .build();
  }
}
