package org.metricut.model;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Require;

/** Nodes, the links that exist or could be built between them, and the network's own demands. */
public final class Network {
  private final List<Node> nodes;
  private final List<Link> links;
  private final List<Demand> demands;
  private final Map<String, String> meta;
  private final boolean geographical;
  private final Set<String> withoutTransit;
  private final Equipment equipment;
  private final List<TrafficClass> classes;
  private final List<ExitGroup> exitGroups;
  private final List<Fibre> fibres;
  private final Map<String, Double> ingress;
  private final Map<String, Double> egress;
  private final Map<String, Double> failuresPerYear;
  private final Map<String, Double> repairHours;
  private final Object2IntMap<String> groupIndex;
  private final Object2IntMap<String> classIndex;
  private final Object2IntMap<String> nodeIndex;
  private final Object2IntMap<String> linkIndex;
  private final Provenance provenance;

  static {
    Provenance.grant(
        new Provenance.Access() {
          @Override
          public Provenance get(Network network) {
            return network.provenance;
          }

          @Override
          public Network with(Network network, Provenance provenance) {
            return new Network(network, provenance);
          }
        });
  }

  /** Shares all that is checked already, which for a million demands takes a while. */
  private Network(Network other, Provenance provenance) {
    nodes = other.nodes;
    links = other.links;
    demands = other.demands;
    meta = other.meta;
    geographical = other.geographical;
    withoutTransit = other.withoutTransit;
    equipment = other.equipment;
    classes = other.classes;
    exitGroups = other.exitGroups;
    fibres = other.fibres;
    ingress = other.ingress;
    egress = other.egress;
    failuresPerYear = other.failuresPerYear;
    repairHours = other.repairHours;
    groupIndex = other.groupIndex;
    classIndex = other.classIndex;
    nodeIndex = other.nodeIndex;
    linkIndex = other.linkIndex;
    this.provenance = provenance;
  }

  private Network(Builder builder) {
    provenance = builder.provenance;
    nodes = List.copyOf(builder.nodes);
    links = List.copyOf(builder.links);
    demands = List.copyOf(builder.demands);
    meta = Collections.unmodifiableMap(new LinkedHashMap<>(builder.meta));
    geographical =
        !builder.pixels
            && nodes.stream()
                .flatMap(node -> node.coordinates().stream())
                .allMatch(at -> at.x() > -180 && at.x() <= 180 && Math.abs(at.y()) <= 90);
    nodeIndex = Require.index("node", nodes, Node::id);
    linkIndex = Require.index("link", links, Link::id);
    Require.index("demand", demands, Demand::id);
    for (Link link : links) {
      requireNode("link", link.id(), link.source());
      requireNode("link", link.id(), link.target());
    }
    withoutTransit = Collections.unmodifiableSet(new LinkedHashSet<>(builder.withoutTransit));
    equipment = builder.equipment;
    classes = builder.classes;
    classIndex = Require.index("class", classes, TrafficClass::name);
    withoutTransit.forEach(node -> requireNode("the list of", "sites without transit", node));
    equipment.freePorts().keySet().forEach(node -> requireNode("the list of", "free ports", node));
    equipment.slots().keySet().forEach(node -> requireNode("the list of", "slots", node));
    ingress = Collections.unmodifiableMap(new LinkedHashMap<>(builder.ingress));
    egress = Collections.unmodifiableMap(new LinkedHashMap<>(builder.egress));
    ingress.keySet().forEach(node -> requireNode("the measured", "ingress", node));
    egress.keySet().forEach(node -> requireNode("the measured", "egress", node));
    failuresPerYear = Collections.unmodifiableMap(new LinkedHashMap<>(builder.failuresPerYear));
    repairHours = Collections.unmodifiableMap(new LinkedHashMap<>(builder.repairHours));
    failuresPerYear.keySet().forEach(node -> requireNode("the list of", "failure rates", node));
    repairHours.keySet().forEach(node -> requireNode("the list of", "repair times", node));
    exitGroups = builder.exitGroups;
    groupIndex = Require.index("group of exits", exitGroups, ExitGroup::name);
    exitGroups.forEach(this::requireKnownExits);
    fibres = builder.fibres;
    requireKnownFibres();
    requireKnownNames(demands);
  }

  private void requireKnownExits(ExitGroup group) {
    if (nodeIndex(group.name()) >= 0) {
      throw new InputException("the group of exits " + group.name() + " has the name of a node");
    }
    group.exits().forEach(exit -> requireNode("group", group.name(), exit.node()));
  }

  private void requireKnownFibres() {
    Set<String> known = Require.index("fibre", fibres, Fibre::id).keySet();
    for (Link link : known.isEmpty() ? List.<Link>of() : links) {
      for (String fibre : link.fibres()) {
        if (!known.contains(fibre)) {
          throw new InputException(
              "link " + link.id() + " names " + Names.unknown("fibre", fibre, known));
        }
      }
    }
  }

  /** Starts an empty network. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a copy of this network. */
  public Builder toBuilder() {
    Builder copy = new Builder().nodes(nodes).links(links).demands(demands);
    copy.meta.putAll(meta);
    copy.provenance = provenance;
    copy.withoutTransit.addAll(withoutTransit);
    copy.ingress.putAll(ingress);
    copy.egress.putAll(egress);
    copy.failuresPerYear.putAll(failuresPerYear);
    copy.repairHours.putAll(repairHours);
    copy.equipment(equipment).classes(classes).exitGroups(exitGroups).fibres(fibres);
    return copy.pixelCoordinates(!geographical);
  }

  /** The nodes, in the order given. */
  public List<Node> nodes() {
    return nodes;
  }

  /** The links, in the order given. */
  public List<Link> links() {
    return links;
  }

  /** The network's own traffic, in the order given. An end may be one of {@link #exitGroups}. */
  public List<Demand> demands() {
    return demands;
  }

  /** The ids of the nodes at which traffic may start or end, but through which none may pass. */
  public Set<String> withoutTransit() {
    return withoutTransit;
  }

  /** The nodes' ports and slots, and the cards on sale. */
  public Equipment equipment() {
    return equipment;
  }

  /** The classes of traffic. If there are any, a demand may name no other. */
  public List<TrafficClass> classes() {
    return classes;
  }

  /** The groups of exits, which a demand may name in place of a node. */
  public List<ExitGroup> exitGroups() {
    return exitGroups;
  }

  /** The group of exits that has this name, if there is one. */
  public Optional<ExitGroup> exitGroup(String name) {
    int index = groupIndex.getInt(name);
    return index < 0 ? Optional.empty() : Optional.of(exitGroups.get(index));
  }

  /** What is known of the fibres. If there are any, a link may list no other. */
  public List<Fibre> fibres() {
    return fibres;
  }

  /** By node, the traffic measured as it enters the network there. It changes no design. */
  public Map<String, Double> ingress() {
    return ingress;
  }

  /** By node, the traffic measured as it leaves the network there. */
  public Map<String, Double> egress() {
    return egress;
  }

  /** By node, its failures in a year, where they are known. They change no design. */
  public Map<String, Double> failuresPerYear() {
    return failuresPerYear;
  }

  /** By node, the time that a repair takes, where it is known. */
  public Map<String, Double> repairHours() {
    return repairHours;
  }

  /** Free text about the data, such as its {@code unit}, {@code currency} and {@code origin}. */
  public Map<String, String> meta() {
    return meta;
  }

  /**
   * The doubts about how this network's files were read, each of which could change an answer.
   * Copies keep them, and {@link #equals} ignores them.
   */
  public List<String> warnings() {
    return Message.strings(provenance.warnings());
  }

  /** Whether coordinates are longitude and latitude rather than pixels. */
  public boolean geographical() {
    return geographical;
  }

  /** A node's position in {@link #nodes}, or -1 if there is no such node. */
  public int nodeIndex(String id) {
    return nodeIndex.getInt(id);
  }

  /** A link's position in {@link #links}, or -1 if there is no such link. */
  public int linkIndex(String id) {
    return linkIndex.getInt(id);
  }

  void requireKnownNames(List<Demand> traffic) {
    for (Demand demand : traffic) {
      requireEnd(demand, demand.source());
      requireEnd(demand, demand.target());
      if (!classes.isEmpty() && demand.trafficClass().isPresent()) {
        requireClass(demand.id(), demand.trafficClass().get());
      }
      for (AdmissiblePath path : demand.admissiblePaths()) {
        path.links().forEach(link -> requireLink("a path of demand", demand.id(), link));
      }
    }
  }

  private void requireEnd(Demand demand, String end) {
    if (exitGroups.isEmpty()) {
      requireNode("demand", demand.id(), end);
    } else if (nodeIndex(end) < 0 && !groupIndex.containsKey(end)) {
      List<String> known =
          Stream.concat(nodes.stream().map(Node::id), exitGroups.stream().map(ExitGroup::name))
              .toList();
      throw new InputException(
          "demand " + demand.id() + " names " + Names.unknown("node or group", end, known));
    }
  }

  TrafficClass requireClass(String demand, String name) {
    int index = classIndex.getInt(name);
    if (index < 0) {
      List<String> known = classes.stream().map(TrafficClass::name).toList();
      throw new InputException(
          "demand " + demand + " names " + Names.unknown("class", name, known));
    }
    return classes.get(index);
  }

  void requireNode(String kind, String user, String id) {
    if (nodeIndex(id) < 0) {
      List<String> known = nodes.stream().map(Node::id).toList();
      throw new InputException(kind + " " + user + " names " + Names.unknown("node", id, known));
    }
  }

  Link requireLink(String kind, String user, String id) {
    int index = linkIndex(id);
    if (index < 0) {
      List<String> known = links.stream().map(Link::id).toList();
      throw new InputException(kind + " " + user + " names " + Names.unknown("link", id, known));
    }
    return links.get(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Network network
        && nodes.equals(network.nodes)
        && links.equals(network.links)
        && demands.equals(network.demands)
        && meta.equals(network.meta)
        && geographical == network.geographical
        && withoutTransit.equals(network.withoutTransit)
        && equipment.equals(network.equipment)
        && classes.equals(network.classes)
        && exitGroups.equals(network.exitGroups)
        && fibres.equals(network.fibres)
        && ingress.equals(network.ingress)
        && egress.equals(network.egress)
        && failuresPerYear.equals(network.failuresPerYear)
        && repairHours.equals(network.repairHours);
  }

  @Override
  public int hashCode() {
    return Objects.hash(nodes, links, demands);
  }

  @Override
  public String toString() {
    return "Network["
        + nodes.size()
        + " nodes, "
        + links.size()
        + " links, "
        + demands.size()
        + " demands]";
  }

  /** Collects a network's parts in any order; {@link #build} checks that they fit together. */
  public static final class Builder {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private final Map<String, String> meta = new LinkedHashMap<>();
    private final Set<String> withoutTransit = new LinkedHashSet<>();
    private Equipment equipment = Equipment.NONE;
    private List<TrafficClass> classes = List.of();
    private List<ExitGroup> exitGroups = List.of();
    private List<Fibre> fibres = List.of();
    private final Map<String, Double> ingress = new LinkedHashMap<>();
    private final Map<String, Double> egress = new LinkedHashMap<>();
    private final Map<String, Double> failuresPerYear = new LinkedHashMap<>();
    private final Map<String, Double> repairHours = new LinkedHashMap<>();
    private boolean pixels;
    private Provenance provenance = Provenance.NONE;

    private Builder() {}

    /** Adds a node without coordinates. */
    public Builder node(String id) {
      return node(Node.of(id));
    }

    /** Adds a node. */
    public Builder node(Node node) {
      nodes.add(node);
      return this;
    }

    /** Adds a link. */
    public Builder link(Link link) {
      links.add(link);
      return this;
    }

    /** Adds a demand. */
    public Builder demand(Demand demand) {
      demands.add(demand);
      return this;
    }

    /** Replaces the nodes. */
    public Builder nodes(List<Node> all) {
      nodes.clear();
      nodes.addAll(all);
      return this;
    }

    /** Replaces the links. */
    public Builder links(List<Link> all) {
      links.clear();
      links.addAll(all);
      return this;
    }

    /** Replaces the demands. */
    public Builder demands(List<Demand> all) {
      demands.clear();
      demands.addAll(all);
      return this;
    }

    /** Says whether traffic may pass through a node. By default it may. */
    public Builder transit(String node, boolean allowed) {
      if (allowed) {
        withoutTransit.remove(node);
      } else {
        withoutTransit.add(node);
      }
      return this;
    }

    /** Sets {@link Network#equipment}. */
    public Builder equipment(Equipment all) {
      equipment = all;
      return this;
    }

    /** Replaces the classes of traffic. */
    public Builder classes(List<TrafficClass> all) {
      classes = List.copyOf(all);
      return this;
    }

    /** Replaces the groups of exits. */
    public Builder exitGroups(List<ExitGroup> all) {
      exitGroups = List.copyOf(all);
      return this;
    }

    /** Replaces {@link Network#fibres}. */
    public Builder fibres(List<Fibre> all) {
      fibres = List.copyOf(all);
      return this;
    }

    /** Sets an entry of {@link Network#ingress}. */
    public Builder ingress(String node, double traffic) {
      ingress.put(node, Require.nonNegative("the ingress of node " + node, traffic));
      return this;
    }

    /** Sets an entry of {@link Network#egress}. */
    public Builder egress(String node, double traffic) {
      egress.put(node, Require.nonNegative("the egress of node " + node, traffic));
      return this;
    }

    /** Sets an entry of {@link Network#failuresPerYear}. */
    public Builder failuresPerYear(String node, double count) {
      failuresPerYear.put(node, Require.nonNegative("the rate of failures of node " + node, count));
      return this;
    }

    /** Sets an entry of {@link Network#repairHours}. */
    public Builder repairHours(String node, double hours) {
      repairHours.put(node, Require.nonNegative("the repair time of node " + node, hours));
      return this;
    }

    /** Sets an entry of {@link Network#meta}. */
    public Builder meta(String key, String text) {
      meta.put(key, text);
      return this;
    }

    /** Marks coordinates as pixels even where they would pass for longitude and latitude. */
    public Builder pixelCoordinates(boolean pixels) {
      this.pixels = pixels;
      return this;
    }

    /** Returns the network, or throws {@link InputException}. */
    public Network build() {
      return new Network(this);
    }
  }
}
