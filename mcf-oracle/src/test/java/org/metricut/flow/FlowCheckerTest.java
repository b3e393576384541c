package org.metricut.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlowCheckerTest {
  private static final FlowNetwork LINE =
      FlowNetwork.builder(3, LinkKind.DIRECTED)
          .link(0, 1, 4)
          .link(1, 2, 6)
          .commodity(0, 2, 2)
          .commodity(1, 2, 1)
          .build();
  private static final FlowProblem PROBLEM =
      FlowProblem.concurrent(LINE).withBudget(LinkCosts.of(1, 0), 3);

  private final List<String> faults = new ArrayList<>();

  private PathAudit audit(FlowPath... paths) {
    return new PathAudit(PROBLEM, List.of(paths), faults);
  }

  @Test
  void derivesBothBounds() {
    assertEquals(
        1.5, audit(new FlowPath(0, List.of(0, 1), 3), new FlowPath(1, List.of(1), 2)).value());
    // (4·1 + 6·2 + 3·3) / (2·(1 + 3 + 2) + 1·2)
    assertEquals(
        25.0 / 14, new LengthAudit(PROBLEM, (link, way) -> link + 1, b -> 3, faults).bound());
    assertEquals(List.of(), faults);
  }

  @Test
  void findsEachKindOfBadPath() {
    audit(new FlowPath(1, List.of(1), 6.1));
    audit(new FlowPath(0, List.of(0, 1), 3.5));
    audit(new FlowPath(0, List.of(0), 1));
    audit(new FlowPath(1, List.of(0), 1));
    audit(new FlowPath(1, List.of(1), -1));
    assertEquals(
        List.of(
            "link 1 carries 6.1, above its capacity 6.0",
            "budget 0 is charged 3.5, above 3.0",
            "a path of commodity 0 ends at node 1, not its target",
            "commodity 1 cannot enter link 0 at node 1",
            "a path of commodity 1 carries -1.0"),
        faults);
  }

  @Test
  void findsBadLengthsAndFalseClaims() {
    new LengthAudit(PROBLEM, (link, way) -> link - 1, budget -> Double.NaN, faults);
    assertEquals(List.of("the length of link 0 is -1.0", "the price of budget 0 is NaN"), faults);
    audit().compareWith(Flows.solve(PROBLEM));
    assertTrue(faults.get(2).startsWith("the value is given as"), faults.toString());
  }
}
