package org.metricut.model.internal;

import java.util.List;
import org.metricut.model.InputException;

/**
 * What a {@link Message} can be about: something that the caller sets or asks for. Each has its
 * name in the Java API. Any other {@link Vocabulary} has names of its own.
 */
public enum Setting {
  NODES("ProblemFiles.nodes"),
  MODULES("ProblemFiles.modules"),
  TRAFFIC("ProblemFiles.traffic"),
  CARDS("ProblemFiles.cards"),
  PORTS("ProblemFiles.ports"),
  RISK_GROUPS("ProblemFiles.riskGroups"),
  EXITS("ProblemFiles.exits"),
  FIBRES("ProblemFiles.fibres"),
  COLUMN("ProblemFiles.column"),
  SHEET("ProblemFiles.sheet"),
  UNIT("ProblemFiles.unit"),
  ENCODING("ProblemFiles.encoding"),
  PAIR_LINKS("ProblemFiles.pairLinks"),
  READ_ALL("ProblemFiles.readAll"),

  MODEL("Problem.Builder.model"),
  LINKS("Problem.Builder.links"),
  CAPACITY("Problem.Builder.capacities"),
  ROUTING("Problem.Builder.routing"),
  PROTECTION("Problem.Builder.protection"),
  METRICS("Problem.Builder.metrics"),
  REFERENCE_BANDWIDTH("Problem.Builder.referenceBandwidth"),
  GROWTH("Problem.Builder.growth"),
  PERIODS("Problem.Builder.periods"),
  PERIOD_GROWTH("Problem.Builder.periodGrowth"),
  DISCOUNT("Problem.Builder.discount"),
  UNIFORM_BUNDLES("Problem.Builder.uniformBundles"),
  FIRST_PERIOD("Problem.Builder.firstPeriod"),
  BUDGET("Problem.Builder.budgets"),
  BUDGETS("ProblemFiles.budgets"),
  ORDERS("ProblemFiles.orders"),
  SURVIVE("Problem.Builder.surviveLinkFailures"),
  SURVIVE_EXITS("Problem.Builder.surviveExitFailures"),
  SURVIVE_MAINTENANCE("Problem.Builder.surviveMaintenance"),
  MAINTENANCE_TRAFFIC("Problem.Builder.maintenanceTraffic"),
  SKIP_DISCONNECTED("Problem.Builder.skipDisconnected"),
  MAX_UTILIZATION("Problem.Builder.maxUtilization"),
  FAILURE_UTILIZATION("Problem.Builder.failureUtilization"),

  NODE_LIMIT("SolverSettings.Builder.nodeLimit"),
  SEED("SolverSettings.Builder.seed"),
  START("SolverSettings.Builder.start"),
  TUNE_METRICS("SolverSettings.Builder.tuneMetrics"),
  MAX_METRIC_CHANGES("SolverSettings.Builder.maxMetricChanges"),
  MAX_METRIC("SolverSettings.Builder.maxMetric"),
  BEST_WITHIN_BUDGET("SolverSettings.Builder.bestWithinBudget"),
  KEEP("SolverSettings.Builder.keep"),
  KEEP_WITHIN("SolverSettings.Builder.keepWithin"),
  ENGINE("SolverSettings.Builder.engine"),
  DISABLE("SolverSettings.Builder.disable"),

  CUTS_PER_1000KM("RiskSettings.Builder.cutsPer1000Km"),
  REPAIR_HOURS("RiskSettings.Builder.repairHours"),
  SOLVE("Solver.solve"),
  TUNE("MetricTuner.tune"),
  ESTIMATE("TrafficEstimator.estimate"),
  CHECK_DESIGN("CapacityCheck.check"),
  DESIGN("SolutionFiles.readDesign"),
  SOLUTION("SolutionFiles.write"),
  PATHS("PathFiles.write"),
  LIST_METRICS("Problem.metrics"),
  JSON("the JSON output"),

  GENERATE_TRAFFIC("Generator.traffic"),
  TOTAL("Generator.total"),
  DEMANDS("Generator.demands"),
  NODE_COUNT("the number of nodes"),
  LINK_COUNT("the number of links");

  private final String javaName;

  Setting(String javaName) {
    this.javaName = javaName;
  }

  /**
   * A setting as a message names it.
   *
   * @param values none if it is only named, and several if any of them will do
   */
  public record Mention(Setting setting, List<Object> values) {}

  /** The value of {@link #COLUMN} or {@link #SHEET}: what a header or a sheet is. */
  public record Meaning(String name, String meaning) {}

  /** This setting with a value, or with any one of several. */
  public Message with(Object... values) {
    return Message.concat(new Mention(this, List.of(values)));
  }

  /** {@link #COLUMN} or {@link #SHEET}, saying what a name means. */
  public Message saying(String name, String meaning) {
    return with(new Meaning(name, meaning));
  }

  /** The refusal of this setting without another. */
  public InputException needs(Message other) {
    return Message.concat(this, " needs ", other).refusal();
  }

  String javaName() {
    return javaName;
  }
}
