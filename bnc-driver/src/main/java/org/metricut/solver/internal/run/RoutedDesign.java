package org.metricut.solver.internal.run;

import org.metricut.model.Costs;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.Solution;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.supply.Objective;
import org.metricut.solver.internal.supply.Purchase;
import org.metricut.verify.Verification;
import org.metricut.verify.Verifier;

/** Purchases with a routing, and what they cost together. Immutable. */
public final class RoutedDesign {
  public final Purchase[] purchases;
  public final Witness witness;
  public final double cost;

  private final Objective objective;

  /** A solution, with what the verifier found. */
  public record Verified(Solution solution, Verification verification) {
    /** Has the verifier add up a solution, which it need not pass. */
    public static Verified of(Problem problem, Solution solution, int threads) {
      return new Verified(
          solution, Verifier.verify(problem, solution, Verifier.DEFAULT_TOLERANCE, threads));
    }

    /** The costs that the verifier added up. */
    public Costs costs() {
      return verification.costs();
    }
  }

  /** Prices the two. Whether the routing fits is for {@link Incumbent#offer} to see. */
  public RoutedDesign(Objective objective, Purchase[] purchases, Witness witness) {
    this.objective = objective;
    this.purchases = purchases.clone();
    this.witness = witness;
    cost = objective.total(purchases, witness.peakLoads());
  }

  /** The cheapest purchases that hold a routing. */
  public static RoutedDesign covering(Objective objective, Witness witness) {
    return new RoutedDesign(
        objective, objective.supply().cover(witness.requiredCapacity()), witness);
  }

  /** Each link's capacity. */
  public double[] capacity() {
    return objective.supply().capacity(purchases);
  }

  /** Whether the purchases are allowed, and hold the routing. */
  public boolean isFeasible() {
    return isAllowed() && witness.fits(capacity());
  }

  /** Whether the purchases keep all rules, with what the routing costs. */
  public boolean isAllowed() {
    return objective.allows(purchases, witness.peakLoads());
  }

  /** The design as users see it. Only for the search's thread, as the supply caches its cards. */
  public Design toDesign() {
    return witness.complete(objective.supply().toDesign(purchases));
  }

  /** Builds the solution and has it verified. */
  public Verified verify(int threads) {
    return verify(toDesign(), threads);
  }

  /** The same on any thread, given the result of {@link #toDesign}. */
  Verified verify(Design design, int threads) {
    Verified verified =
        Verified.of(objective.instance().problem, witness.toSolution(design), threads);
    if (!verified.verification().feasible()) {
      throw new IllegalStateException(
          "the verifier rejects the design found: " + verified.verification().faults());
    }
    return verified;
  }
}
