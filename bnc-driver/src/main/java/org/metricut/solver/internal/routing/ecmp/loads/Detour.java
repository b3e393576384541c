package org.metricut.solver.internal.routing.ecmp.loads;

/**
 * What one failure changes for one sink. Immutable.
 *
 * @param rows the rows of the {@link LoadTable} that change
 * @param units by how much
 * @param sources the nodes whose traffic is moved or dropped
 * @param reach for each, the length up to which a new path would matter to it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Detour(int[] rows, long[] units, int[] sources, long[] reach, long longestRise) {
  /** That of a failure which the sink does not notice. */
  static final Detour NONE =
      new Detour(new int[0], new long[0], new int[0], new long[0], Long.MIN_VALUE);

  /** Adds it to a cell of the table, with a sign of 1, or takes it away, with -1. */
  void addTo(LoadTable table, int cell, int sign) {
    for (int i = 0; i < rows.length; i++) {
      table.add(rows[i], cell, sign * units[i]);
    }
  }

  /** What it adds to a row. */
  long unitsIn(int row) {
    long sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += rows[i] == row ? units[i] : 0;
    }
    return sum;
  }
}
