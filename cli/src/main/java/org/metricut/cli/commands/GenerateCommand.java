package org.metricut.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.generate.Generator;
import org.metricut.io.NetworkFiles;
import org.metricut.io.ProblemData;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.problem.LinkFibres;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.report.internal.format.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metricut generate}, which has a command of its own for traffic and for networks. */
@Command(
    name = "generate",
    description = "Make seeded gravity traffic for a topology, or a seeded test network.",
    synopsisSubcommandLabel = "traffic|network",
    subcommands = {GenerateCommand.TrafficCommand.class, GenerateCommand.NetworkCommand.class})
public final class GenerateCommand extends Subcommand {
  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return ExitCode.BAD_INPUT;
  }

  /** The options that shape the traffic, for both commands. */
  static final class TrafficOptions {
    @Option(
        names = "--total",
        paramLabel = "T",
        converter = Words.Decimal.class,
        description = "The sum of all demands. Default: 20 for each node.")
    @Nullable Double total;

    @Option(
        names = "--demands",
        paramLabel = "N",
        description = "Keep only the N largest. Default: one for each ordered pair of nodes.")
    long demands = Long.MAX_VALUE;

    @Option(
        names = "--seed",
        paramLabel = "N",
        description = "The same seed gives the same file. Default: 1.")
    long seed = 1;

    /** A value out of range is refused here. */
    Generator generator() {
      Generator generator = Generator.seeded(seed);
      return (total == null ? generator : generator.total(total)).demands(demands);
    }
  }

  /** {@code metricut generate traffic}. */
  @Command(name = "traffic", description = "Make gravity traffic for a topology.")
  static final class TrafficCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "NETWORK", description = "A network in any format.")
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    Path topology;

    @Parameters(
        index = "1",
        paramLabel = "OUT",
        description =
            "A .csv file for the traffic alone; a .txt or .xml file or a folder for the network with it.")
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    Path target;

    @Mixin TrafficOptions options = new TrafficOptions();
    @Mixin ReadingOptions reading = new ReadingOptions();

    @Option(names = "--json", description = "Print the outcome as one JSON object.")
    boolean json;

    @Override
    public Integer call() {
      Generator generator = options.generator();
      ProblemData data = reading.open(topology).read();
      if (data.network().links().isEmpty()) {
        throw new InputException(topology + ": no links join any nodes; name a network with links");
      }
      requireApart(data.files());
      Warnings warnings = reading.warnings(data).enforce(json);
      Network network = generator.traffic(data.network());
      boolean alone = FileKind.ending(target).equals("csv");
      List<String> losses = List.of();
      if (alone) {
        AtomicFile.write(target, out -> writeTable(network, new CsvWriter(out)));
      } else {
        losses = writeWhole(network, data);
      }
      losses.forEach(StandardError::warning);
      if (json) {
        written(warnings.json("generate traffic"), network, target, losses).print(out());
      } else {
        out()
            .println(
                alone
                    ? "Wrote " + network.demands().size() + " demands to " + target
                    : written(network, target));
        warnings.printUnread(out()).print(out());
      }
      return ExitCode.OK;
    }

    /** Returns what the format cannot hold. */
    private List<String> writeWhole(Network network, ProblemData data) {
      if (!data.network().demands().isEmpty()) {
        StandardError.note("the new traffic takes the place of the network's own in " + target);
      }
      if (!LinkFibres.otherGroups(data.riskGroups(), network).isEmpty()) {
        StandardError.warning("the risk groups are not copied to " + target);
      }
      return reading.withStatedLinks(NetworkFiles.write(network, target), network);
    }

    private void requireApart(List<Path> inputs) {
      Path place = OutputFiles.realPlace(target);
      for (Path input : inputs) {
        if (place.equals(OutputFiles.realPlace(input).getParent())
            || place.equals(OutputFiles.realPlace(input.toAbsolutePath().resolveSibling("")))) {
          throw new InputException(
              target + ": this folder holds the input " + input + "; use another folder");
        }
      }
      if (!Files.isDirectory(target)) {
        AtomicFile.requireWritable(target, inputs);
      }
    }

    /** States the network's unit, or the table would be read back with a doubt about its own. */
    private static void writeTable(Network network, CsvWriter table) throws IOException {
      Optional<RateUnit> unit =
          RateUnit.parseShort(network.meta().getOrDefault(Units.RATE_KEY, ""));
      if (unit.isPresent()) {
        table.row("source", "target", "demand", "unit");
      } else {
        table.row("source", "target", "demand");
      }
      for (Demand demand : network.demands()) {
        if (unit.isPresent()) {
          table.row(demand.source(), demand.target(), demand.value(), unit.get().label());
        } else {
          table.row(demand.source(), demand.target(), demand.value());
        }
      }
    }
  }

  /** {@code metricut generate network}. */
  @Command(
      name = "network",
      description = "Make a test network, with modules and traffic, that survives any one failure.")
  static final class NetworkCommand extends Subcommand {
    @Parameters(
        index = "0",
        paramLabel = "OUT",
        description = "A .txt or .xml file for SNDlib, or a folder for tables.")
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    Path target;

    @Option(names = "--nodes", paramLabel = "N", description = "From 3 to 10000. Default: 12.")
    int nodes = 12;

    @Option(
        names = "--links",
        paramLabel = "N",
        description = "At least as many as nodes. Default: 1.5 for each node.")
    @Nullable Integer links;

    @Option(names = "--json", description = "Print the outcome as one JSON object.")
    boolean json;

    @Mixin TrafficOptions options = new TrafficOptions();

    @Override
    public Integer call() {
      // Three nodes have only three pairs.
      int usualLinks = nodes == 3 ? 3 : nodes * 3 / 2;
      Network network = options.generator().network(nodes, links != null ? links : usualLinks);
      List<String> losses = Flags.texts(NetworkFiles.write(network, target));
      losses.forEach(StandardError::warning);
      if (json) {
        written(new Warnings(false, false).json("generate network"), network, target, losses)
            .print(out());
      } else {
        out().println(written(network, target));
      }
      return ExitCode.OK;
    }
  }

  private static JsonObject written(
      JsonObject json, Network network, Path target, List<String> losses) {
    return json.put("target", target)
        .put("nodes", network.nodes().size())
        .put("links", network.links().size())
        .put("demands", network.demands().size())
        .put("losses", losses);
  }

  private static String written(Network network, Path target) {
    return "Wrote %s nodes, %s links and %s demands to %s"
        .formatted(
            network.nodes().size(), network.links().size(), network.demands().size(), target);
  }
}
