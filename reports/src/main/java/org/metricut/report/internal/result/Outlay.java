package org.metricut.report.internal.result;

import java.util.Optional;
import org.metricut.solver.SolveResult;

/**
 * A design whose spend is set beside its budgets.
 *
 * @param shortfall its solve, if the design is only the best that the budgets buy
 */
public record Outlay(DesignResult design, Optional<SolveResult> shortfall) {
  /** Empty if there is no budget, and no spend over several periods. */
  public static Optional<Outlay> of(DesignResult design, Optional<SolveResult> solved) {
    boolean spread = design.periods().size() > 1 && design.spending().undiscounted() > 0;
    return design.problem().hasBudgets() || spread
        ? Optional.of(
            new Outlay(design, solved.filter(run -> Headrooms.fallShort(design.problem(), run))))
        : Optional.empty();
  }
}
