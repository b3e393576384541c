package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.flow.FlowNetwork;
import org.metricut.flow.FlowProblem;
import org.metricut.flow.LinkCosts;
import org.metricut.flow.LinkKind;
import org.metricut.io.ProblemData;
import org.metricut.io.internal.FixedExits;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.problem.FlowTables;
import org.metricut.io.internal.problem.TablesReader;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Network;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.RepeatedLinks;
import org.metricut.model.internal.Require;
import org.metricut.model.internal.Suspicions;
import org.metricut.model.internal.Twins;
import org.metricut.report.internal.format.JsonObject;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The NETWORK argument and the options that make a flow problem of it. */
final class FlowInput {
  /** What {@code --problem} can name. */
  enum Question {
    CONCURRENT,
    TOTAL,
    MIN_COST,
    MIN_COST_TOTAL,
    MULTICUT,
    SPARSEST_CUT;

    boolean isCut() {
      return this == MULTICUT || this == SPARSEST_CUT;
    }

    boolean isTotal() {
      return this == TOTAL || this == MIN_COST_TOTAL;
    }

    boolean minimisesCost() {
      return this == MIN_COST || this == MIN_COST_TOTAL;
    }
  }

  /** Reads a problem's name, which has hyphens. */
  static final class QuestionName implements ITypeConverter<Question> {
    @Override
    public Question convert(String text) {
      List<Question> questions = List.of(Question.values());
      List<String> names = questions.stream().map(Words::of).toList();
      int index = names.indexOf(text.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
      if (index < 0) {
        throw new TypeConversionException(
            "'" + text + "' is not one of " + String.join(", ", names));
      }
      return questions.get(index);
    }
  }

  /**
   * A value of {@code --budget}: a limit on the costs in a table, or else on the run's own costs.
   */
  record BudgetOption(double limit, @Nullable Path costs) {}

  /** A network to find flows in, with the doubts about it. */
  record Posed(Network network, Warnings warnings) {}

  /** Reads {@code B} or {@code B:FILE}. */
  static final class BudgetText implements ITypeConverter<BudgetOption> {
    @Override
    public BudgetOption convert(String text) {
      String[] parts = text.split(":", 2);
      return new BudgetOption(
          new Words.Decimal().convert(parts[0]), parts.length == 2 ? Caller.path(parts[1]) : null);
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description = "A network in any format that solve reads. Its installed capacities count.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path file;

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      converter = QuestionName.class,
      description =
          "concurrent (default), total, min-cost, min-cost-total, multicut or sparsest-cut.")
  Question question = Question.CONCURRENT;

  @Option(
      names = "--traffic",
      paramLabel = "FILE",
      description = "A matrix that replaces the network's demands.")
  @Nullable Path traffic;

  @Option(
      names = "--exits",
      paramLabel = "FILE",
      description = "A table of groups of exits, at which demands may start or end.")
  @Nullable Path exits;

  @Option(
      names = "--weights",
      paramLabel = "FILE",
      description = "A table of demands' weights in a total flow. Those not listed weigh 1.")
  @Nullable Path weights;

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      description = "A table of costs by link and demand, in place of the links' routing costs.")
  @Nullable Path costs;

  @Option(
      names = "--budget",
      paramLabel = "B[:FILE]",
      converter = BudgetText.class,
      description = "Limit the cost to B, or the cost under a table like --costs. May be repeated.")
  List<BudgetOption> budgets = new ArrayList<>();

  @Mixin ReadingOptions reading = new ReadingOptions();

  private final List<Path> inputs = new ArrayList<>();

  /** Refuses options that do not go together, before anything is read. */
  void requireConsistent() {
    budgets.forEach(budget -> Require.nonNegative("the budget", budget.limit()));
    if (weights != null && !question.isTotal()) {
      throw new InputException("--weights needs --problem total or min-cost-total");
    }
    if (!budgets.isEmpty() && question.isCut()) {
      throw new InputException("--budget has no meaning for a cut; leave it out");
    }
    if (costs != null && !question.minimisesCost() && ownBudget() < 0) {
      throw new InputException("--costs needs --budget B, or --problem min-cost or min-cost-total");
    }
  }

  /** The position of the first budget on the run's own costs, or -1. */
  int ownBudget() {
    return budgets.stream().map(BudgetOption::costs).toList().indexOf(null);
  }

  /**
   * Reads the network, with the one matrix that counts as its demands.
   *
   * @param start the table of lengths to start from, if there is one
   */
  Posed read(@Nullable Path start) {
    Path[] tables =
        Stream.of(
                Stream.of(weights, costs),
                budgets.stream().map(BudgetOption::costs),
                Stream.ofNullable(start))
            .flatMap(paths -> paths)
            .filter(Objects::nonNull)
            .toArray(Path[]::new);
    ProblemData data =
        reading.open(file, tables).exits(exits).traffic(Stream.ofNullable(traffic).toList()).read();
    inputs.addAll(data.files());
    Network network = data.network();
    if (reading.links == null) {
      Twins.requireMeaning(network);
    }
    if (!data.traffic().isEmpty()) {
      network = network.toBuilder().demands(data.traffic().get(0).demands()).build();
    }
    List<String> groups = FixedExits.namedGroups(network);
    network = FixedExits.of(network, links(network));
    RepeatedLinks.parallel(network).forEach(StandardError::note);
    RepeatedLinks.twins(network, reading.statedLinks()).forEach(StandardError::note);
    Warnings warnings =
        reading.warnings(data).addAll(Suspicions.of(network, List.of(network.demands())));
    if (data.traffic().size() > 1) {
      warnings.add(
          (data.periods().size() > 1 ? "the traffic has periods, but " : "")
              + "only the first matrix is used, "
              + data.traffic().get(0).name());
    }
    if (network.demands().stream()
        .anyMatch(demand -> demand.maxHops().isPresent() || !demand.admissiblePaths().isEmpty())) {
      warnings.add("flows may take any path: the demands' hop limits and path lists are not used");
    }
    if (!groups.isEmpty()) {
      warnings.add(
          "flows have fixed ends: traffic is divided among the exits as while nothing fails, for "
              + Reading.some(groups));
    }
    if (!network.withoutTransit().isEmpty()) {
      warnings.add(
          "flows may pass through any node: transit is not used, though it bars "
              + Reading.some(List.copyOf(network.withoutTransit())));
    }
    for (PathMeasure measure : PathMeasure.ALL) {
      if (network.demands().stream().anyMatch(demand -> measure.limit(demand).isPresent())
          || network.classes().stream().anyMatch(kind -> measure.limit(kind).isPresent())) {
        warnings.add(
            "flows may take paths of any %s: %s is not used"
                .formatted(measure.noun, measure.column(false)));
      }
    }
    if (network.links().stream().allMatch(link -> link.installedCapacity() == 0)) {
      warnings.add("no link has installed capacity, so nothing can flow");
    }
    return new Posed(network, warnings);
  }

  /** The kind of link that the option names, or else the network's format. */
  LinkModel links(Network network) {
    return reading.statedLinks().orElse(Provenance.of(network).model().links());
  }

  /** Every file that the problem is made of. Call it after {@link #read}. */
  List<Path> inputs() {
    return List.copyOf(inputs);
  }

  FlowNetwork numbered(Network network) {
    LinkKind kind =
        switch (links(network)) {
          case DIRECTED -> LinkKind.DIRECTED;
          case BIDIRECTED -> LinkKind.BIDIRECTED;
          case UNDIRECTED -> LinkKind.UNDIRECTED;
        };
    FlowNetwork.Builder builder = FlowNetwork.builder(network.nodes().size(), kind);
    for (Link link : network.links()) {
      int source = network.nodeIndex(link.source());
      int target = network.nodeIndex(link.target());
      accepted(link.id(), () -> builder.link(source, target, link.installedCapacity()));
    }
    for (Demand demand : network.demands()) {
      int source = network.nodeIndex(demand.source());
      int target = network.nodeIndex(demand.target());
      accepted(demand.id(), () -> builder.commodity(source, target, demand.volume()));
    }
    return builder.build();
  }

  /** The problem, or for a cut the flow problem whose dual is rounded. */
  FlowProblem problem(Network network, Reading tables) {
    FlowNetwork numbered = numbered(network);
    if (question == Question.MULTICUT && links(network) == LinkModel.DIRECTED) {
      throw new InputException(
          "a multicut's guarantee does not apply to directed links; use --links undirected");
    }
    boolean concurrent = !question.isTotal() && question != Question.MULTICUT;
    if (concurrent && network.demands().isEmpty()) {
      throw new InputException(
          file
              + ": there is no traffic; give some with --traffic, or make some with generate traffic");
    }
    FlowProblem problem =
        concurrent
            ? accepted(file, () -> FlowProblem.concurrent(numbered))
            : total(network, numbered, tables);
    for (BudgetOption budget : budgets) {
      FlowProblem before = problem;
      LinkCosts charged = costs(network, budget.costs() == null ? costs : budget.costs(), tables);
      problem = accepted("--budget", () -> before.withBudget(charged, budget.limit()));
    }
    if (question.minimisesCost()) {
      problem = problem.withMinimumCost(costs(network, costs, tables));
    }
    return problem;
  }

  private FlowProblem total(Network network, FlowNetwork numbered, Reading tables) {
    if (weights == null) {
      return FlowProblem.total(numbered);
    }
    Map<String, Double> listed = TablesReader.weights(weights, network.demands(), tables);
    double[] all =
        network.demands().stream().mapToDouble(d -> listed.getOrDefault(d.id(), 1.0)).toArray();
    return accepted(weights, () -> FlowProblem.weightedTotal(numbered, all));
  }

  private LinkCosts costs(Network network, @Nullable Path table, Reading tables) {
    if (table != null) {
      double[][] listed = FlowTables.costs(table, network, tables);
      return accepted(table, () -> LinkCosts.byCommodity(listed));
    }
    double[] routing = network.links().stream().mapToDouble(Link::routingCost).toArray();
    if (Arrays.stream(routing).allMatch(cost -> cost == 0)) {
      StandardError.note("no link has a routing cost, so every flow is free; see --costs");
    }
    return accepted(file, () -> LinkCosts.of(routing));
  }

  /** Turns the library's refusal of a value into bad input, with where the value came from. */
  static <T> T accepted(Object origin, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException refusal) {
      throw new InputException(origin + ": " + Flags.text(refusal), refusal);
    }
  }

  JsonObject json(Network network) {
    JsonObject settings =
        new JsonObject()
            .put("network", file)
            .put("problem", Words.of(question))
            .put("links", Words.of(links(network)))
            .put("traffic", traffic)
            .put("exits", exits)
            .put("weights", weights)
            .put("costs", costs);
    return reading.addTo(settings);
  }
}
