package org.metricut.io.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Twins;

/**
 * Folds each link and its opposite twin into one duplex link, which keeps the first one's id. Among
 * parallel links, twins are those with the same id, else those in the same risk groups. The order
 * of the rows decides only where that changes no failure.
 */
public final class LinkPairs {
  private static final int MOST_COMPARED = 64;

  private final Path file;
  private final PairedMetrics metrics;
  private final List<Link> links;
  private final BitSet paired = new BitSet();
  private final Map<String, String> foldedInto = new HashMap<>();
  private final List<String> unlike = new ArrayList<>();

  /** The ends of links, and what their twins must have too. */
  private record Key(String from, String to, Object shared) {
    Key opposite() {
      return new Key(to, from, shared);
    }
  }

  private LinkPairs(Path file, Network network) {
    this.file = file;
    links = new ArrayList<>(network.links());
    metrics = new PairedMetrics(file, Provenance.of(network).metricFaults());
  }

  /**
   * The network with its twins folded. The id of the second still refers to the pair.
   *
   * @param groups name the links as they are before
   */
  public static Network fold(Network network, List<RiskGroup> groups, Path file, Reading reading) {
    LinkPairs pairs = new LinkPairs(file, network);
    Circuits circuits = new Circuits(network, reading.statedIds(), groups);
    pairs.pair(link -> !circuits.ids(link).isEmpty(), circuits::ids);
    pairs.pair(
        link -> !circuits.risks(link).isEmpty(),
        link -> List.of(link.installedCapacity(), circuits.risks(link)));
    pairs.requireNoChoiceOfRisks(circuits);
    pairs.pair(link -> true, Link::installedCapacity);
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
            .links(
                pairs.links.stream()
                    .filter(link -> !pairs.foldedInto.containsKey(link.id()))
                    .map(pairs.metrics::settled)
                    .toList())
            .demands(network.demands().stream().map(pairs::withFoldedPaths).toList())
            .build();
    return pairs.provenance(Provenance.of(network)).attachTo(folded);
  }

  /** Folds the links that have no twin yet, where two opposite ones share a value. */
  private void pair(Predicate<Link> eligible, Function<Link, Object> shared) {
    Map<Key, Deque<Integer>> waiting = new HashMap<>();
    for (int at = paired.nextClearBit(0); at < links.size(); at = paired.nextClearBit(at + 1)) {
      Link link = links.get(at);
      if (eligible.test(link)) {
        Key key = new Key(link.source(), link.target(), shared.apply(link));
        Deque<Integer> twins = waiting.get(key.opposite());
        if (twins == null || twins.isEmpty()) {
          waiting.computeIfAbsent(key, any -> new ArrayDeque<>(1)).add(at);
        } else {
          paired.set(at);
          foldInto(twins, link);
        }
      }
    }
  }

  private void foldInto(Deque<Integer> twins, Link link) {
    // Of several parallel links, the twin is one that is alike in all else, if there is one.
    int position =
        twins.stream()
            .limit(MOST_COMPARED)
            .filter(at -> alike(links.get(at), link))
            .findFirst()
            .orElse(twins.element());
    twins.removeFirstOccurrence(position);
    Link first = links.get(position);
    if (first.installedCapacity() != link.installedCapacity()) {
      throw unequal(first, link);
    }
    if (!first.availableFrom().equals(link.availableFrom())) {
      throw Message.format(
              "%s: %s cannot fold %s and %s, which differ in available_from; give them the same",
              file, Setting.PAIR_LINKS, first.id(), link.id())
          .refusal();
    }
    paired.set(position);
    foldedInto.put(link.id(), first.id());
    twins.stream()
        .limit(MOST_COMPARED)
        .map(links::get)
        .filter(beside -> !beside.metric().equals(first.metric()) && alike(beside, link))
        .forEach(beside -> metrics.checkChoice(first, link, beside));
    Link pair = LinkReadings.ofPair(metrics.fold(first, link), link);
    if (link.metricLocked()) {
      pair = pair.toBuilder().metricLocked(true).build();
    }
    if (!alike(first, link)) {
      unlike.add(first.id());
      pair = dearer(pair, link);
    }
    links.set(position, pair);
  }

  /** Metrics, their locks, loads and routes may differ by direction, so they have no say. */
  private static boolean alike(Link first, Link twin) {
    Link.Builder turned = LinkReadings.levelled(twin).noMetric().metricLocked(first.metricLocked());
    return LinkReadings.levelled(first)
        .noMetric()
        .build()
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

  /** The links without a twin, by their ends and a value. */
  private Map<Key, List<Link>> unpaired(Function<Link, Object> shared) {
    Map<Key, List<Link>> unpaired = new LinkedHashMap<>();
    for (int at = paired.nextClearBit(0); at < links.size(); at = paired.nextClearBit(at + 1)) {
      Link link = links.get(at);
      unpaired
          .computeIfAbsent(
              new Key(link.source(), link.target(), shared.apply(link)), key -> new ArrayList<>(1))
          .add(link);
    }
    return unpaired;
  }

  /** Refuses to pair by position where that would decide which risks a link is open to. */
  private void requireNoChoiceOfRisks(Circuits circuits) {
    Predicate<List<Link>> differ =
        some -> some.stream().map(circuits::risks).distinct().count() > 1;
    Map<Key, List<Link>> unpaired = unpaired(Link::installedCapacity);
    unpaired.forEach(
        (key, forth) -> {
          List<Link> back = unpaired.getOrDefault(key.opposite(), List.of());
          if (differ.test(forth) && differ.test(back)) {
            throw Message.format(
                    "%s: %s cannot tell which of %s, from %s to %s, goes with which of %s; give a link's two directions the same id, or the same risk groups",
                    file, Setting.PAIR_LINKS, ids(forth), key.from(), key.to(), ids(back))
                .refusal();
          }
        });
  }

  private static String ids(List<Link> some) {
    return Reading.some(some.stream().map(Link::id).toList());
  }

  /** Refuses opposite links that are left over, and returns the ids of the others that are. */
  private List<String> requireEqualCapacities() {
    List<String> single = new ArrayList<>();
    Map<Key, List<Link>> unpaired = unpaired(link -> "");
    unpaired.forEach(
        (key, forth) -> {
          List<Link> back = unpaired.get(key.opposite());
          if (back != null) {
            throw unequal(forth.get(0), back.get(0));
          }
          forth.forEach(link -> single.add(link.id()));
        });
    return single;
  }

  private InputException unequal(Link one, Link other) {
    return Message.format(
            "%s: %s cannot fold %s and %s, whose capacities differ; make them equal, or use %s",
            file,
            Setting.PAIR_LINKS,
            described(one),
            described(other),
            Setting.LINKS.with(LinkModel.DIRECTED))
        .refusal();
  }

  /** The groups under the names that their links have in the folded network. */
  public static List<RiskGroup> renamed(List<RiskGroup> groups, Network folded) {
    Map<String, String> names = Provenance.of(folded).formerNames().links();
    UnaryOperator<String> today = id -> folded.linkIndex(id) >= 0 ? id : names.getOrDefault(id, id);
    return groups.stream()
        .map(
            group ->
                new RiskGroup(group.name(), group.links().stream().map(today).distinct().toList()))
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
