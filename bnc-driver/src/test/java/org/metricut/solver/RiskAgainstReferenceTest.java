package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.ExitGroup;
import org.metricut.model.Fibre;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Variant;

/** Holds {@link RiskAnalysis} against a sum over all states of seeded small problems. */
@Tag("slow")
class RiskAgainstReferenceTest {
  private static final int NODES = 5;
  private static final double CEILING = 0.9;

  /** An element, with all the links that it takes down. */
  private record Part(List<String> links, List<String> nodes, double hoursDown) {}

  /** A ring with four chords. Two fibres, five links and two nodes fail. */
  private static final class Case {
    final List<Part> parts = new ArrayList<>();
    final List<TrafficMatrix> traffic = new ArrayList<>();
    final Problem.Builder problem;

    /** With rules, it also has exits, limits for failures, a site without transit and periods. */
    Case(long seed, double hours, boolean rules) {
      Random random = new Random(seed);
      Network.Builder network = Network.builder();
      IntStream.range(0, NODES).forEach(v -> network.node("N" + v));
      List<Link> links = new ArrayList<>();
      for (int e = 0; e < NODES + 4; e++) {
        Link.Builder link =
            Link.builder("L" + e, "N" + e % NODES, "N" + (e + 1 + e / NODES) % NODES)
                .installedCapacity(10 + 5 * random.nextInt(5))
                .lengthKm(1 + random.nextInt(4))
                .metric(new LinkMetric(1 + random.nextInt(3), 1 + random.nextInt(3)))
                .fibres(
                    e < 2
                        ? List.of("F0")
                        : e == 2 ? List.of("F0", "F1") : e == 7 ? List.of("F1") : List.of());
        if (e >= 2 && e < 7) {
          double repair = hours * (0.5 + random.nextDouble());
          link.failuresPerYear(2).repairHours(repair);
          parts.add(new Part(List.of("L" + e), List.of(), 2 * repair));
        }
        links.add(link.build());
      }
      network.fibres(
          List.of(
              Fibre.named("F0").withFailuresPerYear(1.5).withRepairHours(hours),
              Fibre.named("F1").withLengthKm(500).withCutsPer1000Km(6).withRepairHours(hours)));
      parts.add(new Part(List.of("L0", "L1", "L2"), List.of(), 1.5 * hours));
      parts.add(new Part(List.of("L2", "L7"), List.of(), 3 * hours));
      for (String node : List.of("N1", "N" + (2 + random.nextInt(3)))) {
        network.failuresPerYear(node, 1).repairHours(node, hours);
        List<String> at =
            links.stream()
                .filter(link -> link.source().equals(node) || link.target().equals(node))
                .map(Link::id)
                .toList();
        parts.add(new Part(at, List.of(node), hours));
      }
      for (int m = 0; m <= seed % 2; m++) {
        traffic.add(matrix("M" + m, random, rules));
      }
      if (rules) {
        ExitGroup.Rule rule = seed % 2 == 0 ? ExitGroup.Rule.NEAREST : ExitGroup.Rule.SHARE;
        network.exitGroups(
            List.of(ExitGroup.builder("out").rule(rule).exit("N1").exit("N3").build()));
        network.transit("N4", random.nextBoolean());
      }
      problem =
          Problem.builder(network.links(links).build())
              .links(seed % 3 == 0 ? LinkModel.UNDIRECTED : LinkModel.BIDIRECTED)
              .traffic(traffic)
              .maxUtilization(0.5)
              .failureUtilization(CEILING);
      if (rules && seed % 3 == 1) {
        problem.skipDisconnected();
      }
    }

    private static TrafficMatrix matrix(String name, Random random, boolean rules) {
      List<Demand> demands = new ArrayList<>();
      for (int d = 0; d < 4; d++) {
        int source = random.nextInt(NODES);
        String target =
            rules && d == 0 ? "out" : "N" + (source + 1 + random.nextInt(NODES - 1)) % NODES;
        Demand.Builder demand =
            Demand.builder("D" + d, "N" + source, target, 4 + 4 * random.nextInt(3));
        if (d == 1) {
          demand.protectedShare(0.5);
        } else if (d == 2 && rules) {
          demand.maxKm(5).failureMaxKm(7);
        }
        demands.add(demand.build());
      }
      return new TrafficMatrix(name, demands);
    }

    /** A state in each matrix, with the traffic as given. */
    List<Scenario> state(int down, Function<TrafficMatrix, TrafficMatrix> change) {
      List<Scenario> scenarios = new ArrayList<>();
      for (TrafficMatrix matrix : traffic) {
        Scenario.Builder state =
            Scenario.builder("S" + down + matrix.name(), change.apply(matrix)).share(CEILING);
        for (int p = 0; p < parts.size(); p++) {
          if ((down >> p & 1) == 1) {
            parts.get(p).links().forEach(state::failLink);
            parts.get(p).nodes().forEach(state::failNode);
          }
        }
        scenarios.add(state.build());
      }
      return scenarios;
    }

    double hours(IntPredicate bad) {
      double sum = 0;
      for (int down = 0; down < 1 << parts.size(); down++) {
        double hours = 8760;
        for (int p = 0; p < parts.size(); p++) {
          double share = parts.get(p).hoursDown() / (8760 + parts.get(p).hoursDown());
          hours *= (down >> p & 1) == 1 ? share : 1 - share;
        }
        sum += bad.test(down) ? hours : 0;
      }
      return sum;
    }
  }

  private static RiskResult analyse(Problem problem, double accuracy) {
    return RiskAnalysis.analyse(
        problem, Design.EMPTY, RiskSettings.builder().accuracy(accuracy).threads(2).build());
  }

  @ParameterizedTest
  @EnumSource(
      value = RoutingKind.class,
      names = {"SPLITTABLE", "ECMP"})
  void bracketsAnIndependentSumAndEqualsItAtAccuracyZero(RoutingKind routing) {
    for (long seed = 0; seed < 6; seed++) {
      // In the first, even the state with all down takes more than a minute a year.
      Case often = new Case(seed, 4000, false);
      Problem problem = often.problem.routing(routing).build();
      BitSet bad = new BitSet();
      Map<List<Object>, Double> known = new HashMap<>();
      for (int down = 0; down < 1 << often.parts.size(); down++) {
        for (Scenario state :
            often.state(
                down, down == 0 ? matrix -> matrix : RiskAgainstReferenceTest::protectedPart)) {
          double headroom =
              known.computeIfAbsent(
                  List.of(Set.copyOf(state.failedLinks()), state.failedNodes(), state.matrix()),
                  any ->
                      routing == RoutingKind.ECMP
                          ? ReferenceEcmp.headroom(problem, Design.EMPTY, state)
                          : headroomByLp(problem, state));
          bad.set(down, bad.get(down) || headroom < 1 - 1e-6);
        }
      }
      RiskResult.Period whole = analyse(problem, 0).worst();
      assertEquals(often.hours(bad::get), whole.hoursPerYear(), 1e-8, "seed " + seed);
      assertEquals(whole.hoursPerYear(), whole.hoursPerYearUpperBound(), "seed " + seed);

      Case seldom = new Case(seed, 300, false);
      double exact = seldom.hours(bad::get);
      RiskResult.Period rough = analyse(seldom.problem.routing(routing).build(), 0.1).worst();
      assertTrue(rough.states() < whole.states(), "seed " + seed);
      assertTrue(
          rough.hoursPerYear() < exact && exact < rough.hoursPerYearUpperBound(), "seed " + seed);
      assertTrue(rough.hoursPerYearUpperBound() <= 1.1 * rough.hoursPerYear(), "seed " + seed);
    }
  }

  /** These rules change the traffic from state to state, so that one says little of another. */
  @ParameterizedTest
  @CsvSource({"SPLITTABLE, 4", "ECMP, 4", "SINGLE_PATH, 1", "INTEGER, 1"})
  void aStateIsBadJustIfACheckSaysSo(RoutingKind routing, int seeds) {
    for (long seed = 0; seed < seeds; seed++) {
      Case posed = new Case(seed, 4000, true);
      Problem problem =
          posed
              .problem
              .routing(routing)
              .periods(2)
              .periodGrowth(routing == RoutingKind.INTEGER ? 0 : 0.2)
              .build();
      IntStream.range(0, 1 << posed.parts.size())
          .forEach(down -> posed.state(down, matrix -> matrix).forEach(posed.problem::scenario));
      Problem all = posed.problem.build();
      Map<List<Object>, Boolean> known = new HashMap<>();
      Set<String> bad = new HashSet<>();
      for (Scenario state : all.scenarios()) {
        List<Object> key =
            List.of(Set.copyOf(state.failedLinks()), state.failedNodes(), state.matrix().name());
        if (state.name().startsWith("S") && !known.computeIfAbsent(key, any -> fits(all, state))) {
          bad.add(state.name().replaceFirst("M\\d", ""));
        }
      }
      for (RiskResult.Period period : analyse(problem, 0).periods()) {
        double exact =
            posed.hours(
                down -> bad.contains("S" + down + "@period:" + period.name().orElseThrow()));
        assertEquals(exact, period.hoursPerYear(), 1e-8, "seed " + seed);
        assertEquals(exact, period.hoursPerYearUpperBound(), 1e-8, "seed " + seed);
      }
    }
  }

  private static boolean fits(Problem problem, Scenario state) {
    Problem alone = Variant.withOnly(problem, List.of(state));
    return CapacityCheck.check(alone, Design.EMPTY, 0.9, 1).routable();
  }

  private static TrafficMatrix protectedPart(TrafficMatrix matrix) {
    return new TrafficMatrix(
        matrix.name(),
        matrix.demands().stream()
            .map(d -> d.toBuilder().value(d.value() * d.protectedShare().orElse(1)).build())
            .toList());
  }

  /** The textbook arc-flow LP for the largest share of the traffic that fits, up to 2. */
  private static double headroomByLp(Problem problem, Scenario state) {
    Loader.loadNativeLibraries();
    MPSolver lp = MPSolver.createSolver("GLOP");
    Network network = problem.network();
    MPVariable share = lp.makeNumVar(0, 2, "");
    Map<String, MPConstraint> room = new HashMap<>();
    for (Demand demand : state.matrix().demands().stream().filter(state::carries).toList()) {
      Map<String, MPConstraint> balance = new HashMap<>();
      Function<String, MPConstraint> at =
          node -> balance.computeIfAbsent(node, any -> lp.makeConstraint(0, 0));
      at.apply(demand.source()).setCoefficient(share, -demand.volume());
      at.apply(demand.target()).setCoefficient(share, demand.volume());
      for (Link link : network.links()) {
        double usable =
            state.failedLinks().contains(link.id()) ? 0 : CEILING * link.installedCapacity();
        for (int way : new int[] {1, -1}) {
          MPVariable flow = lp.makeNumVar(0, Double.POSITIVE_INFINITY, "");
          at.apply(link.source()).setCoefficient(flow, way);
          at.apply(link.target()).setCoefficient(flow, -way);
          String resource =
              link.id() + (problem.model().links() == LinkModel.UNDIRECTED ? "" : "/" + way);
          room.computeIfAbsent(resource, any -> lp.makeConstraint(0, usable))
              .setCoefficient(flow, 1);
        }
      }
    }
    lp.objective().setCoefficient(share, 1);
    lp.objective().setMaximization();
    assertEquals(MPSolver.ResultStatus.OPTIMAL, lp.solve());
    double headroom = share.solutionValue();
    lp.delete();
    return headroom;
  }
}
