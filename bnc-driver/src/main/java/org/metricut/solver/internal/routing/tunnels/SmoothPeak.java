package org.metricut.solver.internal.routing.tunnels;

import org.metricut.graph.internal.Graph;

/**
 * The peak of a link with many cells, which no one move lowers. In its place stands its Moreau
 * envelope for a width τ:
 *
 * <pre>least over a of a + Σ cells max(0, need − a)²/(2τ).</pre>
 *
 * <p>The <em>anchor</em> a stays as it is between refreshes. More than τ above it, the slope stays
 * at 1, which is that of the peak itself.
 */
final class SmoothPeak implements PeakCost {
  /** All cells together pay this fraction far below the peak, which keeps their paths short. */
  private static final double BELOW_PEAK = 1e-2;

  private final Graph graph;
  private final Loads loads;
  private final double[] price;
  private final double[] anchor;
  private final int shift;
  private final double floor;
  private double width = 1;
  private double half = 0.5;

  SmoothPeak(Graph graph, Loads loads, double[] price) {
    this.graph = graph;
    this.loads = loads;
    this.price = price;
    anchor = new double[price.length];
    shift = graph.resourcesPerLink() - 1;
    floor = BELOW_PEAK * price.length / Math.max(1, loads.need.length * graph.links);
  }

  @Override
  public boolean isSmooth() {
    return true;
  }

  @Override
  public void refresh(double newWidth) {
    width = newWidth;
    half = 0.5 / width;
    for (int link = 0; link < anchor.length; link++) {
      // Newton's method on Σ max(0, need − a) = τ, from the left, ends in a few steps.
      double a = loads.peakNeed(link) - width;
      for (int above = Integer.MAX_VALUE, before = 0; above != before; ) {
        before = above;
        above = 0;
        double sum = 0;
        for (State.Row row : loads.rowsAt(link)) {
          for (int r = loads.resourceOf(link); r <= loads.resourceOf(link) + shift; r++) {
            double need = loads.need[row.index()][r];
            above += need >= a ? 1 : 0;
            sum += need >= a ? need : 0;
          }
        }
        a = Math.max(a, (sum - width) / Math.max(1, above));
      }
      anchor[link] = a;
    }
  }

  @Override
  public void addCharges(State.Row row, double amount, double[] lengths) {
    double[] own = loads.need[row.index()];
    int first = row.scenario().firstLink();
    for (int r = 0; r < own.length; r++) {
      int link = first + (r >> shift);
      lengths[r] += price[link] * rise(own[r] - anchor[link], amount);
    }
  }

  @Override
  public double charge(State.Row row, int r, double amount) {
    int link = row.scenario().firstLink() + graph.link(r);
    return price[link] * rise(loads.need[row.index()][r] - anchor[link], amount);
  }

  private double rise(double above, double amount) {
    return envelope(above + amount) - envelope(above) + floor * amount;
  }

  private double envelope(double above) {
    return above <= 0 ? 0 : above < width ? above * above * half : above - width / 2;
  }
}
