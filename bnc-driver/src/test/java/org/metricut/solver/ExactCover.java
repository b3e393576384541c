package org.metricut.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Minimises Σ cost·x over x ≥ 0 and rows Σ a·x ≥ b, for costs that are not negative. It is a plain
 * branch-and-bound on a dense dual simplex with 80 digits, so it shares no rounding error with
 * solvers that have 16.
 */
final class ExactCover {
  private static final MathContext DIGITS = new MathContext(80);
  private static final BigDecimal TINY = new BigDecimal("1e-40");
  private static final double GAP = 1e-7;
  private static final int MOST_NODES = 2000;

  private final double[] cost;
  private final boolean[] whole;

  /** A row has its coefficients and then b. */
  private record Node(List<double[]> rows, double bound) {}

  ExactCover(double[] cost, boolean[] whole) {
    this.cost = cost;
    this.whole = whole;
  }

  /** The optimum, which is infinite without a solution. Empty if it takes too many nodes. */
  OptionalDouble solve(List<double[]> rows) {
    PriorityQueue<Node> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.rows().size()));
    open.add(new Node(rows, 0));
    double best = Double.POSITIVE_INFINITY;
    for (int nodes = 0; !open.isEmpty() && open.peek().bound() < best * (1 - GAP); nodes++) {
      if (nodes == MOST_NODES) {
        return OptionalDouble.empty();
      }
      List<double[]> own = open.remove().rows();
      BigDecimal[] x = relax(own);
      if (x.length == 0) {
        continue;
      }
      double[] up = new double[x.length];
      int dearest = -1;
      for (int j = 0; j < x.length; j++) {
        BigDecimal ceiling = x[j].subtract(TINY).setScale(0, RoundingMode.CEILING);
        up[j] = (whole[j] ? ceiling : x[j]).doubleValue();
        boolean fractional = whole[j] && ceiling.subtract(x[j]).compareTo(TINY) > 0;
        dearest = fractional && (dearest < 0 || cost[j] > cost[dearest]) ? j : dearest;
      }
      if (dearest < 0 || own.stream().allMatch(row -> sum(row, up) >= row[up.length])) {
        best = Math.min(best, sum(cost, up));
      }
      double bound = sum(cost, Arrays.stream(x).mapToDouble(BigDecimal::doubleValue).toArray());
      for (int sign : dearest < 0 ? new int[0] : new int[] {1, -1}) {
        double[] row = new double[x.length + 1];
        row[dearest] = sign;
        row[x.length] = sign > 0 ? up[dearest] : 1 - up[dearest];
        int j = dearest;
        List<double[]> child = new ArrayList<>(own);
        child.subList(rows.size(), child.size()).removeIf(old -> old[j] == sign);
        child.add(row);
        open.add(new Node(child, bound));
      }
    }
    return OptionalDouble.of(best);
  }

  private static double sum(double[] factor, double[] x) {
    return IntStream.range(0, x.length).mapToDouble(j -> factor[j] * x[j]).sum();
  }

  /** The LP's optimum by Bland's rule; empty if there is none. */
  private BigDecimal[] relax(List<double[]> rows) {
    int n = cost.length;
    int m = rows.size();
    // Each basic variable, and last the objective, is its row's constant plus its terms.
    BigDecimal[][] table = new BigDecimal[m + 1][];
    for (int i = 0; i <= m; i++) {
      double[] row = i < m ? rows.get(i) : Arrays.copyOf(cost, n + 1);
      table[i] = Arrays.stream(row).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
      table[i][n] = table[i][n].negate();
    }
    int[] basic = IntStream.range(n, n + m).toArray();
    int[] idle = IntStream.range(0, n).toArray();
    while (true) {
      int out =
          IntStream.range(0, m)
              .filter(i -> table[i][n].signum() < 0)
              .boxed()
              .min(Comparator.comparingInt(i -> basic[i]))
              .orElse(-1);
      if (out < 0) {
        BigDecimal[] x = new BigDecimal[n];
        Arrays.fill(x, BigDecimal.ZERO);
        IntStream.range(0, m).filter(i -> basic[i] < n).forEach(i -> x[basic[i]] = table[i][n]);
        return x;
      }
      int in =
          IntStream.range(0, n)
              .filter(j -> table[out][j].signum() > 0)
              .boxed()
              .min(
                  Comparator.<Integer, BigDecimal>comparing(
                          j -> table[m][j].divide(table[out][j], new MathContext(50)))
                      .thenComparingInt(j -> idle[j]))
              .orElse(-1);
      if (in < 0) {
        return new BigDecimal[0];
      }
      pivot(table, out, in);
      int leaving = basic[out];
      basic[out] = idle[in];
      idle[in] = leaving;
    }
  }

  private static void pivot(BigDecimal[][] table, int out, int in) {
    BigDecimal[] row = table[out];
    BigDecimal pivot = row[in];
    Arrays.setAll(row, j -> (j == in ? BigDecimal.ONE : row[j].negate()).divide(pivot, DIGITS));
    for (int i = 0; i < table.length; i++) {
      BigDecimal factor = table[i][in];
      for (int j = 0; j < row.length && i != out && factor.signum() != 0; j++) {
        BigDecimal old = j == in ? BigDecimal.ZERO : table[i][j];
        BigDecimal now = old.add(factor.multiply(row[j], DIGITS), DIGITS);
        table[i][j] = now.abs().compareTo(old.abs().multiply(TINY)) <= 0 ? BigDecimal.ZERO : now;
      }
    }
  }
}
