package org.metricut.cli.commands;

import org.jspecify.annotations.Nullable;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import picocli.CommandLine.Option;

/** Where IGP metrics come from, as a mixin for any command. */
final class MetricOptions {
  @Option(
      names = "--metrics",
      paramLabel = "SOURCE",
      description = "Where IGP metrics come from: input (default), hops, length or capacity.")
  MetricSource source = MetricSource.INPUT;

  @Option(
      names = "--reference-bandwidth",
      paramLabel = "RATE",
      description =
          "For --metrics capacity: a metric is RATE / capacity, cut to a whole number. As 400G, or in the capacities' unit.")
  @Nullable String referenceBandwidth;

  void apply(Problem.Builder problem, Network network) {
    problem.metrics(source);
    if (referenceBandwidth != null) {
      problem.referenceBandwidth(Words.rate("--reference-bandwidth", referenceBandwidth, network));
    }
  }
}
