package org.metricut.io.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Numbers;

/**
 * The edges of a graph whose capacity is infinite, as networkx writes those without a limit. A link
 * needs a number, so they get one that is far above the traffic, once that is known.
 */
public final class UnlimitedLinks {
  /** Their capacity until then. */
  public static final double MARK = Double.MAX_VALUE;

  private static final double MARGIN = 1000;
  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?inf(inity)?");

  private UnlimitedLinks() {}

  /** Whether this is how GML, GraphML or JSON write a positive infinity. */
  public static boolean isInfinite(String text) {
    return INFINITE.matcher(text).matches();
  }

  /**
   * The network with a power of ten in place of each {@link #MARK}.
   *
   * @param traffic the total of the largest matrix
   */
  public static Network bounded(Network network, double traffic, String file, Reading reading) {
    List<String> ids =
        network.links().stream().filter(UnlimitedLinks::isMarked).map(Link::id).toList();
    if (ids.isEmpty()) {
      return network;
    }
    double finite =
        network.links().stream()
            .filter(e -> !isMarked(e))
            .mapToDouble(Link::installedCapacity)
            .sum();
    double least = MARGIN * Math.max(1, Math.max(traffic, finite));
    double capacity = Math.min(MARK, Math.pow(10, Math.ceil(Math.log10(least))));
    reading.warn(
        "%s: an infinite capacity is read as %s, at least %s times all traffic and all other capacity, on %s. Write a number to choose another"
            .formatted(file, Numbers.plain(capacity), Numbers.plain(MARGIN), Reading.some(ids)));
    return network.toBuilder()
        .links(
            network.links().stream()
                .map(e -> isMarked(e) ? e.toBuilder().installedCapacity(capacity).build() : e)
                .toList())
        .build();
  }

  private static boolean isMarked(Link link) {
    return link.installedCapacity() == MARK && link.frozen();
  }
}
