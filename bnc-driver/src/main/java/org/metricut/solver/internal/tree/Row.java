package org.metricut.solver.internal.tree;

import java.util.List;
import org.metricut.solver.internal.master.FlowCut;
import org.metricut.solver.internal.master.FlowCut.Flow;
import org.metricut.solver.internal.master.Master;
import org.metricut.solver.internal.master.MasterRow;

/**
 * least ≤ Σ coefficient·variable − Σ weight·(a commodity's share on a resource) ≤ most.
 *
 * <p>Weights are positive, and a row that has any has no upper side. So duals are lengths that no
 * path gains by.
 *
 * @param linking its number among the linking rows
 * @param lasting whether it is a part of the model, which no LP may be without
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Row(
    int[] variable,
    double[] coefficient,
    double least,
    double most,
    List<Flow> flows,
    int linking,
    boolean lasting)
    implements Item {
  /** In place of a commodity: each one, times its volume. */
  static final int ALL = -1;

  static final int NOT_LINKING = -1;

  static Row of(Master.Range range) {
    MasterRow row = range.row();
    return new Row(
        row.variable,
        row.coefficient,
        row.least,
        row.least + range.width(),
        List.of(),
        NOT_LINKING,
        !range.isCut());
  }

  static Row cut(MasterRow row) {
    return cut(row.variable, row.coefficient, row.least, List.of());
  }

  static Row cut(int[] variable, double[] coefficient, double least, List<Flow> flows) {
    return new Row(
        variable, coefficient, least, Double.POSITIVE_INFINITY, flows, NOT_LINKING, false);
  }

  static Row capacity(int[] variable, double[] coefficient, double least, Flow load) {
    return new Row(
        variable, coefficient, least, Double.POSITIVE_INFINITY, List.of(load), NOT_LINKING, true);
  }

  static Row linking(int[] variable, double[] coefficient, List<Flow> flows, int number) {
    return new Row(variable, coefficient, 0, Double.POSITIVE_INFINITY, flows, number, false);
  }

  /** Σ coefficient·variable. */
  double activity(double[] value) {
    double sum = 0;
    for (int i = 0; i < variable.length; i++) {
      sum += coefficient[i] * value[variable[i]];
    }
    return sum;
  }

  FlowCut asFlowCut() {
    return new FlowCut(variable, coefficient, flows, least);
  }

  boolean isCut() {
    return !lasting && linking == NOT_LINKING;
  }
}
