package org.metricut.solver.internal.flows;

import java.util.List;
import java.util.Optional;

/**
 * The answer on given capacities: they fit, are refuted, or are undecided.
 *
 * @param witness a routing that fits, if they do
 * @param cuts inequalities that they violate and every feasible design meets, if they are refuted
 */
public record Verdict(Optional<Witness> witness, List<Inequality> cuts) {
  /**
   * Neither a routing nor a cut was found. The design is not taken, and the bound does not pass it.
   */
  public static final Verdict UNDECIDED = new Verdict(Optional.empty(), List.of());
}
