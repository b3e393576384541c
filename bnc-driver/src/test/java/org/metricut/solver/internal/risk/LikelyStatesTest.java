package org.metricut.solver.internal.risk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LikelyStatesTest {
  /** Many ties, and elements that are never down, mostly down, or down half the time. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 1000})
  void givesEachStateOnceAndInOrder(int pageLength) {
    double[] odds = {0.01, 0.01, 0, 3, 0.01, 1, 0.2, 0.01, 1e-5};
    LikelyStates states = new LikelyStates(odds, pageLength);
    Set<String> seen = new HashSet<>();
    double last = 1;
    while (states.hasNext()) {
      LikelyStates.State state = states.next();
      double expected = 1;
      for (int e = 0; e < odds.length; e++) {
        expected *= (Arrays.binarySearch(state.down(), e) >= 0 ? odds[e] : 1) / (1 + odds[e]);
      }
      assertEquals(expected, state.probability(), 1e-12 * expected);
      assertTrue(state.probability() <= last && seen.add(Arrays.toString(state.down())));
      last = state.probability();
    }
    assertEquals(1 << 8, seen.size());
  }
}
