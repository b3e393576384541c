package org.metricut.solver.internal.routing.tunnels;

import org.metricut.graph.internal.Graph;

/** The peak of a link that has one cell or two. */
final class ExactPeak implements PeakCost {
  /** A cell below its link's other cell pays this fraction, which keeps its paths short. */
  private static final double BELOW_PEAK = 1e-3;

  private final Graph graph;
  private final double[] price;

  /** By row: the needs of the other cells, which are zeros if there are none. */
  private final double[][] other;

  private final double[][] need;

  /** What turns a resource into that of the other cell. */
  private final int flip;

  ExactPeak(Graph graph, Loads loads, double[] price) {
    this.graph = graph;
    this.price = price;
    need = loads.need;
    flip = graph.resourcesPerLink() - 1;
    other = new double[need.length][];
    for (int link = 0; link < price.length; link += graph.links) {
      State.Row[] rows = loads.rowsAt(link);
      for (int i = 0; i < rows.length; i++) {
        other[rows[i].index()] =
            rows.length + flip > 1
                ? need[rows[rows.length - 1 - i].index()]
                : new double[graph.resources];
      }
    }
  }

  @Override
  public void addCharges(State.Row row, double amount, double[] lengths) {
    double[] own = need[row.index()];
    double[] rival = other[row.index()];
    int first = row.scenario().firstLink();
    for (int r = 0; r < own.length; r++) {
      lengths[r] += price[first + (r >> flip)] * rise(own[r] - rival[r ^ flip], amount);
    }
  }

  @Override
  public double charge(State.Row row, int r, double amount) {
    return price[row.scenario().firstLink() + graph.link(r)]
        * rise(need[row.index()][r] - other[row.index()][r ^ flip], amount);
  }

  private static double rise(double lead, double amount) {
    double after = lead + amount;
    return (after > 0 ? (lead > 0 ? amount : after) : (lead > 0 ? -lead : 0)) + BELOW_PEAK * amount;
  }
}
