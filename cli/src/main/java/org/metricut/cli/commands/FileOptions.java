package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.io.ProblemData;
import org.metricut.io.ProblemFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The NETWORK argument, the files that add to it, and how to read them. */
final class FileOptions {
  @Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description = "An SNDlib file, a graph, a table of links, a workbook, or a folder of tables.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path network;

  @Option(
      names = "--traffic",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Matrices that replace the network's demands. Each must fit by itself.")
  List<Path> traffic = new ArrayList<>();

  @Option(
      names = "--risk-groups",
      paramLabel = "FILE",
      description = "A table of links that fail together.")
  @Nullable Path riskGroups;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A table of nodes, with their coordinates, transit, slots and measured totals.")
  @Nullable Path nodes;

  @Option(
      names = "--modules",
      paramLabel = "FILE",
      description = "A catalogue that replaces the network's modules on the links it covers.")
  @Nullable Path modules;

  @Option(
      names = "--classes",
      paramLabel = "FILE",
      description = "A table of traffic classes, with their growth, protected share and limits.")
  @Nullable Path classes;

  @Option(
      names = "--cards",
      paramLabel = "FILE",
      description = "A table of the line cards on sale.")
  @Nullable Path cards;

  @Option(names = "--ports", paramLabel = "FILE", description = "A table of the nodes' free ports.")
  @Nullable Path ports;

  @Option(
      names = "--exits",
      paramLabel = "FILE",
      description = "A table of groups of exits, at which demands may start or end.")
  @Nullable Path exits;

  @Option(
      names = "--fibres",
      paramLabel = "FILE",
      description = "A table of the fibres that links list.")
  @Nullable Path fibres;

  @Mixin ReadingOptions reading = new ReadingOptions();

  ProblemData read(Consumer<String> notes) {
    return open(notes).read();
  }

  ProblemFiles open(Consumer<String> notes) {
    return reading
        .open(network)
        .nodes(nodes)
        .modules(modules)
        .classes(classes)
        .cards(cards)
        .ports(ports)
        .exits(exits)
        .fibres(fibres)
        .traffic(traffic)
        .riskGroups(riskGroups)
        .notes(notes);
  }
}
