package org.metricut.solver.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.oracle.internal.Metric;
import org.metricut.solver.internal.flows.Inequality;
import org.metricut.solver.internal.flows.SplittableFlows;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.MasterRow;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.TreeContext;

/** Runs the cut families on a point, and chooses among their cuts. */
public final class Separation {
  private final TreeContext context;
  private final Variables variables;
  private final List<CutFamily> families;
  private final MixedIntegerRounding mir;

  /**
   * The cuts of a round.
   *
   * @param shallow those of the oracle that an LP sees only magnified, for when nothing else helps
   * @param flows present if the oracle showed that its probe carries every scenario
   * @param judged whether the oracle has judged the probe in every scenario
   */
  public record Result(
      List<MasterRow> cuts,
      List<MasterRow> shallow,
      Optional<SplittableFlows> flows,
      boolean judged) {}

  /** Takes the families in the order in which they are to run. */
  public Separation(TreeContext context, Variables variables, List<CutFamily> families) {
    this.context = context;
    this.variables = variables;
    this.families = families;
    mir = new MixedIntegerRounding(variables, context.work);
  }

  /**
   * Cuts to start with: the metrics of what a unit of capacity, and of load, costs on each link.
   */
  public List<MasterRow> initialCuts() {
    Instance instance = context.instance;
    Point origin = new Point(variables, new double[variables.count]);
    CompiledScenario scenario = instance.searched.get(0);
    List<MasterRow> cuts = new ArrayList<>();
    for (double[] lengths : List.of(context.objective.unitCosts(), instance.routingCost)) {
      Metric metric =
          context
              .routing
              .oracles
              .own()
              .metric(scenario.traffic(), instance.byResource(lengths, instance.lastPeriod(), 1));
      cuts.addAll(
          unrounded(List.of(Inequality.of(instance.graph, metric, scenario)), origin, "initial"));
    }
    return cuts;
  }

  /** Inequalities as rows, without those that installed capacity already meets. */
  public List<MasterRow> unrounded(List<Inequality> inequalities, Point point, String origin) {
    return inequalities.stream()
        .flatMap(inequality -> Stream.ofNullable(mir.unrounded(inequality, point, origin)))
        .toList();
  }

  /** Shows the families lengths that matter in a scenario, as a hint of where to look. */
  public void suggest(Metric metric, CompiledScenario scenario) {
    families.forEach(family -> family.onLengths(metric, scenario));
  }

  /**
   * One round of cuts for a point.
   *
   * @param probe what the oracle is asked about: the point itself, its rounding if it is a design,
   *     or a point between it and a feasible one, where cuts are deeper
   */
  public Result separate(Point point, Point probe, CutEffort effort) {
    CutRound round = new CutRound(point, probe, effort, mir, context.routing.pool);
    for (CutFamily family : families) {
      context.run.statistics.time(family.name(), () -> family.separate(round));
    }
    List<MasterRow> cuts = round.choose();
    families.forEach(family -> family.onChosen(cuts));
    round.answer.ifPresent(
        answer ->
            answer
                .violations()
                .forEach(violation -> suggest(violation.metric(), violation.scenario())));
    return new Result(
        cuts,
        round.shallow,
        round.answer.flatMap(SplittableOracle.Answer::flows),
        round.answer.filter(SplittableOracle.Answer::complete).isPresent());
  }
}
