package org.metricut.cli.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Require;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.OracleMode;
import org.metricut.solver.SolverSettings;
import picocli.CommandLine.Option;

/** The limits and choices of one search. */
final class SearchOptions {
  /** A century. Longer limits would overflow a count of nanoseconds. */
  private static final double LONGEST_SECONDS = 3.2e9;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Words.Decimal.class,
      description = "Stop after this many seconds. Default: no limit.")
  @Nullable Double timeLimit;

  @Option(
      names = "--node-limit",
      paramLabel = "N",
      description = "Stop after this many nodes of the tree.")
  @Nullable Long nodeLimit;

  @Option(
      names = "--gap",
      paramLabel = "G",
      converter = Words.Fraction.class,
      description = "Stop at this gap, as 0.01 or 1%%. Default: 1e-4.")
  double gap = SolverSettings.DEFAULT.gap();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads that share the scenarios, the nodes of our own tree, or the search for metrics. Default: the cores.")
  int threads = SolverSettings.DEFAULT.threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random choices. Default: 0.")
  long seed = SolverSettings.DEFAULT.seed();

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Start from an earlier solution, and for tunnels from its paths, repaired if it no longer fits.")
  @Nullable Path start;

  @Option(
      names = "--best-within-budget",
      description =
          "Where the budgets cannot meet the rules, find the most headroom that they buy, the first period first.")
  boolean bestWithinBudget;

  @Option(
      names = "--keep",
      paramLabel = "SOLUTION",
      description =
          "Among the plans near the least cost, find one that changes the fewest of this one's order lines.")
  @Nullable Path keep;

  @Option(
      names = "--keep-within",
      paramLabel = "F",
      converter = Words.Rate.class,
      description = "What keeping may add to the least cost, as 0.02 or 2%%. Default: 1%%.")
  @Nullable Double keepWithin;

  @Option(names = "--tune-metrics", description = "Under --routing ecmp, choose the metrics too.")
  boolean tuneMetrics;

  @Option(
      names = "--max-metric-changes",
      paramLabel = "N",
      description = "Change the metrics of at most this many links in service. Default: no limit.")
  @Nullable Integer maxMetricChanges;

  @Option(
      names = "--max-metric",
      paramLabel = "N",
      description =
          "Set no metric above this. Default: 65535, or the input's largest that is not costed out.")
  @Nullable Integer maxMetric;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      converter = Words.EngineName.class,
      description = "The tree: auto (default), scip, own or portable.")
  Engine engine = SolverSettings.DEFAULT.engine();

  @Option(
      names = "--oracle",
      paramLabel = "NAME",
      description =
          "auto (default): Fleischer's scheme, with help on large networks; fptas: without that help;"
              + " or tuned.")
  OracleMode oracle = SolverSettings.DEFAULT.oracle();

  @Option(
      names = "--disable",
      paramLabel = "NAME",
      split = ",",
      hideParamSyntax = true,
      converter = Words.ComponentName.class,
      completionCandidates = Words.ComponentNames.class,
      description = "Switch off parts of the search: ${COMPLETION-CANDIDATES}.")
  List<Component> disabled = new ArrayList<>();

  /** Everything but the solutions, which need the network. A value out of range is refused here. */
  SolverSettings.Builder settings() {
    SolverSettings.Builder settings =
        SolverSettings.builder().gap(gap).threads(threads).seed(seed).engine(engine).oracle(oracle);
    if (timeLimit != null) {
      settings.timeLimit(timeLimit(timeLimit));
    }
    if (tuneMetrics) {
      settings.tuneMetrics();
    }
    if (maxMetricChanges != null) {
      settings.maxMetricChanges(maxMetricChanges);
    }
    if (maxMetric != null) {
      settings.maxMetric(maxMetric);
    }
    if (bestWithinBudget) {
      settings.bestWithinBudget();
    }
    if (keepWithin != null) {
      settings.keepWithin(keepWithin);
    }
    if (nodeLimit != null) {
      settings.nodeLimit(nodeLimit);
    }
    disabled.forEach(settings::disable);
    return settings;
  }

  /** A value of {@code --time-limit}. */
  static Duration timeLimit(double seconds) {
    double limit = Math.min(LONGEST_SECONDS, Require.nonNegative("the time limit", seconds));
    return Duration.ofNanos(Math.round(limit * 1e9));
  }

  /** Adds these options to the record of a run's settings. */
  JsonObject addTo(JsonObject settings) {
    return settings
        .put("timeLimit", timeLimit)
        .put("nodeLimit", nodeLimit)
        .put("gap", gap)
        .put("threads", threads)
        .put("seed", seed)
        .put("start", start)
        .put("bestWithinBudget", bestWithinBudget)
        .put("keep", keep)
        .put("keepWithin", keepWithin == null ? SolverSettings.DEFAULT.keepWithin() : keepWithin)
        .put("tuneMetrics", tuneMetrics)
        .put("maxMetricChanges", maxMetricChanges)
        .put("maxMetric", maxMetric)
        .put("engine", Words.of(engine))
        .put("oracle", Words.of(oracle))
        .put("disable", disabled.stream().sorted().distinct().map(Component::label).toList());
  }
}
