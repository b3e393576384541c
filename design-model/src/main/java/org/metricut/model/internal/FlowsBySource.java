package org.metricut.model.internal;

/**
 * A scenario's routing as one flow for each of some nodes, which serves all the demands that are
 * rooted there. The changes of a {@link org.metricut.model.Routing#viewOf view} may offer this
 * beside their paths. It takes a time in the nodes to add up, where paths take one in the demands.
 */
public interface FlowsBySource {
  /** Takes the flows of one node after another. */
  interface Sink {
    /**
     * Takes one flow. The arrays serve again for the next.
     *
     * @param sides side 2e crosses link e forwards, and side 2e + 1 backwards
     */
    void flow(int root, int[] sides, double[] volumes, int count);
  }

  /** Whether the paths are made from flows for just this traffic. If not, they alone count. */
  boolean hasFlows();

  /**
   * By the demands' positions, whether the root is the target. The same array for a whole matrix.
   */
  boolean[] rootedAtTarget();

  /** Gives each root's flow, once. */
  void forEachFlow(Sink sink);
}
