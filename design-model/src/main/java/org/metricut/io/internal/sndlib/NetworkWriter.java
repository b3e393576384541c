package org.metricut.io.internal.sndlib;

import static org.metricut.model.internal.Numbers.plain;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Equipment;
import org.metricut.model.Fibre;
import org.metricut.model.LineCard;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.TrafficClass;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.PathMeasure;

/** Writes a network in either syntax, and knows what each leaves out. */
final class NetworkWriter {
  private static final int EXAMPLES = 3;

  private final Network network;
  private final Spelling nodes;
  private final Spelling links;
  private final Spelling demands;

  NetworkWriter(Network network) {
    this.network = network;
    nodes = Spelling.of(network.nodes(), Node::id);
    links = Spelling.ofLinks(network);
    demands = Spelling.of(network.demands(), Demand::id);
  }

  void writeNative(Writer out) throws IOException {
    NativeScanner.writeHeader("network", out);
    Map<String, String> meta = meta(false);
    if (!meta.isEmpty()) {
      out.write("\nMETA (\n");
      for (Map.Entry<String, String> entry : meta.entrySet()) {
        out.write("  " + entry.getKey() + " = " + entry.getValue() + "\n");
      }
      out.write(")\n");
    }
    out.write("\n# id ( x y )\nNODES (\n");
    for (Node node : network.nodes()) {
      String at =
          node.coordinates().map(c -> " ( " + plain(c.x()) + " " + plain(c.y()) + " )").orElse("");
      out.write("  " + nodes.id(node.id()) + at + "\n");
    }
    out.write(")\n\n# id ( source target ) installed capacity, its cost, routing cost, setup cost");
    out.write(" ( module capacity, module cost, ... )\nLINKS (\n");
    for (Link link : network.links()) {
      out.write("  " + links.id(link.id()) + ends(link.source(), link.target()));
      out.write(plain(link.installedCapacity()) + " " + plain(link.installedCost()) + " ");
      out.write(plain(link.routingCost()) + " " + plain(link.setupCost()) + " ( ");
      for (CapacityModule module : offered(link)) {
        out.write(plain(module.capacity()) + " " + plain(module.cost()) + " ");
      }
      out.write(")\n");
    }
    out.write(")\n\n# id ( source target ) routing unit, value, hop limit\nDEMANDS (\n");
    for (Demand demand : network.demands()) {
      out.write("  " + demands.id(demand.id()) + ends(demand.source(), demand.target()));
      out.write(demand.routingUnit() + " " + plain(demand.value()) + " ");
      out.write(demand.maxHops().isPresent() ? demand.maxHops().getAsInt() + "\n" : "UNLIMITED\n");
    }
    out.write(")\n\nADMISSIBLE_PATHS (\n");
    for (Demand demand : network.demands()) {
      if (!demand.admissiblePaths().isEmpty()) {
        Spelling paths = Spelling.of(demand.admissiblePaths(), AdmissiblePath::id);
        out.write("  " + demands.id(demand.id()) + " (\n");
        for (AdmissiblePath path : demand.admissiblePaths()) {
          String route = String.join(" ", path.links().stream().map(links::id).toList());
          out.write("    " + paths.id(path.id()) + " ( " + route + " )\n");
        }
        out.write("  )\n");
      }
    }
    out.write(")\n");
  }

  private String ends(String source, String target) {
    return " ( " + nodes.id(source) + " " + nodes.id(target) + " ) ";
  }

  void writeXml(Writer writer) throws IOException {
    XmlOutput out = new XmlOutput(writer, "network");
    Map<String, String> meta = meta(true);
    if (!meta.isEmpty()) {
      out.start("meta");
      for (Map.Entry<String, String> entry : meta.entrySet()) {
        out.text(entry.getKey(), entry.getValue());
      }
      out.end();
    }
    out.start("networkStructure");
    out.start("nodes", "coordinatesType", network.geographical() ? "geographical" : "pixel");
    for (Node node : network.nodes()) {
      out.start("node", "id", nodes.id(node.id()));
      if (node.coordinates().isPresent()) {
        out.start("coordinates");
        out.number("x", node.coordinates().get().x());
        out.number("y", node.coordinates().get().y());
        out.end();
      }
      out.end();
    }
    out.end();
    out.start("links");
    for (Link link : network.links()) {
      write(link, out);
    }
    out.end();
    out.end();
    out.start("demands");
    for (Demand demand : network.demands()) {
      write(demand, out);
    }
    out.end();
    out.end();
  }

  private void write(Link link, XmlOutput out) throws IOException {
    out.start("link", "id", links.id(link.id()));
    out.text("source", nodes.id(link.source()));
    out.text("target", nodes.id(link.target()));
    if (link.routingCost() > 0) {
      out.number("routingCost", link.routingCost());
    }
    if (link.setupCost() > 0) {
      out.number("setupCost", link.setupCost());
    }
    if (link.installedCapacity() > 0 || link.installedCost() > 0) {
      writeModule("preInstalledModule", link.installedCapacity(), link.installedCost(), out);
    }
    if (!offered(link).isEmpty()) {
      out.start("additionalModules");
      for (CapacityModule module : offered(link)) {
        writeModule("addModule", module.capacity(), module.cost(), out);
      }
      out.end();
    }
    out.end();
  }

  private static void writeModule(String element, double capacity, double cost, XmlOutput out)
      throws IOException {
    out.start(element);
    out.number("capacity", capacity);
    out.number("cost", cost);
    out.end();
  }

  private void write(Demand demand, XmlOutput out) throws IOException {
    out.start("demand", "id", demands.id(demand.id()));
    out.text("source", nodes.id(demand.source()));
    out.text("target", nodes.id(demand.target()));
    if (demand.routingUnit() != 1) {
      out.number("routingUnit", demand.routingUnit());
    }
    out.number("demandValue", demand.value());
    if (demand.maxHops().isPresent()) {
      out.number("maxPathLength", demand.maxHops().getAsInt());
    }
    if (!demand.admissiblePaths().isEmpty()) {
      Spelling paths = Spelling.of(demand.admissiblePaths(), AdmissiblePath::id);
      out.start("admissiblePaths");
      for (AdmissiblePath path : demand.admissiblePaths()) {
        out.start("admissiblePath", "id", paths.id(path.id()));
        for (String link : path.links()) {
          out.text("linkId", links.id(link));
        }
        out.end();
      }
      out.end();
    }
    out.end();
  }

  /** SNDlib has no frozen links, but a link with nothing on sale poses the same problem. */
  private static List<CapacityModule> offered(Link link) {
    return link.frozen() ? List.of() : link.modules();
  }

  /** The entries that a syntax has room for, with a space for each character that it has not. */
  private Map<String, String> meta(boolean xml) {
    Map<String, String> kept = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : network.meta().entrySet()) {
      String key = entry.getKey();
      if (xml ? SndlibNetworks.META_KEYS.contains(key) : Spelling.isId(key)) {
        StringBuilder text = new StringBuilder();
        for (int c : entry.getValue().codePoints().toArray()) {
          boolean fits = XmlOutput.canHold(c) && (xml || (c != '#' && c != '\n' && c != '\r'));
          text.appendCodePoint(fits ? c : ' ');
        }
        kept.put(key, text.toString().strip());
      }
    }
    return kept;
  }

  List<String> losses(boolean xml) {
    List<String> losses = new ArrayList<>();
    note(losses, "Node names that SNDlib cannot spell are changed", changes(nodes));
    note(losses, "Link names that SNDlib cannot spell are changed", changes(links));
    note(losses, "Demand names that SNDlib cannot spell are changed", changes(demands));
    note(
        losses,
        "Path names that SNDlib cannot spell are changed",
        network.demands().stream()
            .filter(demand -> !demand.admissiblePaths().isEmpty())
            .flatMap(d -> changes(Spelling.of(d.admissiblePaths(), AdmissiblePath::id)).stream())
            .toList());
    note(
        losses,
        "Frozen links become links with no modules on sale",
        network.links().stream().filter(Link::frozen).map(Link::id).toList());
    note(
        losses,
        "The lengths of links are left out",
        network.links().stream().filter(e -> e.lengthKm().isPresent()).map(Link::id).toList());
    note(
        losses,
        "The IGP metrics of links are left out",
        network.links().stream().filter(e -> e.metric().isPresent()).map(Link::id).toList());
    note(
        losses,
        "The names of modules are left out",
        network.links().stream()
            .flatMap(link -> link.modules().stream().map(CapacityModule::name))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList());
    noteRules(losses);
    noteOperatorsData(losses);
    Map<String, String> kept = meta(xml);
    note(
        losses,
        "Notes about the data are left out or lose characters",
        network.meta().entrySet().stream()
            .filter(entry -> !entry.getValue().equals(kept.get(entry.getKey())))
            .map(Map.Entry::getKey)
            .toList());
    if (!xml
        && !network.geographical()
        && network.nodes().stream().anyMatch(node -> node.coordinates().isPresent())
        && Network.builder().nodes(network.nodes()).build().geographical()) {
      losses.add("Pixel coordinates will read as longitude and latitude");
    }
    return losses;
  }

  private void noteRules(List<String> losses) {
    Equipment equipment = network.equipment();
    note(
        losses,
        "The member speeds of links are left out",
        network.links().stream().filter(e -> e.memberSpeed().isPresent()).map(Link::id).toList());
    note(
        losses,
        "The locks on metrics are left out",
        network.links().stream().filter(Link::metricLocked).map(Link::id).toList());
    note(
        losses,
        "Nodes without transit become nodes like any other",
        List.copyOf(network.withoutTransit()));
    note(losses, "The slots of nodes are left out", List.copyOf(equipment.slots().keySet()));
    note(
        losses,
        "The free ports of nodes are left out",
        List.copyOf(equipment.freePorts().keySet()));
    note(
        losses, "Line cards are left out", equipment.cards().stream().map(LineCard::name).toList());
    note(
        losses,
        "Traffic classes are left out",
        Stream.concat(
                network.classes().stream().map(TrafficClass::name),
                network.demands().stream().flatMap(demand -> demand.trafficClass().stream()))
            .distinct()
            .toList());
    note(
        losses,
        "The max_km of demands is left out",
        network.demands().stream().filter(d -> d.maxKm().isPresent()).map(Demand::id).toList());
    note(
        losses,
        "The growth and the protected share of demands are left out",
        network.demands().stream()
            .filter(d -> d.growth().isPresent() || d.protectedShare().isPresent())
            .map(Demand::id)
            .toList());
  }

  private void noteOperatorsData(List<String> losses) {
    note(
        losses,
        "Fibres are left out, so their links no longer fail together",
        Stream.concat(
                network.fibres().stream().map(Fibre::id),
                network.links().stream().flatMap(link -> link.fibres().stream()))
            .distinct()
            .toList());
    note(
        losses,
        "The available_from of links is left out, so they have their capacity from the start",
        network.links().stream().filter(e -> e.availableFrom().isPresent()).map(Link::id).toList());
    note(
        losses,
        "The failure rates and repair times of links and nodes are left out",
        Stream.of(
                network.links().stream()
                    .filter(e -> e.failuresPerYear().isPresent() || e.repairHours().isPresent())
                    .map(Link::id),
                network.failuresPerYear().keySet().stream(),
                network.repairHours().keySet().stream())
            .flatMap(ids -> ids)
            .distinct()
            .toList());
    note(
        losses,
        "The latencies of links are left out",
        network.links().stream().filter(e -> e.latencyMs().isPresent()).map(Link::id).toList());
    note(
        losses,
        "The measured loads of links are left out",
        network.links().stream()
            .filter(e -> e.measuredLoad().isPresent() || e.measuredReverseLoad().isPresent())
            .map(Link::id)
            .toList());
    note(
        losses,
        "The ingress and egress of nodes are left out",
        Stream.concat(network.ingress().keySet().stream(), network.egress().keySet().stream())
            .distinct()
            .toList());
    note(
        losses,
        "The max_ms of demands, and their limits for failures, are left out",
        network.demands().stream()
            .filter(d -> PathMeasure.MS.limits(d) || d.failureMaxKm().isPresent())
            .map(Demand::id)
            .toList());
  }

  private static List<String> changes(Spelling spelling) {
    return spelling.changes().entrySet().stream()
        .map(change -> "'" + change.getKey() + "' to " + change.getValue())
        .toList();
  }

  private static void note(List<String> losses, String loss, List<String> cases) {
    if (!cases.isEmpty()) {
      losses.add(loss + ": " + Names.some(cases, EXAMPLES));
    }
  }
}
