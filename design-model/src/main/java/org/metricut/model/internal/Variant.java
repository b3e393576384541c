package org.metricut.model.internal;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;
import org.metricut.model.TrafficMatrix;

/** Poses a problem again with some change, which {@link Problem}'s public API does not offer. */
public final class Variant {
  /** The change of demands that leaves them as they are, and so copies none. */
  public static final UnaryOperator<Demand> SAME = demand -> demand;

  private static @Nullable Access access;

  private Variant() {}

  /** What {@link Problem} lets this class do. */
  public interface Access {
    /** A builder with a problem's options, on another network and with each demand changed. */
    Problem.Builder copy(Problem problem, Network network, UnaryOperator<Demand> change);

    /** See {@link Variant#eased}. */
    Problem eased(Problem problem, double[] headroom, List<OptionalDouble> budgets);

    /** See {@link Variant#outages}. */
    Outages outages(Problem problem);

    /** See {@link Variant#withOnly}. */
    Problem withOnly(Problem problem, List<Scenario> scenarios);

    /** The factor by which all of a problem's traffic was multiplied. */
    double growth(Problem problem);

    /** See {@link Variant#periodGrowth}. */
    OptionalDouble periodGrowth(Problem problem);

    /** See {@link Variant#givenTraffic}. */
    List<TrafficMatrix> givenTraffic(Problem problem);
  }

  /** Called by {@link Problem} as it is loaded, and so before any problem exists. */
  public static void grant(Access granted) {
    access = granted;
  }

  /** The same options on another network, but with no side constraints yet. */
  public static Problem.Builder unconstrained(
      Problem problem, Network network, UnaryOperator<Demand> change) {
    return Objects.requireNonNull(access).copy(problem, network, change);
  }

  /** The same options on another network, with each demand changed. */
  public static Problem.Builder of(Problem problem, Network network, UnaryOperator<Demand> change) {
    Problem.Builder builder = unconstrained(problem, network, change);
    for (SideConstraint constraint : problem.constraints()) {
      builder.constraint(constraint);
    }
    return builder;
  }

  /** The same options on another network. */
  public static Problem.Builder of(Problem problem, Network network) {
    return of(problem, network, SAME);
  }

  /** The same options. */
  public static Problem.Builder of(Problem problem) {
    return of(problem, problem.network());
  }

  /**
   * A problem with other budgets, that asks for only so much headroom in each period. Its traffic
   * stays whole and its ceilings rise instead, even above 1. So its routings are routings of the
   * problem itself, and whole routing units stay whole. A period that asks for 0 has no traffic.
   * The options that the other methods copy are those of the problem itself.
   */
  public static Problem eased(Problem problem, double[] headroom, List<OptionalDouble> budgets) {
    return Objects.requireNonNull(access).eased(problem, headroom, budgets);
  }

  /** The problem in any state of failure. */
  public static Outages outages(Problem problem) {
    return Objects.requireNonNull(access).outages(problem);
  }

  /**
   * The problem with only these scenarios, its own or its {@link #outages}. It serves for checks.
   */
  public static Problem withOnly(Problem problem, List<Scenario> scenarios) {
    return Objects.requireNonNull(access).withOnly(problem, List.copyOf(scenarios));
  }

  /** The matrices as they were given, in order: before any growth, and with their groups. */
  public static List<TrafficMatrix> givenTraffic(Problem problem) {
    return Objects.requireNonNull(access).givenTraffic(problem);
  }

  /** The factor by which all of a problem's traffic was multiplied. */
  public static double growth(Problem problem) {
    return Objects.requireNonNull(access).growth(problem);
  }

  /**
   * The growth in each period of demands that state none. Empty unless the problem grows its
   * traffic over a number of periods.
   */
  public static OptionalDouble periodGrowth(Problem problem) {
    return Objects.requireNonNull(access).periodGrowth(problem);
  }
}
