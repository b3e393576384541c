package org.metricut.solver.internal.estimate;

import java.util.Arrays;

/**
 * Finds the amounts x of least relative entropy to a prior q that fit the measurements b:
 *
 * <pre>
 *   minimise  Σ (x ln(x/q) − x + q) / g  +  Σ (A x − b)² / 2s
 * </pre>
 *
 * <p>Each amount has a looseness g, and each measurement a slack s. The solution is x = q exp(g Aᵀ
 * y), where the prices y minimise the smooth, strictly convex dual Σ x/g − b·y + Σ s y² / 2 (Zhang,
 * Roughan, Lund and Donoho, 2003). That is done by Newton's method with conjugate gradients, which
 * need only products with A. The slack is lowered in stages, each starting from the prices of the
 * last.
 */
final class EntropyFit {
  /** The noise that the first stage allows. Newton's method solves it in a few steps. */
  private static final double FIRST_LEVEL = 0.1;

  /** Each stage allows this share of the noise of the last. */
  private static final double NEXT_LEVEL = 0.1;

  /** A stage that leaves this share of the misfit has met what no traffic can fit. */
  private static final double STALLED = 0.5;

  /** A measurement counts as no smaller than this share of their mean, or its price runs away. */
  private static final double LEAST_SIZE = 1e-4;

  /** A stage is solved to this share of its noise. */
  private static final double ACCURACY = 0.02;

  /** Conjugate gradients stop at this share of the residual; Newton's next step mends the rest. */
  private static final double FORCING = 0.1;

  /** The products with the Hessian in a stage. Only measurements that clash need more. */
  private static final int MOST_PRODUCTS = 1500;

  /** The share of the promised descent that a step must give (Armijo's rule). */
  private static final double DESCENT = 0.1;

  /** A step this short is lost in rounding errors. */
  private static final double SHORTEST_STEP = 1e-12;

  private final RoutingMatrix matrix;
  private final double[] measured;
  private final double[] prior;
  private final double[] looseness;
  private final double[] size;
  private final double[] slack;
  private final double[] prices;

  /** g Aᵀ y. */
  private final double[] exponent;

  private final double[] amounts;
  private int products;

  /**
   * Takes NaN for each row that does not count. Some row must be above 0.
   *
   * @param sizes by row, the amount to which its error is in proportion
   */
  EntropyFit(Prior columns, double[] prior, double[] measured, double[] sizes) {
    matrix = columns.matrix;
    looseness = columns.looseness;
    this.measured = measured;
    this.prior = prior;
    double least = LEAST_SIZE * Arrays.stream(measured).filter(b -> b > 0).average().orElseThrow();
    size = Arrays.stream(sizes).map(b -> b > least ? b : least).toArray();
    slack = new double[measured.length];
    prices = new double[measured.length];
    exponent = new double[prior.length];
    amounts = prior.clone();
  }

  /**
   * Fits, and returns the amounts. With a measurement's error σ b, and a variance of φ g q in each
   * amount of the prior, the most probable amounts are those for s = (σ b)² / φ.
   *
   * @param noise σ, above 0
   * @param mostPrice the most that a misfit of σ b is priced at, so that noise in a small
   *     measurement changes no demand by a large factor
   * @param spread φ; infinite to fit as closely as the noise warrants
   */
  double[] solve(double noise, double mostPrice, double spread) {
    double level = Math.max(noise, FIRST_LEVEL);
    double before = Double.POSITIVE_INFINITY;
    while (true) {
      for (int row = 0; row < slack.length; row++) {
        slack[row] = level * size[row] / mostPrice + Math.pow(noise * size[row], 2) / spread;
      }
      boolean solved = minimise(ACCURACY * level);
      double misfit = Comparison.error(measured, matrix.simulate(amounts), size.length).orElse(0);
      boolean stalled = misfit > STALLED * before && misfit > noise;
      if (level <= noise || !solved || stalled) {
        return amounts.clone();
      }
      before = misfit;
      level = Math.max(noise, NEXT_LEVEL * level);
    }
  }

  private boolean minimise(double tolerance) {
    products = 0;
    while (products < MOST_PRODUCTS) {
      double[] simulated = matrix.simulate(amounts);
      double[] curvature = times(amounts, looseness);
      double[] diagonal = matrix.simulate(curvature);
      double[] gradient = new double[size.length];
      double[] scaling = new double[size.length];
      boolean solved = true;
      for (int row = 0; row < size.length; row++) {
        if (!Double.isNaN(measured[row])) {
          gradient[row] = simulated[row] - measured[row] + slack[row] * prices[row];
          // The Hessian's diagonal, where no path splits.
          scaling[row] = 1 / (diagonal[row] + slack[row]);
          solved &= Math.abs(gradient[row]) <= tolerance * size[row];
        }
      }
      if (solved || !step(gradient, direction(gradient, curvature, scaling))) {
        return solved;
      }
    }
    return false;
  }

  /** Solves (A G X Aᵀ + S) d = −gradient roughly. A row whose scaling is 0 takes no part. */
  private double[] direction(double[] gradient, double[] curvature, double[] scaling) {
    double[] direction = new double[size.length];
    double[] residual = Arrays.stream(gradient).map(value -> -value).toArray();
    double[] scaled = times(residual, scaling);
    double[] search = scaled.clone();
    double norm = dot(residual, scaled);
    double enough = FORCING * FORCING * norm;
    while (products++ < MOST_PRODUCTS && norm > enough) {
      double[] curved = matrix.simulate(times(matrix.price(search), curvature));
      add(curved, 1, times(search, slack));
      double length = norm / dot(search, curved);
      add(direction, length, search);
      add(residual, -length, curved);
      scaled = times(residual, scaling);
      double next = dot(residual, scaled);
      add(scaled, next / norm, search);
      search = scaled;
      norm = next;
    }
    return direction;
  }

  /** Moves as far along a direction as the dual falls, and says whether it does at all. */
  private boolean step(double[] gradient, double[] direction) {
    double[] change = times(matrix.price(direction), looseness);
    double slope = dot(gradient, direction);
    double penalty = dot(direction, times(direction, slack)) / 2;
    for (double length = 1; slope < 0 && length > SHORTEST_STEP; length /= 2) {
      if (rise(change, length) + length * length * penalty <= -(1 - DESCENT) * length * slope) {
        add(prices, length, direction);
        add(exponent, length, change);
        Arrays.setAll(amounts, k -> amount(k, exponent[k]));
        return true;
      }
    }
    return false;
  }

  /** How far Σ x/g rises above its tangent. A difference of the sums would be mostly rounding. */
  private double rise(double[] change, double length) {
    double sum = 0;
    for (int k = 0; k < amounts.length; k++) {
      double move = length * change[k];
      double above =
          Math.abs(move) < 1
              ? amounts[k] * (Math.expm1(move) - move)
              : amount(k, exponent[k] + move) - amounts[k] * (1 + move);
      sum += above / looseness[k];
    }
    return sum;
  }

  private double amount(int column, double power) {
    return prior[column] > 0 ? prior[column] * Math.exp(power) : 0;
  }

  private static double[] times(double[] first, double[] second) {
    double[] product = new double[first.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = first[i] * second[i];
    }
    return product;
  }

  private static void add(double[] sum, double factor, double[] other) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * other[i];
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
