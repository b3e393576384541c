package org.metricut.io.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Twins;

/** Folds each link and its opposite twin into one duplex link, which keeps the first one's id. */
public final class LinkPairs {
  private static final int MOST_COMPARED = 64;

  private final Path file;
  private final PairedMetrics metrics;
  private final List<Link> links = new ArrayList<>();
  private final Map<String, String> foldedInto = new HashMap<>();
  private final List<String> unlike = new ArrayList<>();

  /** By their ends and then their capacity, the positions of the links that have no twin yet. */
  private final Map<List<String>, Map<Double, Deque<Integer>>> waiting = new LinkedHashMap<>();

  private LinkPairs(Path file, Map<String, String> metricFaults) {
    this.file = file;
    metrics = new PairedMetrics(file, metricFaults);
  }

  /** The network with its twins folded. The id of the second still refers to the pair. */
  public static Network fold(Network network, Path file, Reading reading) {
    LinkPairs pairs = new LinkPairs(file, Provenance.of(network).metricFaults());
    network.links().forEach(pairs::add);
    List<String> single = pairs.requireEqualCapacities();
    if (!pairs.unlike.isEmpty()) {
      reading.warn(
          "%s: the two directions differ in costs, length, modules, member speed or status on %s. The larger costs and length and the first direction's modules and member speed are used"
              .formatted(file, Reading.some(pairs.unlike)));
    }
    if (!single.isEmpty()) {
      reading.warn(
          "%s: links without an opposite twin are read as duplex links too: %s"
              .formatted(file, Reading.some(single)));
    }
    reading.note(file + ": folded " + Reading.count(pairs.foldedInto.size(), "pair") + " of links");
    Network folded =
        network.toBuilder()
            .links(pairs.links.stream().map(pairs.metrics::settled).toList())
            .demands(network.demands().stream().map(pairs::withFoldedPaths).toList())
            .build();
    return pairs.provenance(Provenance.of(network)).attachTo(folded);
  }

  private void add(Link link) {
    Deque<Integer> twins = queue(link.target(), link.source(), link.installedCapacity());
    if (twins.isEmpty()) {
      queue(link.source(), link.target(), link.installedCapacity()).add(links.size());
      links.add(link);
      return;
    }
    // Of several parallel links, the twin is one that is alike in all else, if there is one.
    int position =
        twins.stream()
            .limit(MOST_COMPARED)
            .filter(at -> alike(links.get(at), link))
            .findFirst()
            .orElse(twins.element());
    twins.removeFirstOccurrence(position);
    Link first = links.get(position);
    foldedInto.put(link.id(), first.id());
    twins.stream()
        .limit(MOST_COMPARED)
        .map(links::get)
        .filter(beside -> !beside.metric().equals(first.metric()) && alike(beside, link))
        .forEach(beside -> metrics.checkChoice(first, link, beside));
    Link pair = metrics.fold(first, link);
    if (link.metricLocked()) {
      pair = pair.toBuilder().metricLocked(true).build();
    }
    if (!alike(first, link)) {
      unlike.add(first.id());
      pair = dearer(pair, link);
    }
    links.set(position, pair);
  }

  private Deque<Integer> queue(String from, String to, double capacity) {
    return waiting
        .computeIfAbsent(List.of(from, to), ends -> new LinkedHashMap<>())
        .computeIfAbsent(capacity, size -> new ArrayDeque<>(1));
  }

  /** Metrics and their locks may differ by direction, so they have no say. */
  private static boolean alike(Link first, Link twin) {
    Link.Builder turned =
        PairedMetrics.withoutMetric(twin).toBuilder().metricLocked(first.metricLocked());
    return PairedMetrics.withoutMetric(first)
        .equals(turned.id(first.id()).ends(first.source(), first.target()).build());
  }

  private static Link dearer(Link first, Link twin) {
    Link.Builder link =
        first.toBuilder()
            .setupCost(Math.max(first.setupCost(), twin.setupCost()))
            .installedCost(Math.max(first.installedCost(), twin.installedCost()))
            .routingCost(Math.max(first.routingCost(), twin.routingCost()))
            .frozen(first.frozen() || twin.frozen());
    if (first.memberSpeed().isEmpty()) {
      twin.memberSpeed().ifPresent(link::memberSpeed);
    }
    twin.lengthKm().ifPresent(km -> link.lengthKm(Math.max(km, first.lengthKm().orElse(0))));
    return link.build();
  }

  /** Refuses opposite links that are left over, and returns the ids of the others that are. */
  private List<String> requireEqualCapacities() {
    List<String> single = new ArrayList<>();
    for (List<String> ends : waiting.keySet()) {
      List<Link> forth = leftOver(ends);
      List<Link> back = leftOver(List.of(ends.get(1), ends.get(0)));
      if (!forth.isEmpty() && !back.isEmpty()) {
        throw new InputException(
            "%s: --pair-links cannot fold %s and %s, whose capacities differ; make them equal, or use --links directed"
                .formatted(file, described(back.get(0)), described(forth.get(0))));
      }
      forth.forEach(link -> single.add(link.id()));
    }
    return single;
  }

  private List<Link> leftOver(List<String> ends) {
    return waiting.getOrDefault(ends, Map.of()).values().stream()
        .flatMap(Deque::stream)
        .map(links::get)
        .toList();
  }

  private static String described(Link link) {
    return "%s (%s from %s to %s)"
        .formatted(
            link.id(), Numbers.rounded(link.installedCapacity()), link.source(), link.target());
  }

  private Demand withFoldedPaths(Demand demand) {
    if (demand.admissiblePaths().isEmpty()) {
      return demand;
    }
    return demand.toBuilder()
        .admissiblePaths(
            demand.admissiblePaths().stream()
                .map(
                    path ->
                        new AdmissiblePath(
                            path.id(), path.links().stream().map(this::folded).toList()))
                .toList())
        .build();
  }

  private String folded(String link) {
    return foldedInto.getOrDefault(link, link);
  }

  private Provenance provenance(Provenance before) {
    return new Provenance(
        before.warnings(),
        Twins.Treatment.FOLDED,
        false,
        before.model().withLinks(LinkModel.BIDIRECTED),
        before.outOfService(),
        before.formerNames().folded(foldedInto, foldedInto.keySet()),
        metrics.faults(),
        before.periodsAt());
  }
}
