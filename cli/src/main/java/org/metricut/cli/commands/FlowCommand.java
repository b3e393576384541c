package org.metricut.cli.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.OutputOptions;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.flow.Cut;
import org.metricut.flow.FlowChecker;
import org.metricut.flow.FlowMethod;
import org.metricut.flow.FlowProblem;
import org.metricut.flow.FlowProgress;
import org.metricut.flow.FlowResult;
import org.metricut.flow.FlowSettings;
import org.metricut.flow.Flows;
import org.metricut.flow.LengthUpdate;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.problem.FlowTables;
import org.metricut.model.Network;
import org.metricut.model.internal.Require;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.Checksums;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code metricut flow}. */
@Command(
    name = "flow",
    description = "Find a multicommodity flow or a cut on the installed capacities, with a bound.")
public final class FlowCommand extends Subcommand {
  private static final Duration FIRST_PROGRESS_LINE = Duration.ofSeconds(2);

  @Mixin FlowInput input = new FlowInput();

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Words.Fraction.class,
      description = "The accuracy: the value is at least 1 - E times the bound. Default: 0.01.")
  double epsilon = 0.01;

  @Option(names = "--method", paramLabel = "NAME", description = "tuned (default) or paper.")
  FlowMethod method = FlowMethod.TUNED;

  @Option(
      names = "--length-update",
      paramLabel = "NAME",
      description = "The paper method's update: linear (default) or exponential.")
  LengthUpdate lengthUpdate = LengthUpdate.LINEAR;

  @Option(
      names = "--full-schedule",
      description = "Run the paper method to its published end, without the early stop.")
  boolean fullSchedule;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; they do not change the answer. Default: the cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Words.Decimal.class,
      description = "Return the bounds so far after this many seconds. Default: no limit.")
  @Nullable Double timeLimit;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "Start from the lengths in an earlier run's --csv table.")
  @Nullable Path start;

  @Option(
      names = "--verify",
      description = "Derive the value and the bound again with the independent checker.")
  boolean verify;

  @Mixin FlowFiles files = new FlowFiles();
  @Mixin OutputOptions output = new OutputOptions();

  private final List<FlowProgress> trace = new ArrayList<>();
  private Duration nextLine = FIRST_PROGRESS_LINE;

  @Override
  public Integer call() {
    output.apply();
    input.requireConsistent();
    FlowSettings.Builder settings = settings();
    FlowInput.Posed posed = input.read(start);
    Network network = posed.network();
    Warnings warnings = posed.warnings();
    List<Path> inputs = input.inputs();
    OutputFiles.requireWritable(files.paths(), inputs);
    Reading tables = new Reading(input.reading.forTables(), StandardError.notes());
    FlowProblem problem = input.problem(network, tables);
    if (start != null) {
      double[][] lengths = FlowTables.lengths(start, network, tables);
      settings.warmStart(lengths[0], lengths[1]);
    }
    warnings.addAll(tables.warnings()).addUnread(tables.unread().list()).announce(output);
    AtomicBoolean cancelled = new AtomicBoolean();
    Signals.onStop(() -> cancelled.set(true));
    FlowAnswer answer = solve(network, problem, settings.cancellation(cancelled::get).build());
    answer.noteLimits();
    answer.doubt().ifPresent(doubt -> warnings.add(doubt).announce(output));
    if (verify) {
      FlowChecker.Report report = FlowChecker.check(answer.flow());
      if (!report.isValid()) {
        throw new IllegalStateException("the checker refutes the result: " + report.faults());
      }
    }
    OutputFiles.tryAll(
        () -> files.writeLinks(answer),
        () -> files.writePaths(answer),
        () -> files.writeTrace(trace),
        () -> print(answer, warnings, inputs));
    return ExitCode.OK;
  }

  private FlowSettings.Builder settings() {
    FlowSettings.Builder settings =
        FlowSettings.builder()
            .method(method)
            .lengthUpdate(lengthUpdate)
            .earlyStop(!fullSchedule)
            .listener(this::onProgress);
    FlowInput.accepted("--epsilon", () -> settings.epsilon(epsilon));
    FlowInput.accepted("--threads", () -> settings.threads(threads));
    if (timeLimit != null) {
      // Rounding saturates, at some 290 years.
      settings.timeLimit(
          Duration.ofNanos(Math.round(Require.nonNegative("the time limit", timeLimit) * 1e9)));
    }
    if (method != FlowMethod.PAPER && (fullSchedule || lengthUpdate != LengthUpdate.LINEAR)) {
      StandardError.note("--full-schedule and --length-update are meant for --method paper");
    }
    return settings;
  }

  private FlowAnswer solve(Network network, FlowProblem problem, FlowSettings settings) {
    long began = System.nanoTime();
    Cut cut =
        switch (input.question) {
          case MULTICUT -> Flows.multicut(problem.network(), settings);
          case SPARSEST_CUT -> Flows.sparsestCut(problem.network(), settings);
          default -> null;
        };
    FlowResult flow = cut == null ? Flows.solve(problem, settings) : cut.flow();
    return new FlowAnswer(input, network, flow, cut, Duration.ofNanos(System.nanoTime() - began));
  }

  private void onProgress(FlowProgress progress) {
    if (files.trace != null) {
      trace.add(progress);
    }
    if (progress.elapsed().compareTo(nextLine) >= 0) {
      StandardError.progress(
          "%s  value %s  bound %s"
              .formatted(
                  Figures.seconds(progress.elapsed()),
                  Figures.amount(progress.value()),
                  Figures.amount(progress.upperBound())));
      // The pauses double, so that a long run leaves a short log.
      nextLine =
          progress.elapsed().plus(output.verbose ? Duration.ofSeconds(1) : progress.elapsed());
    }
  }

  private void print(FlowAnswer answer, Warnings warnings, List<Path> inputs) {
    if (!output.json) {
      answer.print(out(), verify, warnings);
      warnings.print(out());
      return;
    }
    JsonObject settings =
        input
            .json(answer.network())
            .put("epsilon", epsilon)
            .put("method", Words.of(method))
            .put("lengthUpdate", Words.of(lengthUpdate))
            .put("fullSchedule", fullSchedule)
            .put("threads", threads)
            .put("timeLimit", timeLimit)
            .put("start", start);
    answer
        .json(warnings)
        .put("verified", verify)
        .put("settings", settings)
        .put("inputs", Checksums.json(inputs))
        .print(out());
  }
}
