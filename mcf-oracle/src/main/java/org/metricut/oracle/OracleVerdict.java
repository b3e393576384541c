package org.metricut.oracle;

import java.util.Optional;

/** The answer of {@link FlowOracle#check}. It has a routing or a cut, and never both. Immutable. */
public final class OracleVerdict {
  private final Optional<OracleRouting> routing;
  private final Optional<MetricInequality> cut;

  OracleVerdict(OracleRouting routing) {
    this.routing = Optional.of(routing);
    cut = Optional.empty();
  }

  OracleVerdict(MetricInequality cut) {
    routing = Optional.empty();
    this.cut = Optional.of(cut);
  }

  /** A routing with a congestion of at most 1 + ε. */
  public Optional<OracleRouting> routing() {
    return routing;
  }

  /** An inequality that the capacities violate, which proves that they cannot carry the traffic. */
  public Optional<MetricInequality> cut() {
    return cut;
  }

  @Override
  public String toString() {
    return routing
        .map(found -> "routed with congestion " + found.congestion())
        .orElseGet(() -> "refuted by " + cut.orElseThrow());
  }
}
