package org.metricut.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** The yardstick is itself held against worked cases and the verifier. */
class ReferenceMipTest {
  /** Two parallel links; 12 goes one way and 7 the other. */
  @ParameterizedTest
  @CsvSource({
    "U-U-M-N-C-A-N-N, 6", // 19 needs two small modules on the cheap link
    "D-B-M-N-C-A-N-N, 6", // so does 12
    "U-U-L-N-C-A-N-N, 3.8", // 19/40 of the large module
    "D-B-L-N-C-A-N-N, 2.4", // 12/40 of it
    "U-U-E-N-C-A-N-N, 7", // one small module on each link
    "U-U-M-Y-C-A-N-N, 8", // the cheap link's setup cost makes the other one cheaper
    "U-U-M-N-C-A-N-U, 14", // each link carries everything alone
    "D-D-S-N-C-A-N-N, 10" // two modules forwards, one backwards
  })
  void findsWorkedOptima(String code, double cost) {
    Network network =
        Network.builder()
            .node("a")
            .node("b")
            .link(Link.builder("ab", "a", "b").module(10, 3).module(40, 8).setupCost(5).build())
            .link(Link.builder("ba", "b", "a").module(10, 4).build())
            .demand(Demand.of("there", "a", "b", 12))
            .demand(Demand.of("back", "b", "a", 7))
            .build();
    Problem problem = Problem.builder(network).model(Model.parse(code)).build();
    assertEquals(cost, ReferenceMip.solve(problem).orElseThrow().cost(), 1e-9);
  }

  @Test
  void verifierAcceptsEachOptimumAtTheSameCost() {
    int seeds = Integer.getInteger("metricut.seeds", 40);
    int feasible = 0;
    for (int seed = 0; seed < seeds; seed++) {
      for (Problem problem : List.of(RandomProblems.basic(seed), RandomProblems.planning(seed))) {
        Optional<ReferenceMip.Optimum> optimum = ReferenceMip.solve(problem);
        if (optimum.isPresent()) {
          feasible++;
          String context = "seed " + seed + ": " + RandomProblems.describe(problem);
          Verification verification = Verifier.verify(problem, optimum.get().solution());
          assertEquals(List.of(), verification.faults(), context);
          double cost = optimum.get().cost();
          assertEquals(cost, verification.costs().total(), 1e-6 * cost, context);
        }
      }
    }
    assertTrue(feasible > seeds && feasible < 2 * seeds, feasible + " problems are feasible");
  }
}
