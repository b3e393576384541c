package org.metricut.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.summary.TextTable;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.flow.Cut;
import org.metricut.flow.FlowResult;
import org.metricut.flow.FlowStatus;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.internal.Names;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.words.Assumptions;

/** A flow, and the cut if one was asked for, told in the network's own names. */
record FlowAnswer(
    FlowInput input, Network network, FlowResult flow, @Nullable Cut cut, Duration time) {
  private static final int NAMES_SHOWN = 10;

  /** What a reader of the value alone would miss. */
  Optional<String> doubt() {
    if (flow.disconnected().isEmpty() || input.question == FlowInput.Question.MULTICUT) {
      return Optional.empty();
    }
    return Optional.of(
        "no path with capacity%s for %s%s"
            .formatted(
                input.budgets.isEmpty() ? "" : " and within the budgets",
                Names.some(disconnected(), NAMES_SHOWN),
                flow.problem().isConcurrent() ? ", so the concurrent flow is 0" : ""));
  }

  /** Says why the bounds may be far apart. They hold in any case. */
  void noteLimits() {
    if (flow.status() != FlowStatus.CONVERGED) {
      StandardError.note("stopped short of the accuracy asked for; the bounds are valid");
    } else if (cut != null && !cut.isGuaranteed()) {
      StandardError.note(
          "the O(log k) guarantee does not apply to %s links; the lower bound does"
              .formatted(Words.of(input.links(network))));
    }
  }

  JsonObject json(Warnings warnings) {
    return UnitLabels.of(network)
        .addTo(warnings.json("flow"))
        .put("status", flow.status())
        .put("value", cut == null ? flow.value() : cut.value())
        .put("upperBound", cut == null ? flow.upperBound() : null)
        .put("lowerBound", cut == null ? null : cut.lowerBound())
        .put("cost", cost())
        .put("seconds", time)
        .put("phases", flow.phases())
        .put("trees", flow.trees())
        .put("budgets", IntStream.range(0, input.budgets.size()).mapToObj(this::budget).toList())
        .put("disconnected", disconnected())
        .put(
            "cut",
            cut == null
                ? null
                : new JsonObject()
                    .put("links", links(cut))
                    .put("side", side(cut))
                    .put("guaranteed", cut.isGuaranteed()));
  }

  private JsonObject budget(int number) {
    return new JsonObject()
        .put("limit", input.budgets.get(number).limit())
        .put("costs", input.budgets.get(number).costs())
        .put("spent", flow.spending(number))
        .put("price", flow.budgetPrice(number));
  }

  void print(PrintWriter out, boolean verified, Warnings warnings) {
    UnitLabels units = UnitLabels.of(network);
    double traffic = network.demands().stream().mapToDouble(Demand::volume).sum();
    TextTable table =
        new TextTable("ll")
            .row("Problem", Words.of(input.question))
            .row("Links", Assumptions.words(input.links(network)))
            .row(
                "Traffic",
                units.traffic(traffic)
                    + " in "
                    + Figures.count(network.demands().size(), "demand"));
    warnings.unreadTopic().forEach(table::row);
    if (cut == null) {
      double gap = flow.upperBound() == 0 ? 0 : 1 - flow.value() / flow.upperBound();
      table
          .row("Value", value(flow.value()))
          .row("Upper bound", value(flow.upperBound()))
          .row("Gap", Figures.gap(gap))
          .row("Cost", cost(cost().orElseThrow(), input.costs));
    } else {
      table
          .row("Value", value(cut.value()))
          .row("Lower bound", value(cut.lowerBound()))
          .row("Links cut", String.join(", ", links(cut)));
      if (!cut.side().isEmpty()) {
        table.row("One side", String.join(", ", side(cut)));
      }
    }
    for (int number = 0; number < input.budgets.size(); number++) {
      FlowInput.BudgetOption budget = input.budgets.get(number);
      table.row(
          "Budget",
          Figures.amount(flow.spending(number))
              + " of "
              + cost(budget.limit(), budget.costs() == null ? input.costs : budget.costs()));
    }
    table.row("Work", Figures.count(flow.trees(), "tree") + " in " + Figures.seconds(time));
    if (verified) {
      table.row("Checker", "flow and lengths are valid");
    }
    table.print(out);
  }

  /**
   * A total flow and a multicut are rates, unless they have weights in them. The rest are factors.
   */
  private String value(double value) {
    if (input.question != FlowInput.Question.MULTICUT && !input.question.isTotal()) {
      return Figures.amount(value) + " times the traffic";
    }
    boolean weighted = input.question.isTotal() && input.weights != null;
    return weighted ? Figures.amount(value) : UnitLabels.of(network).traffic(value);
  }

  /** A table's costs may be anything, such as delays, so only the network's own are money. */
  private String cost(double value, @Nullable Path table) {
    return table == null ? UnitLabels.of(network).cost(value) : Figures.amount(value);
  }

  /** Under {@code --costs} if that is given, else under the links' routing costs. */
  private OptionalDouble cost() {
    if (cut != null || flow.cost().isPresent()) {
      return flow.cost();
    }
    if (input.ownBudget() >= 0) {
      return OptionalDouble.of(flow.spending(input.ownBudget()));
    }
    double cost = 0;
    for (int link = 0; link < network.links().size(); link++) {
      cost +=
          network.links().get(link).routingCost()
              * (flow.flow(link, true) + flow.flow(link, false));
    }
    return OptionalDouble.of(cost);
  }

  private List<String> disconnected() {
    return flow.disconnected().stream().map(number -> network.demands().get(number).id()).toList();
  }

  private List<String> links(Cut found) {
    return found.links().stream().map(number -> network.links().get(number).id()).toList();
  }

  private List<String> side(Cut found) {
    return found.side().stream().map(number -> network.nodes().get(number).id()).toList();
  }
}
