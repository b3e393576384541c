package org.metricut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.metricut.io.ProblemFiles;
import org.metricut.model.MetricSource;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;
import org.metricut.model.SideConstraint;
import org.metricut.solver.SolveResult;
import org.metricut.solver.Solver;
import org.metricut.solver.SolverSettings;

/** Runs each cell of the manual's table of what works together, on a triangle. */
class FeatureTableTest {
  private static final SideConstraint TWO_ON_AB =
      SideConstraint.atLeast("two on AB", List.of(new SideConstraint.Term("AB", 20, 1)), 2);

  private static final String LISTED =
      """
      ?SNDlib native format; type: network; version: 1.0
      NODES (
        A ( 0 0 )
        B ( 1 1 )
        C ( 2 0 )
      )
      LINKS (
        AB ( A B ) 0 0 0 0 ( 20 7 )
        BC ( B C ) 0 0 0 0 ( 20 7 )
        CA ( C A ) 0 0 0 0 ( 20 7 )
      )
      DEMANDS (
        d ( A C ) 1 12 UNLIMITED
      )
      ADMISSIBLE_PATHS (
        d (
          near ( CA )
          far ( AB BC )
        )
      )
      """;

  @TempDir Path folder;

  static Stream<Arguments> cells() throws IOException {
    List<List<String>> table =
        Files.readAllLines(CommandRun.ROOT.resolve("docs/reference/model.md")).stream()
            .dropWhile(line -> !line.startsWith("| Feature |"))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> List.of(line.replace("`", "").substring(2).split(" ?\\| ?")))
            .toList();
    List<Arguments> cells = new ArrayList<>();
    for (List<String> row : table.subList(2, table.size())) {
      for (int c = 1; c < row.size(); c++) {
        List<String> model = List.of(table.get(0).get(c).split(", "));
        cells.add(Arguments.of(row.get(0), model.get(0), model.get(1), row.get(c)));
      }
    }
    return cells.stream();
  }

  @ParameterizedTest(name = "{0} under {1}, {2}: {3}")
  @MethodSource("cells")
  @Tag("slow")
  void eachCellHolds(String feature, String routing, String protection, String answer)
      throws IOException {
    assertTrue(List.of("yes", "refused").contains(answer), answer);
    Triangle network =
        Triangle.in(folder, 0).demands("A,C,12").table("modules", "capacity,cost", "20,7");
    Cell cell = new Cell(network, routing, protection, answer.equals("yes"));
    switch (feature) {
      case "Every link model" -> {
        cell.solves("directed", "--links", "undirected");
        network.table("links", "id,source,target,capacity", "AB,A,B,0", "BC,B,C,0", "AC,A,C,0");
        cell.solves("directed", "--links", "directed");
      }
      case "Every capacity model" -> {
        for (String kind : List.of("linear", "single", "explicit")) {
          cell.solves(kind, "--capacity", kind);
        }
      }
      case "Hop limits" -> {
        network.table("traffic", "source,target,demand,max_hops", "A,C,12,2");
        cell.solves("hop");
      }
      case "Path lists" -> {
        Path listed = Files.writeString(folder.resolve("listed.txt"), LISTED);
        new Cell(new Triangle(listed), routing, protection, cell.works)
            .solves("path", "--model", "D-B-M-Y-C-E-N-N");
      }
      case "Link, node and group failures" -> {
        network.table("risk_groups", "group,link", "duct,AB", "duct,BC");
        cell.solves("fail", "--survive", "nodes");
      }
      case "Several matrices" -> {
        network.table("traffic", "source,target,demand,matrix", "A,C,12,day", "A,C,5,night");
        cell.solves("matri");
      }
      case "Ceilings" ->
          cell.solves("util", "--max-utilization", 0.5, "--failure-utilization", 0.9);
      case "Barred transit" -> {
        network.demands("A,B,12").table("nodes", "id,transit", "A,no", "B,no", "C,yes");
        cell.solves("transit");
      }
      case "max_km" -> {
        network.table("traffic", "source,target,demand,max_km", "A,C,12,20");
        cell.solves("max_km");
      }
      case "max_ms" -> {
        network.table("traffic", "source,target,demand,max_ms", "A,C,12,0.1");
        cell.solves("max_ms");
      }
      case "Limits for failures" -> {
        network.table("traffic", "source,target,demand,max_km,failure_max_km", "A,C,12,15,20");
        cell.solves("failure_max_km");
      }
      case "Exits" -> {
        network.demands("A,peers,12").table("exits", "group,node", "peers,B", "peers,C");
        cell.solves("exits peers", "--survive", "exits");
      }
      case "Maintenance" -> cell.solves("maintenance", "--survive", "maintenance");
      case "Cards and ports" -> {
        network
            .table("cards", "speed,ports,cost", "20,2,3")
            .table("ports", "node,speed,free", "A,20,1");
        cell.solves("cards");
      }
      case "--uniform-bundles" -> cell.solves(feature, feature);
      case "Periods" -> cell.solves("periods", "--periods", 2, "--period-growth", "100%");
      case "Budgets and orders" -> {
        network.table("orders", "link,period", "AB,2");
        cell.solves(
            "budget", "--periods", 2, "--budget", 21, "--budget", 7, "--orders", network.folder());
      }
      case "--best-within-budget" -> {
        assertTrue(cell.works);
        network.demands("A,C,25");
        // One module on each link holds 20 of the 25.
        Problem problem = cell.problem().budgets(List.of(21.0)).build();
        SolveResult best =
            Solver.solve(problem, SolverSettings.builder().bestWithinBudget().build());
        assertEquals(0.8, best.headroom(0).orElseThrow(), 1e-4);
      }
      case "--keep" -> {
        Path earlier = folder.resolve("earlier.json");
        cell.solves("solution", "--solution", earlier);
        cell.solves(feature, feature, earlier, "--growth", 2);
      }
      case "available_from" -> {
        assertTrue(cell.works);
        network.table(
            "links",
            "id,source,target,capacity,available_from",
            "AB,A,B,0,",
            "BC,B,C,0,",
            "CA,C,A,0,",
            "late,A,C,40,2");
        // With the late link there, one module would do.
        Problem problem = cell.problem().periods(2).build();
        assertEquals(21, Solver.solve(problem).cost().orElseThrow());
      }
      case "Unprotected classes", "Partly protected classes" -> {
        network
            .table("traffic", "source,target,demand,class", "A,C,12,bulk", "A,B,2,")
            .table("classes", "class,protected", feature.startsWith("Un") ? "bulk,0%" : "bulk,50%");
        cell.solves("class bulk");
      }
      case "Fractional demands" -> {
        network.demands("A,C,2.5");
        cell.solves("A_C");
      }
      case "--skip-disconnected" -> {
        network.table("traffic", "source,target,demand,max_hops", "A,C,12,", "A,B,2,1");
        cell.solves(feature, feature);
      }
      case "Side constraints" -> {
        assertTrue(cell.works);
        Problem problem = cell.problem().constraint(TWO_ON_AB).build();
        assertEquals(28, Solver.solve(problem).cost().orElseThrow());
      }
      case "Lazy constraints" -> cell.takesLazyConstraint();
      case "export" -> cell.runs("export", "export", folder.resolve("model.lp"));
      case "tune" -> {
        new Cell(Triangle.in(folder, 20).demands("A,C,12"), routing, protection, cell.works)
            .runs("tune", "ecmp", "--time-limit", 1);
      }
      case "--paths" -> cell.solves(feature, feature, folder.resolve("paths.csv"));
      default -> throw new AssertionError("no trial for " + feature);
    }
  }

  /** One model, always against the failure of each link. */
  private record Cell(Triangle network, String routing, String protection, boolean works) {
    /** The solver has every design verified, so exit code 0 stands for a valid one. */
    void solves(String named, Object... options) {
      runs("solve", named, options);
    }

    void runs(String command, String named, Object... options) {
      Object[] model = {
        "--routing", routing, "--protection", protection, "--survive", "links", "--metrics", "hops"
      };
      CommandRun run =
          network.run(command, Stream.of(options, model).flatMap(Stream::of).toArray());
      if (works) {
        run.exits(0);
      } else {
        run.refuses(named);
      }
    }

    Problem.Builder problem() {
      return ProblemFiles.of(network.folder())
          .read()
          .toProblem()
          .routing(RoutingKind.valueOf(routing.toUpperCase(Locale.ROOT).replace('-', '_')))
          .protection(Protection.valueOf(protection.toUpperCase(Locale.ROOT)))
          .metrics(MetricSource.HOPS)
          .surviveLinkFailures();
    }

    void takesLazyConstraint() {
      Problem problem = problem().build();
      SolverSettings settings =
          SolverSettings.builder().lazyConstraint(design -> List.of(TWO_ON_AB)).build();
      assertTrue(works);
      assertEquals(28, Solver.solve(problem, settings).cost().orElseThrow());
    }
  }
}
