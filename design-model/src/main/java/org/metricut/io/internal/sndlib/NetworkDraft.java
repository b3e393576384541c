package org.metricut.io.internal.sndlib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Token;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.CapacityModule;
import org.metricut.model.Coordinates;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Names;

/** Collects a network from either syntax, in any order, and says where a name does not fit. */
final class NetworkDraft {
  private final Network.Builder network = Network.builder();
  private final Ids nodes = new Ids("node", Limits.NODES);
  private final Ids links = new Ids("link", Limits.LINKS);
  private final Ids demandIds = new Ids("demand", Limits.DEMANDS);
  private final List<Demand> demands = new ArrayList<>();
  private final Map<String, Map<String, AdmissiblePath>> paths = new HashMap<>();
  private boolean drawn;
  private boolean pixels;
  private int zeroDemands;
  private int selfDemands;

  /** The ids of one kind, and the first use of each that is not declared yet. */
  private static final class Ids {
    private final String kind;
    private final Limits limit;
    private final Map<String, String> declared = new LinkedHashMap<>();
    private final Map<String, Token> awaited = new LinkedHashMap<>();

    Ids(String kind, Limits limit) {
      this.kind = kind;
      this.limit = limit;
    }

    String declare(Token id) {
      if (declared.putIfAbsent(id.text(), id.text()) != null) {
        throw id.error("more than one " + kind + " is named " + id.quoted() + "; rename one");
      }
      if (declared.size() > limit.most()) {
        throw id.error(limit.refusal(declared.size()));
      }
      return id.text();
    }

    /** Returns one shared string for each id, which a million demands repeat. */
    String use(Token id) {
      String known = declared.get(id.text());
      return known != null ? known : awaited.computeIfAbsent(id.text(), text -> id).text();
    }

    void requireDeclared() {
      for (Token use : awaited.values()) {
        if (!declared.containsKey(use.text())) {
          throw use.error(
              "found %s; correct the name, or list it among the %ss"
                  .formatted(Names.unknown(kind, use.text(), declared.keySet()), kind));
        }
      }
    }
  }

  /** The modules of one link. */
  static final class Catalogue {
    private final List<CapacityModule> modules = new ArrayList<>();
    private final Set<Double> capacities = new HashSet<>();

    void add(Token capacity, Token cost) {
      if (capacity.is("UNLIMITED")) {
        throw capacity.error(
            "a module of UNLIMITED capacity is not supported; use the sum of all demands");
      }
      double size = capacity.positive("a module's capacity");
      if (!capacities.add(size)) {
        throw capacity.error(
            "the link lists two modules of capacity " + capacity.quoted() + "; keep the cheaper");
      }
      modules.add(new CapacityModule(size, cost.nonNegative("a module's cost")));
    }
  }

  void meta(Token key, Token text) {
    String lower = key.text().toLowerCase(Locale.ROOT);
    network.meta(SndlibNetworks.META_KEYS.contains(lower) ? lower : key.text(), text.text());
  }

  void pixelCoordinates(boolean pixels) {
    this.pixels = pixels;
  }

  /** Adds a node, with its x and y or with no coordinates. */
  void node(Token id, List<Token> at) {
    Optional<Coordinates> coordinates =
        at.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Coordinates(at.get(0).number("a node's x"), at.get(1).number("a node's y")));
    drawn |= coordinates.isPresent();
    String name = nodes.declare(id);
    network.node(id.locate(() -> new Node(name, coordinates)));
  }

  /** Adds a link whose own numbers are set already. */
  void link(Token id, Token source, Token target, Link.Builder link, Catalogue catalogue) {
    if (source.text().equals(target.text())) {
      throw target.error(
          "link %s joins node %s to itself; correct one end, or remove the link"
              .formatted(id.quoted(), target.quoted()));
    }
    link.id(links.declare(id)).ends(nodes.use(source), nodes.use(target));
    network.link(id.locate(link.modules(catalogue.modules)::build));
  }

  void demand(
      Token id, Token from, Token to, @Nullable Token unit, Token value, @Nullable Token hops) {
    String source = nodes.use(from);
    String target = nodes.use(to);
    int routingUnit = unit == null ? 1 : unit.positiveWhole("a demand's routing unit");
    double amount = value.nonNegative("a demand's value");
    Demand.Builder demand =
        Demand.builder(demandIds.declare(id), source, target, amount).routingUnit(routingUnit);
    if (hops != null && !hops.is("UNLIMITED")) {
      demand.maxHops(hops.positiveWhole("a demand's hop limit, unless UNLIMITED,"));
    }
    if (source.equals(target)) {
      selfDemands++;
    } else if (amount == 0) {
      zeroDemands++;
    } else {
      demands.add(id.locate(demand::build));
    }
  }

  void path(Token demand, Token id, List<Token> route) {
    List<String> linkIds = route.stream().map(links::use).toList();
    AdmissiblePath path = id.locate(() -> new AdmissiblePath(id.text(), linkIds));
    Map<String, AdmissiblePath> listed =
        paths.computeIfAbsent(demandIds.use(demand), key -> new LinkedHashMap<>());
    if (listed.putIfAbsent(path.id(), path) != null) {
      throw id.error(
          "demand " + demand.quoted() + " has two paths named " + id.quoted() + "; rename one");
    }
  }

  Network build(Path file, Consumer<String> notes) {
    nodes.requireDeclared();
    links.requireDeclared();
    demandIds.requireDeclared();
    for (Demand demand : demands) {
      Map<String, AdmissiblePath> listed = paths.get(demand.id());
      network.demand(
          listed == null
              ? demand
              : demand.toBuilder().admissiblePaths(List.copyOf(listed.values())).build());
    }
    if (zeroDemands > 0) {
      notes.accept(file + ": demands of zero, left out: " + zeroDemands);
    }
    if (selfDemands > 0) {
      notes.accept(file + ": demands from a node to itself, left out: " + selfDemands);
    }
    return network.pixelCoordinates(pixels && drawn).build();
  }
}
