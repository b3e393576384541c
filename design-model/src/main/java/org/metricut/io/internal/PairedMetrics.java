package org.metricut.io.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/**
 * Makes the IGP metrics of two opposite links those of one duplex link, and follows their faults.
 */
final class PairedMetrics {
  private final Path file;
  private final Map<String, Message> faults;

  /** Takes the faults of the links before they are folded. */
  PairedMetrics(Path file, Map<String, Message> faults) {
    this.file = file;
    this.faults = new HashMap<>(faults);
  }

  /**
   * The pair, which runs as the first link does, with the metric of each direction or with none.
   */
  Link fold(Link first, Link twin) {
    Message ofTwin = faults.remove(twin.id());
    if (ofTwin != null) {
      faults.putIfAbsent(
          first.id(),
          Message.format(
              "%s. %s makes that link the way back of %s", ofTwin, Setting.PAIR_LINKS, first.id()));
    }
    Optional<LinkMetric> forth = first.metric();
    Optional<LinkMetric> back = twin.metric();
    if (faults.containsKey(first.id()) || (forth.isEmpty() && back.isEmpty())) {
      return withoutMetric(first);
    }
    // A metric that is the same both ways may only have been stated for the link's own direction.
    Optional<Integer> forward = forth.map(LinkMetric::forward).or(() -> statedReverse(back));
    Optional<Integer> reverse = back.map(LinkMetric::forward).or(() -> statedReverse(forth));
    if (forward.isEmpty() || reverse.isEmpty()) {
      return refuse(first, twin, "give each direction a metric");
    } else if (statedReverse(forth).filter(said -> !said.equals(reverse.get())).isPresent()
        || statedReverse(back).filter(said -> !said.equals(forward.get())).isPresent()) {
      return refuse(first, twin, "make the reverse metric of each that of the other");
    }
    return first.toBuilder().metric(new LinkMetric(forward.get(), reverse.get())).build();
  }

  private static Optional<Integer> statedReverse(Optional<LinkMetric> metric) {
    return metric.filter(both -> both.forward() != both.reverse()).map(LinkMetric::reverse);
  }

  private Link refuse(Link first, Link twin, String remedy) {
    faults.put(
        first.id(),
        Message.format(
            "%s: %s folds %s and %s; %s",
            file, Setting.PAIR_LINKS, described(first), described(twin), remedy));
    return withoutMetric(first);
  }

  /** Doubts a pair whose twin, by its metric, seems to be that of another link beside the first. */
  void checkChoice(Link first, Link twin, Link beside) {
    if (mirror(beside, twin) && !mirror(first, twin)) {
      Message fault =
          Message.format(
              "%s: %s cannot tell whether %s goes with %s or with %s; list each link's two directions one after the other",
              file, Setting.PAIR_LINKS, described(twin), described(first), described(beside));
      faults.putIfAbsent(first.id(), fault);
      faults.putIfAbsent(beside.id(), fault);
    }
  }

  private static boolean mirror(Link one, Link other) {
    return one.metric().isPresent()
        && one.metric().map(LinkMetric::reverse).equals(other.metric().map(LinkMetric::forward));
  }

  private static String described(Link link) {
    return "link %s (%s to %s, %s)"
        .formatted(
            link.id(),
            link.source(),
            link.target(),
            link.metric().map(metric -> "metric " + metric).orElse("no metric"));
  }

  /** A link that found no twin, without its metric if that is in doubt. */
  Link settled(Link link) {
    return faults.containsKey(link.id()) ? withoutMetric(link) : link;
  }

  /** By folded link, why it has no metric. */
  Map<String, Message> faults() {
    return faults;
  }

  static Link withoutMetric(Link link) {
    return link.metric().isEmpty() ? link : link.toBuilder().noMetric().build();
  }
}
