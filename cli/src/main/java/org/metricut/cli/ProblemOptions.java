package org.metricut.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.ModelFiles;
import org.metricut.io.ProblemData;
import org.metricut.io.ProblemFiles;
import org.metricut.model.CapacityModel;
import org.metricut.model.InputException;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The NETWORK argument and the options that make a problem of it, as a mixin for any command. */
final class ProblemOptions {
  private static final Pattern CODE = Pattern.compile("\\s*\\p{Alnum}(-\\p{Alnum})+\\s*");

  /** What {@code --survive} can name. */
  enum Failure {
    LINKS,
    NODES
  }

  @Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description =
          "An SNDlib, GML or GraphML file, a table of links, a workbook, or a folder of tables.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path network;

  @Option(
      names = "--model",
      paramLabel = "CODE|FILE",
      description =
          "An SNDlib problem code or model file. Default: D-B-M-Y-C-A-Y-N, with full-duplex links and every cost and hop limit.")
  @Nullable String model;

  @Option(
      names = "--links",
      paramLabel = "KIND",
      description = "directed, bidirected or undirected.")
  @Nullable LinkModel links;

  @Option(
      names = "--capacity",
      paramLabel = "KIND",
      description = "modular, explicit, single or linear.")
  @Nullable CapacityModel capacity;

  @Option(
      names = "--traffic",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Matrices that replace the network's demands. Each must fit by itself.")
  List<Path> traffic = new ArrayList<>();

  @Option(
      names = "--growth",
      paramLabel = "F",
      converter = Words.Decimal.class,
      description = "Multiply all traffic by this factor.")
  double growth = 1;

  @Option(
      names = "--survive",
      paramLabel = "links,nodes",
      split = ",",
      hideParamSyntax = true,
      description = "Survive every single failure of these kinds, with free rerouting.")
  List<Failure> survive = new ArrayList<>();

  @Option(
      names = "--risk-groups",
      paramLabel = "FILE",
      description = "A table of links that fail together.")
  @Nullable Path riskGroups;

  @Option(
      names = "--skip-disconnected",
      description = "Drop and list the demands that a failure cuts off whatever is built.")
  boolean skipDisconnected;

  @Option(
      names = "--max-utilization",
      paramLabel = "F",
      converter = Words.Ceiling.class,
      description = "The usable share of capacity, as 0.8 or 80%%. Default: 1.")
  double maxUtilization = 1;

  @Option(
      names = "--failure-utilization",
      paramLabel = "F",
      converter = Words.Ceiling.class,
      description = "The usable share under failure. Default: as --max-utilization.")
  @Nullable Double failureUtilization;

  @Option(names = "--nodes", paramLabel = "FILE", description = "A table of coordinates.")
  @Nullable Path nodes;

  @Option(
      names = "--modules",
      paramLabel = "FILE",
      description = "A catalogue that replaces the network's modules on the links it covers.")
  @Nullable Path modules;

  private @Nullable ProblemData data;

  /** Whether a value of {@code --model} is meant as a code, right or wrong, and not as a file. */
  static boolean isCode(String value) {
    return CODE.matcher(value).matches();
  }

  /** Reads the files and applies the options. */
  Problem load() {
    Model rules = model();
    Problem.Builder problem =
        data().toProblem().model(rules).growth(growth).maxUtilization(maxUtilization);
    if (failureUtilization != null) {
      problem.failureUtilization(failureUtilization);
    }
    if (survive.contains(Failure.LINKS)) {
      problem.surviveLinkFailures();
    }
    if (survive.contains(Failure.NODES)) {
      problem.surviveNodeFailures();
    }
    if (skipDisconnected) {
      problem.skipDisconnected();
    }
    Problem built = problem.build();
    if (failureUtilization != null && built.scenarios().stream().allMatch(Scenario::isNormal)) {
      Messages.warning(
          "--failure-utilization has no effect, since nothing fails; add --survive or --risk-groups");
    }
    return built;
  }

  /** What the files say. They are read once, and their notes go to standard error. */
  ProblemData data() {
    if (data == null) {
      data =
          ProblemFiles.of(network)
              .nodes(nodes)
              .modules(modules)
              .traffic(traffic)
              .riskGroups(riskGroups)
              .notes(Messages::note)
              .read();
    }
    return data;
  }

  /** Reads the files if need be, and lists them, those inside folders too. */
  List<Path> inputs() {
    return Stream.concat(data().files().stream(), modelFile().stream()).distinct().toList();
  }

  /** The files and folders on the command line, without reading any. */
  List<Path> namedPaths() {
    return Stream.concat(
            Stream.of(network, nodes, modules, riskGroups, modelFile().orElse(null)),
            traffic.stream())
        .filter(Objects::nonNull)
        .toList();
  }

  /** The network's name, for titles. */
  String name() {
    return String.valueOf(network.toAbsolutePath().normalize().getFileName());
  }

  /** These options as a record of a run's settings. */
  JsonObject json(Problem problem) {
    return new JsonObject()
        .put("network", network)
        .put("model", problem.model().code())
        .put("traffic", traffic)
        .put("growth", growth)
        .put("survive", survive.stream().sorted().distinct().map(Words::of).toList())
        .put("riskGroups", riskGroups)
        .put("skipDisconnected", skipDisconnected)
        .put("maxUtilization", maxUtilization)
        .put("failureUtilization", Objects.requireNonNullElse(failureUtilization, maxUtilization))
        .put("nodes", nodes)
        .put("modules", modules);
  }

  private Optional<Path> modelFile() {
    return Optional.ofNullable(model).filter(value -> !isCode(value)).map(Path::of);
  }

  private Model model() {
    Model rules = Model.DEFAULT;
    if (model != null && isCode(model)) {
      rules = Model.parse(model);
    } else if (model != null) {
      if (!Files.exists(Path.of(model))) {
        throw new InputException(
            "--model '" + model + "' is neither a file nor a problem code such as U-U-M-N-C-A-N-N");
      }
      rules = ModelFiles.read(Path.of(model));
    }
    rules = links == null ? rules : rules.withLinks(links);
    return capacity == null ? rules : rules.withCapacities(capacity);
  }
}
