package org.metricut.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.io.ModelFiles;
import org.metricut.io.ProblemData;
import org.metricut.model.CapacityModel;
import org.metricut.model.InputException;
import org.metricut.model.LinkModel;
import org.metricut.model.MetricSource;
import org.metricut.model.Model;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.RepeatedLinks;
import org.metricut.model.internal.Twins;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.result.PosedProblem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The NETWORK argument and the options that make a problem of it, as a mixin for any command. */
public final class ProblemOptions {
  private static final Pattern CODE = Pattern.compile("\\s*\\p{Alnum}(-\\p{Alnum})+\\s*");

  /** What {@code --survive} can name. */
  enum Failure {
    LINKS,
    NODES,
    EXITS,
    MAINTENANCE
  }

  /** A value of {@code --model}. */
  static final class CodeOrFile implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return isCode(text) || Caller.current().isEmpty() ? text : Caller.path(text).toString();
    }
  }

  @Mixin FileOptions files = new FileOptions();

  @Option(
      names = "--model",
      paramLabel = "CODE|FILE",
      converter = CodeOrFile.class,
      description =
          "An SNDlib problem code or model file. Default: the file format's, mostly D-B-M-Y-C-A-Y-N, with full-duplex links and every cost and hop limit.")
  @Nullable String model;

  @Option(
      names = "--capacity",
      paramLabel = "KIND",
      description = "modular, explicit, single or linear.")
  @Nullable CapacityModel capacity;

  @Option(
      names = "--routing",
      paramLabel = "KIND",
      converter = Words.Routing.class,
      description =
          "splittable, as with traffic engineering; integer, in whole routing units; single-path, one path a demand; or ecmp, the shortest paths of OSPF and IS-IS. Default: the model's, mostly splittable.")
  @Nullable RoutingKind routing;

  @Option(
      names = "--protection",
      paramLabel = "KIND",
      converter = Words.ProtectionKind.class,
      description =
          "reroute, where a failure may move all traffic; shared, where only broken paths move; or dedicated, 1+1 on two diverse paths. Default: the model's, mostly reroute.")
  @Nullable Protection protection;

  @Mixin MetricOptions metrics = new MetricOptions();

  @Option(
      names = "--growth",
      paramLabel = "F",
      converter = Words.Decimal.class,
      description = "Multiply all traffic by this factor.")
  double growth = 1;

  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "Plan this many periods together. Traffic grows in each, the first too.")
  @Nullable Integer periods;

  @Option(
      names = "--first-period",
      paramLabel = "YEAR",
      description = "With --periods, name the periods from this year on. Default: 1.")
  @Nullable Integer firstPeriod;

  @Option(
      names = "--period-growth",
      paramLabel = "F",
      converter = Words.Rate.class,
      description =
          "The growth in each period of demands that state none, nor their class, as 0.25 or 25%%. Default: 0.")
  double periodGrowth;

  @Option(
      names = "--discount",
      paramLabel = "F",
      converter = Words.Rate.class,
      description =
          "The rate by which later periods' spending counts less, as 0.08 or 8%%. Default: 0.")
  double discount;

  @Mixin BudgetOptions money = new BudgetOptions();

  @Option(
      names = "--uniform-bundles",
      description =
          "Give each link members of one speed. Today's may be retired for another speed.")
  boolean uniformBundles;

  @Option(
      names = "--survive",
      paramLabel = "KIND,...",
      split = ",",
      hideParamSyntax = true,
      description =
          "Survive every single failure of links, nodes or exits. With maintenance, also while any one link is out for works.")
  List<Failure> survive = new ArrayList<>();

  @Option(
      names = "--maintenance-traffic",
      paramLabel = "F",
      converter = Words.Ceiling.class,
      description = "The share of the traffic during works, as 0.6 or 60%%. Default: 1.")
  double maintenanceTraffic = 1;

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

  private @Nullable ProblemData data;

  /** Whether a value of {@code --model} is meant as a code, right or wrong, and not as a file. */
  private static boolean isCode(String value) {
    return CODE.matcher(value).matches();
  }

  /** Whether a value of an option or argument is a file or folder. */
  public static boolean namesPath(ArgSpec argument, String value) {
    return argument.auxiliaryTypes()[0] == Path.class
        || (argument instanceof OptionSpec option
            && option.longestName().equals("--model")
            && !isCode(value));
  }

  /** Poses the problem under shortest-path routing, which is all that metrics can steer. */
  PosedProblem toTune() {
    if (routing != null && routing != RoutingKind.ECMP) {
      throw new InputException("tune sets the metrics of --routing ecmp, not " + Words.of(routing));
    }
    routing = RoutingKind.ECMP;
    return pose();
  }

  /** Reads the problem, and notes what is odd about it. */
  PosedProblem pose() {
    Problem problem = load();
    boolean stated = model != null || files.reading.links != null;
    RepeatedLinks.parallel(problem.network()).forEach(StandardError::note);
    RepeatedLinks.twins(
            problem.network(), Optional.of(problem.model().links()).filter(kind -> stated))
        .forEach(StandardError::note);
    Map<String, Message> badMetrics = Provenance.of(problem.network()).metricFaults();
    problem.network().links().stream()
        .filter(
            link -> problem.routing() != RoutingKind.ECMP && metrics.source == MetricSource.INPUT)
        .flatMap(link -> Stream.ofNullable(badMetrics.get(link.id())))
        .findFirst()
        .ifPresent(
            fault ->
                StandardError.note(Message.concat("not every IGP metric can be used: ", fault)));
    String name = String.valueOf(files.network.toAbsolutePath().normalize().getFileName());
    return PosedProblem.of(name, problem, files.reading.unread(data()).unread())
        .in(Flags.VOCABULARY);
  }

  /** The doubts about a problem, for the terminal and for the options that forbid them. */
  Warnings warnings(PosedProblem posed) {
    return files.reading.doubts().addUnread(posed.unread()).addAll(posed.warnings());
  }

  /** Reads the files and applies the options. */
  private Problem load() {
    Optional<Model> rules = Optional.ofNullable(model).map(ProblemOptions::model);
    Optional<LinkModel> links = files.reading.statedLinks();
    links
        .or(() -> rules.map(Model::links))
        .ifPresent(kind -> Twins.requireDuplex(files.reading.pairLinks, kind));
    Problem.Builder problem = data().toProblem().growth(growth).maxUtilization(maxUtilization);
    metrics.apply(problem, data().network());
    if (routing != null) {
      problem.routing(routing);
    }
    if (protection != null) {
      problem.protection(protection);
    }
    rules.ifPresent(problem::model);
    links.ifPresent(problem::links);
    problem.periodGrowth(periodGrowth).discount(discount);
    if (periods != null) {
      problem.periods(periods);
    }
    if (firstPeriod != null) {
      problem.firstPeriod(firstPeriod);
    }
    money.apply(problem, data().network());
    if (uniformBundles) {
      problem.uniformBundles();
    }
    if (capacity != null) {
      problem.capacities(capacity);
    }
    if (failureUtilization != null) {
      problem.failureUtilization(failureUtilization);
    }
    for (Failure kind : survive) {
      switch (kind) {
        case LINKS -> problem.surviveLinkFailures();
        case NODES -> problem.surviveNodeFailures();
        case EXITS -> problem.surviveExitFailures();
        case MAINTENANCE -> problem.surviveMaintenance();
      }
    }
    problem.maintenanceTraffic(maintenanceTraffic);
    if (skipDisconnected) {
      problem.skipDisconnected();
    }
    return problem.build();
  }

  /** What the files say. They are read once, and their notes go to standard error. */
  ProblemData data() {
    if (data == null) {
      data = money.addTo(files.open(StandardError.notes())).read();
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
            Stream.of(
                files.network,
                files.nodes,
                files.modules,
                files.riskGroups,
                files.classes,
                files.cards,
                files.ports,
                files.exits,
                files.fibres,
                money.budgets,
                money.orders,
                modelFile().orElse(null),
                files.reading.options),
            files.traffic.stream())
        .filter(Objects::nonNull)
        .toList();
  }

  /** These options as a record of a run's settings. */
  JsonObject json(Problem problem) {
    JsonObject settings =
        new JsonObject()
            .put("network", files.network)
            .put("model", problem.model().code())
            .put("routing", Words.of(problem.routing()))
            .put("protection", Words.of(problem.protection()))
            .put("metrics", Words.of(metrics.source))
            .put("referenceBandwidth", problem.referenceBandwidth())
            .put("traffic", files.traffic)
            .put("growth", growth)
            .put("periods", periods)
            .put("firstPeriod", firstPeriod)
            .put("periodGrowth", periodGrowth)
            .put("discount", discount)
            .put("uniformBundles", uniformBundles)
            .put("survive", survive.stream().sorted().distinct().map(Words::of).toList())
            .put("riskGroups", files.riskGroups)
            .put("maintenanceTraffic", maintenanceTraffic)
            .put("skipDisconnected", skipDisconnected)
            .put("maxUtilization", maxUtilization)
            .put(
                "failureUtilization",
                Objects.requireNonNullElse(failureUtilization, maxUtilization))
            .put("nodes", files.nodes)
            .put("modules", files.modules)
            .put("classes", files.classes)
            .put("cards", files.cards)
            .put("ports", files.ports)
            .put("exits", files.exits)
            .put("fibres", files.fibres);
    return files.reading.addTo(money.addTo(settings, problem.network()));
  }

  private Optional<Path> modelFile() {
    return Optional.ofNullable(model).filter(value -> !isCode(value)).map(Path::of);
  }

  private static Model model(String value) {
    if (isCode(value)) {
      return Model.parse(value);
    }
    if (!Files.exists(Path.of(value))) {
      throw new InputException(
          "--model '" + value + "' is neither a file nor a problem code such as U-U-M-N-C-A-N-N");
    }
    return ModelFiles.read(Path.of(value));
  }
}
