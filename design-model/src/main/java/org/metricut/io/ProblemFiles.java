package org.metricut.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.graph.GmlReader;
import org.metricut.io.internal.graph.GraphmlReader;
import org.metricut.io.internal.plan.PlanReader;
import org.metricut.io.internal.sndlib.SndlibNetworks;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.RiskGroup;
import org.metricut.model.TrafficMatrix;

/**
 * Reads a network together with the files that add to it. Immutable: each option gives a copy.
 *
 * <pre>{@code
 * Problem problem =
 *     ProblemFiles.of(links).modules(modules).traffic(List.of(traffic)).read().toProblem().build();
 * }</pre>
 *
 * <p>A folder or workbook may hold the whole problem. Nodes, traffic and risk groups named here
 * take the place of its own; modules replace its own on the links they cover.
 */
public final class ProblemFiles {
  private final Path network;
  private final @Nullable Path nodes;
  private final @Nullable Path modules;
  private final List<Path> traffic;
  private final @Nullable Path riskGroups;
  private final Consumer<String> notes;

  private ProblemFiles(
      Path network,
      @Nullable Path nodes,
      @Nullable Path modules,
      List<Path> traffic,
      @Nullable Path riskGroups,
      Consumer<String> notes) {
    this.network = network;
    this.nodes = nodes;
    this.modules = modules;
    this.traffic = List.copyOf(traffic);
    this.riskGroups = riskGroups;
    this.notes = notes;
  }

  /** Starts with anything that {@link NetworkFiles#read} takes. */
  public static ProblemFiles of(Path network) {
    return new ProblemFiles(network, null, null, List.of(), null, note -> {});
  }

  /** Names a table of coordinates; null for none. */
  public ProblemFiles nodes(@Nullable Path table) {
    return new ProblemFiles(network, table, modules, traffic, riskGroups, notes);
  }

  /** Names a catalogue of modules; null for none. */
  public ProblemFiles modules(@Nullable Path table) {
    return new ProblemFiles(network, nodes, table, traffic, riskGroups, notes);
  }

  /**
   * Names traffic tables and SNDlib files; none keeps the network's own traffic. Each matrix gets a
   * name of its own, from its table's {@code matrix} column or else from its file.
   */
  public ProblemFiles traffic(List<Path> files) {
    return new ProblemFiles(network, nodes, modules, files, riskGroups, notes);
  }

  /** Names a table of risk groups; null for none. */
  public ProblemFiles riskGroups(@Nullable Path table) {
    return new ProblemFiles(network, nodes, modules, traffic, table, notes);
  }

  /** Sets who is told of each thing that was left out or assumed. By default nobody is. */
  public ProblemFiles notes(Consumer<String> listener) {
    return new ProblemFiles(network, nodes, modules, traffic, riskGroups, listener);
  }

  /** Reads all the files, or throws {@link InputException}. */
  public ProblemData read() {
    Reading reading = new Reading(notes);
    FileKind kind = FileKind.of(network);
    Network read;
    List<TrafficMatrix> matrices = new ArrayList<>();
    List<RiskGroup> groups = List.of();
    if (kind.isTabular()) {
      PlanReader plan = new PlanReader(network, reading);
      read = plan.network(nodes, modules);
      Map<String, List<Demand>> own = plan.traffic(read, traffic.isEmpty());
      if (!own.isEmpty()) {
        read = read.toBuilder().demands(own.values().iterator().next()).build();
      }
      if (!own.containsKey("")) {
        own.forEach((name, demands) -> matrices.add(new TrafficMatrix(name, demands)));
      }
      groups = plan.riskGroups(read, riskGroups == null);
      plan.finish();
    } else {
      read = readSingle(network, kind, reading);
      read = nodes == null ? read : PlanReader.nodes(nodes, reading).applyTo(read);
      read = modules == null ? read : PlanReader.withModules(read, modules, reading);
    }
    if (!traffic.isEmpty()) {
      matrices.addAll(TrafficFiles.read(traffic, read, reading));
    }
    if (riskGroups != null) {
      groups = PlanReader.riskGroups(riskGroups, read, reading);
    }
    return new ProblemData(read, matrices, groups, reading.files());
  }

  /** Reads a table of weights for some of the demands, and returns them by demand id. */
  public static Map<String, Double> readWeights(
      Path table, List<Demand> demands, Consumer<String> notes) {
    return PlanReader.weights(table, demands, new Reading(notes));
  }

  /** Reads a format that holds a network in one file. */
  static Network readSingle(Path file, FileKind kind, Reading reading) {
    reading.opened(file);
    if (kind == FileKind.SNDLIB_NATIVE) {
      return SndlibNetworks.readNative(file, reading::note);
    } else if (kind == FileKind.SNDLIB_XML) {
      return SndlibNetworks.readXml(file, reading::note);
    }
    return kind == FileKind.GML ? GmlReader.read(file, reading) : GraphmlReader.read(file, reading);
  }
}
