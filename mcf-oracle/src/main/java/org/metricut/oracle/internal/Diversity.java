package org.metricut.oracle.internal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which commodities have 1+1 protection. The oracle's "path" of such a commodity is a pair of paths
 * that share no link, so its metric inequalities have the shortest pair in place of the distance.
 *
 * <p>The shortest pair is hard to find under risk groups or limits on paths. Unless the paths are
 * listed, the oracle ignores those, which leaves its inequalities valid.
 *
 * @param paired by commodity
 * @param failingNodes by node: whether only one path of a pair may pass through it
 * @param riskGroups the links of each; only one path of a pair may use any of them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Diversity(boolean[] paired, boolean[] failingNodes, List<int[]> riskGroups) {
  /** No commodity has a pair. */
  public static final Diversity NONE = new Diversity(new boolean[0], new boolean[0], List.of());

  /** Whether there are commodities, and all have pairs. */
  public boolean pairsAll() {
    return paired.length > 0 && IntStream.range(0, paired.length).allMatch(k -> paired[k]);
  }

  /** Whether a commodity has a pair. */
  public boolean isPaired(int k) {
    return k < paired.length && paired[k];
  }
}
