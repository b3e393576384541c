package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.RiskGroup;
import org.metricut.model.TrafficMatrix;

class TableRoundTripTest {
  private static final List<String> PIECES =
      List.of(
          "a", "B", "é", "東", "=", "+", "-", "@", "'", "\"", ",", ";", "|", "x y", "1", ".",
          "sep=");

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void randomProblemsComeBackUnchanged() {
    for (long seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Network network = network(random);
      List<TrafficMatrix> traffic = new ArrayList<>();
      for (String name : names(random, random.nextInt(3))) {
        traffic.add(new TrafficMatrix(name, demands(random, network)));
      }
      List<Demand> own = traffic.isEmpty() ? demands(random, network) : traffic.get(0).demands();
      network = network.toBuilder().demands(own).build();
      List<String> firstLink = List.of(network.links().get(0).id());
      List<RiskGroup> groups =
          names(random, random.nextInt(3)).stream().map(n -> new RiskGroup(n, firstLink)).toList();
      Path target = folder.resolve("p" + seed);
      String where = "seed " + seed;
      assertEquals(
          List.of(),
          new ProblemData(
                  network, traffic, List.of(), groups, Map.of(), List.of(), List.of(), List.of())
              .write(target, NetworkFormat.TABLES),
          where);
      ProblemData back = assertDoesNotThrow(() -> ProblemFiles.of(target).read(), where);
      assertEquals(network, back.network(), where);
      assertEquals(traffic, back.traffic(), where);
      assertEquals(groups, back.riskGroups(), where);
    }
  }

  @Test
  void everyLossIsReported() {
    Network network =
        Network.builder()
            .node("A")
            .node("B")
            .link(Link.builder("l", "A", "B").build())
            .demand(Demand.builder("d", "A", "B", 2).routingUnit(3).build())
            .demand(
                Demand.builder("e", "A", "B", 1)
                    .admissiblePaths(List.of(new AdmissiblePath("p", List.of("l"))))
                    .build())
            .build();
    List<String> losses = NetworkFiles.write(network, folder);
    assertEquals(3, losses.size());
    Scratch.assertContains(losses.toString(), "admissible paths", "routing units", "for a pair");
    assertEquals(List.of(Demand.of("d", "A", "B", 7)), NetworkFiles.read(folder).demands());
  }

  @Test
  @Tag("slow")
  void sndlibNetworksKeepWhatTablesCanHold() throws IOException {
    assumeTrue(Files.isDirectory(Scratch.SHARED));
    List<Path> files;
    try (Stream<Path> all = Files.list(Scratch.SHARED.resolve("sndlib/native"))) {
      files = all.toList();
    }
    assertEquals(26, files.size());
    for (Path file : files) {
      Network network = NetworkFiles.read(file);
      Path target = folder.resolve(file.getFileName() + "-tables");
      String losses = NetworkFiles.write(network, target, NetworkFormat.TABLES).toString();
      Network back = NetworkFiles.read(target);
      String name = file.toString();
      assertEquals(network, back.toBuilder().demands(network.demands()).build(), name);
      assertEquals(volumes(network), volumes(back), name);
      boolean paths = network.demands().stream().anyMatch(d -> !d.admissiblePaths().isEmpty());
      assertEquals(paths, losses.contains("admissible paths"), name);
      assertEquals(back.demands().size() < network.demands().size(), losses.contains("pair"), name);
      assertEquals(losses.equals("[]"), network.equals(back), name);
    }
  }

  @Test
  void nothingInTheFolderIsLostOrMixedIn() throws IOException {
    Scratch scratch = new Scratch(folder);
    Path links = scratch.file("links.csv", "from,to\nA,B\n");
    ProblemData data = ProblemFiles.of(links).read();
    assertRefused(() -> data.write(folder, NetworkFormat.TABLES), "would overwrite the input");
    assertRefused(() -> data.write(links, NetworkFormat.XML), "would overwrite the input");
    scratch.file("srlg.csv", "group,link\n");
    assertRefused(() -> NetworkFiles.write(data.network(), folder), "srlg.csv: this would be read");
    Network padded = Network.builder().node("A ").build();
    assertRefused(() -> NetworkFiles.write(padded, folder), "'A ' would not read back");
    assertEquals("from,to\nA,B\n", Files.readString(links));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(2, left.count());
    }
  }

  private static Map<List<Object>, BigDecimal> volumes(Network network) {
    return network.demands().stream()
        .collect(
            Collectors.toMap(
                d -> List.<Object>of(d.source(), d.target(), d.maxHops()),
                d -> BigDecimal.valueOf(d.volume()).stripTrailingZeros(),
                (a, b) -> a.add(b).stripTrailingZeros()));
  }

  private static List<String> names(Random random, int count) {
    return Stream.generate(
            () ->
                random
                    .ints(1 + random.nextInt(3), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining()))
        .distinct()
        .limit(count)
        .toList();
  }

  private static double amount(Random random) {
    return random.nextBoolean()
        ? (1 + random.nextInt(99_999)) / 1000.0
        : (0.1 + random.nextDouble()) * Math.pow(10, random.nextInt(40) - 20);
  }

  private static Network network(Random random) {
    Network.Builder network = Network.builder().pixelCoordinates(random.nextBoolean());
    List<String> nodes = names(random, 2 + random.nextInt(5));
    for (String id : nodes) {
      double x = (random.nextInt(300_000) - 150_000) / 1000.0;
      network.node(random.nextBoolean() ? Node.of(id) : Node.at(id, x, x / 2));
    }
    for (String id : names(random, 1 + random.nextInt(6))) {
      int source = random.nextInt(nodes.size() - 1);
      Link.Builder link = Link.builder(id, nodes.get(source), nodes.get(source + 1));
      if (random.nextBoolean()) {
        link.installedCapacity(amount(random))
            .installedCost(amount(random))
            .lengthKm(amount(random));
      } else {
        link.setupCost(amount(random)).routingCost(amount(random));
      }
      List<CapacityModule> modules = new ArrayList<>();
      for (String name : names(random, random.nextInt(3))) {
        modules.add(new CapacityModule(amount(random), amount(random), name));
      }
      network.link(link.modules(modules).frozen(random.nextInt(4) == 0).build());
    }
    names(random, random.nextInt(2)).forEach(text -> network.meta("origin", text));
    return network.build();
  }

  private static List<Demand> demands(Random random, Network network) {
    List<Demand> demands = new ArrayList<>();
    List<Node> nodes = network.nodes();
    for (String id : names(random, 1 + random.nextInt(nodes.size() - 1))) {
      Demand.Builder demand =
          Demand.builder(id, nodes.get(0).id(), nodes.get(demands.size() + 1).id(), amount(random));
      demands.add((random.nextBoolean() ? demand : demand.maxHops(1 + random.nextInt(9))).build());
    }
    return demands;
  }
}
