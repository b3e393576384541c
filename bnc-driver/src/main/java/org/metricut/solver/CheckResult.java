package org.metricut.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.metricut.model.Solution;

/** The outcome of {@link CapacityCheck#check}. Not for users to implement: it may gain methods. */
public interface CheckResult {
  /** The headroom of one scenario: the factor by which its traffic can grow lies between these. */
  record ScenarioHeadroom(
      String scenario, boolean routable, double headroom, double headroomUpperBound) {
    /**
     * Whether its verdict is known. If not, {@link #routable} is false, and the bounds enclose 1.
     */
    public boolean decided() {
      return routable || headroomUpperBound < 1;
    }
  }

  /**
   * Whether every scenario fits, exact to one part in a million. False too if that is not
   * {@linkplain #decided decided}.
   */
  boolean routable();

  /** Whether the verdict is known. Only a time limit or a cancellation can leave it open. */
  default boolean decided() {
    return true;
  }

  /**
   * What ended the check early, if anything. All bounds still hold, but may be far apart, and a
   * scenario that was not reached has no routing in the solution.
   */
  default Optional<StopReason> stoppedBy() {
    return Optional.empty();
  }

  /** A factor by which all traffic can grow and still fit. Infinite if there is no traffic. */
  double headroom();

  /** A factor beyond which the traffic does not fit. */
  double headroomUpperBound();

  /** Each scenario of the problem, in its order. */
  List<ScenarioHeadroom> scenarios();

  /** The name of the scenario with the least headroom. Empty if there is no traffic. */
  Optional<String> bindingScenario();

  /** The ids of the links that limit that scenario. */
  List<String> bottleneck();

  /**
   * The design with a routing of least congestion for each scenario. Where the traffic does not
   * fit, it overloads links and leaves out the demands that are cut off. Under {@code ECMP} routing
   * it has the metrics instead.
   */
  Solution solution();

  /**
   * The same design with routings for people to read, as the solver's own are. Normal traffic takes
   * the shortest routes that fit, and a failure moves little more than it must. A scenario that
   * does not fit keeps its routing. Each call works for up to a few seconds.
   */
  default Solution onShortestRoutes() {
    return solution();
  }

  /** The reason, if the traffic does not fit. */
  Optional<Infeasibility> infeasibility();

  /** The wall-clock time of the check. */
  Duration elapsed();
}
