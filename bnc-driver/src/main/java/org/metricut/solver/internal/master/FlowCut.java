package org.metricut.solver.internal.master;

import java.util.List;

/**
 * A cut on a master with flows, as tests see it: Σ coefficient·variable − Σ weight·(a commodity's
 * share on a resource) ≥ least.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FlowCut(int[] variable, double[] coefficient, List<Flow> flows, double least) {
  /** One term on the flows. */
  public record Flow(int commodity, int resource, double weight) {}
}
