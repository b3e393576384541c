package org.metricut.flow;

import java.util.List;

/**
 * Flow of one commodity along one path.
 *
 * @param commodity the commodity's number
 * @param links the links' numbers, in order from the commodity's source
 * @param amount the flow
 */
public record FlowPath(int commodity, List<Integer> links, double amount) {
  /** Copies the list. */
  public FlowPath {
    links = List.copyOf(links);
  }
}
