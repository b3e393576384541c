package org.metricut.io.internal.sndlib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.metricut.io.ModelFiles;
import org.metricut.io.SolutionFiles;
import org.metricut.model.AdmissiblePath;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.Node;
import org.metricut.model.Problem;

/** The sample files, and the problem that they describe. */
final class Samples {
  static final Model MODEL = Model.parse("D-B-M-Y-C-A-Y-U");
  static final Network NETWORK =
      Network.builder()
          .meta("unit", "Gb/s")
          .meta("origin", "made up (for tests)")
          .node(Node.at("Aby", 10.5, 55.25))
          .node(Node.at("Borg", 11.75, 56))
          .node(Node.at("Cove", -1.5, 57.125))
          .node("Dale")
          .link(
              Link.builder("AB", "Aby", "Borg")
                  .installedCapacity(10)
                  .installedCost(5)
                  .routingCost(0.5)
                  .setupCost(20)
                  .module(10, 30)
                  .module(40, 90)
                  .build())
          .link(
              Link.builder("BC", "Borg", "Cove")
                  .setupCost(20)
                  .module(10, 35)
                  .module(40, 100)
                  .build())
          .link(
              Link.builder("AC", "Aby", "Cove").routingCost(1).setupCost(25).module(10, 50).build())
          .demand(
              Demand.builder("AtoC", "Aby", "Cove", 12.5)
                  .maxHops(2)
                  .admissiblePaths(
                      List.of(
                          new AdmissiblePath("direct", List.of("AC")),
                          new AdmissiblePath("detour", List.of("AB", "BC"))))
                  .build())
          .demand(Demand.builder("BtoA", "Borg", "Aby", 3).routingUnit(2).build())
          .build();
  static final Problem PROBLEM = Problem.builder(NETWORK).model(MODEL).build();

  private Samples() {}

  static String text(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("/org/metricut/io/sndlib/" + name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  static Path copy(String name, Path folder) throws IOException {
    return Files.writeString(folder.resolve(name), text(name));
  }

  /** Reads a file with the reader that suits the sample of the same name. */
  static Object read(Path file) {
    String name = file.getFileName().toString();
    if (name.startsWith("network")) {
      return readNetwork(file);
    }
    return name.startsWith("model") ? ModelFiles.read(file) : SolutionFiles.read(file, PROBLEM);
  }

  static Network readNetwork(Path file) {
    return file.toString().endsWith(".xml")
        ? SndlibNetworks.readXml(file)
        : SndlibNetworks.readNative(file);
  }

  static Network roundTrip(Network network, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      if (file.toString().endsWith(".xml")) {
        SndlibNetworks.writeXml(network, out);
      } else {
        SndlibNetworks.writeNative(network, out);
      }
    }
    return readNetwork(file);
  }

  /** SNDlib's own files. Skips the test where they are not beside the checkout. */
  static Path library() {
    Path folder = Path.of(System.getProperty("metricut.root", "."), "../shared/data/sndlib");
    assumeTrue(Files.isDirectory(folder), "SNDlib's files are not at " + folder);
    return folder;
  }
}
