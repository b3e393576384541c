package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.MetricSource;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RiskGroup;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Solution;
import org.metricut.model.TrafficClass;
import org.metricut.model.TrafficMatrix;

/** Tables for solutions that are written by hand, on a triangle of which one link has no length. */
class PathFilesTest {
  private static final String HEADER = "demand,scenario,role,amount,nodes,links,length";
  private static final Demand A_TO_C = Demand.builder("d", "A", "C", 4).routingUnit(10).build();

  @TempDir Path folder;

  @Test
  void onlyAFailureThatChangesADemandHasRowsAndThenAllItsPaths() throws IOException {
    Problem problem = Problem.builder(triangle(A_TO_C).build()).surviveLinkFailures().build();
    Routing normal = route(path(4, "AB", "BC"));
    assertEquals(
        List.of(
            HEADER,
            "d,normal,working,40,A > B > C,AB > BC,30.5",
            "d,link:AB,backup,40,A > C,CA,",
            "d,link:BC,backup,40,A > C,CA,"),
        table(
            problem,
            Map.of(
                "normal", normal,
                "link:AB", route(path(1, "CA"), path(0, "AB", "BC"), path(3, "CA")),
                "link:BC", Routing.basedOn(normal).route("d", List.of(path(4, "CA"))).build(),
                "link:CA", Routing.basedOn(normal).build())));
  }

  @Test
  void aDedicatedBackupStandsOnceBesideItsWorkingPath() throws IOException {
    Demand spare = Demand.builder("spare", "A", "B", 1).trafficClass("bulk").build();
    Network network =
        triangle(A_TO_C)
            .demand(spare)
            .classes(List.of(TrafficClass.named("bulk").withProtectedShare(0)))
            .build();
    Problem problem =
        Problem.builder(network).protection(Protection.DEDICATED).surviveNodeFailures().build();
    Routing normal =
        Routing.basedOn(route(path(4, "AB", "BC"))).route("spare", List.of(path(1, "AB"))).build();
    Routing hit = Routing.basedOn(normal).route("d", List.of(path(4, "CA"))).build();
    assertEquals(
        List.of(
            HEADER,
            "d,normal,working,40,A > B > C,AB > BC,30.5",
            "d,normal,backup,40,A > C,CA,",
            "spare,normal,working,1,A > B,AB,10"),
        table(
            problem,
            Map.of(
                "normal", normal, "link:AB", hit, "link:BC", hit, "link:CA", normal, "node:A",
                normal, "node:B", hit, "node:C", normal)));
  }

  @Test
  void aProtectedShareThatStaysOnItsPathIsNoChangeInAnyMatrix() throws IOException {
    Demand half = A_TO_C.toBuilder().trafficClass("half").build();
    Network network =
        triangle(half).classes(List.of(TrafficClass.named("half").withProtectedShare(0.5))).build();
    Problem problem =
        Problem.builder(network)
            .traffic(
                List.of(
                    new TrafficMatrix("day", List.of(half)),
                    new TrafficMatrix("night", List.of(half))))
            .riskGroups(List.of(new RiskGroup("duct", List.of("AB"))))
            .build();
    assertEquals(
        List.of(
            HEADER,
            "d,normal@day,working,40,A > C,CA,",
            "d,normal@night,working,40,A > B > C,AB > BC,30.5",
            "d,group:duct@night,backup,20,A > C,CA,"),
        table(
            problem,
            Map.of(
                "normal@day", route(path(4, "CA")),
                "group:duct@day", route(path(2, "CA")),
                "normal@night", route(path(4, "AB", "BC")),
                "group:duct@night", route(path(2, "CA")))));
  }

  @Test
  void anUndirectedDemandIsListedFromItsSource() throws IOException {
    Problem problem =
        Problem.builder(triangle(A_TO_C).build()).model(Model.parse("U-U-M-N-C-A-N-N")).build();
    assertEquals(
        List.of(HEADER, "d,normal,working,40,A > B > C,AB > BC,30.5"),
        table(problem, Map.of("normal", route(path(4, "BC", "AB")))));
  }

  @Test
  void namesCannotBeTakenForSeparatorsOrFormulas() throws IOException {
    Network network =
        Network.builder()
            .node("=A")
            .node("B, north")
            .link(Link.builder("A > B", "=A", "B, north").build())
            .demand(Demand.of("d", "=A", "B, north", 0.3))
            .build();
    assertEquals(
        List.of(HEADER, "d,normal,working,0.3,\"'=A > B, north\",A \\> B,"),
        table(Problem.builder(network).build(), Map.of("normal", route(path(0.1 + 0.2, "A > B")))));
  }

  @Test
  void whatHasNoPathsIsRefusedAndTheOldFileStays() throws IOException {
    Problem problem = Problem.builder(triangle(A_TO_C).build()).build();
    Path file = Files.writeString(folder.resolve("paths.csv"), "old");
    refused("does not route scenario normal", problem, Map.of());
    refused("does not lead from A to C", problem, Map.of("normal", route(path(4, "AB"))));
    refused("does not lead from A to C", problem, Map.of("normal", route(path(4, "BC", "AB"))));
    refused("routing(ECMP)", problem.withRouting(RoutingKind.ECMP, MetricSource.HOPS), Map.of());
    assertEquals("old", Files.readString(file));
  }

  private void refused(String reason, Problem problem, Map<String, Routing> routings) {
    String message =
        assertThrows(InputException.class, () -> table(problem, routings)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private List<String> table(Problem problem, Map<String, Routing> routings) throws IOException {
    Path file = folder.resolve("paths.csv");
    PathFiles.write(file, problem, new Solution(Design.EMPTY, routings));
    return Files.readAllLines(file);
  }

  private static Network.Builder triangle(Demand demand) {
    return Network.builder()
        .node("A")
        .node("B")
        .node("C")
        .link(Link.builder("AB", "A", "B").installedCapacity(50).lengthKm(10).build())
        .link(Link.builder("BC", "B", "C").installedCapacity(50).lengthKm(20.5).build())
        .link(Link.builder("CA", "C", "A").installedCapacity(50).build())
        .demand(demand);
  }

  private static Routing route(PathFlow... paths) {
    return Routing.builder().route("d", List.of(paths)).build();
  }

  private static PathFlow path(double flow, String... links) {
    return new PathFlow(flow, List.of(links));
  }
}
