package org.metricut.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.commands.OutputFiles;
import org.metricut.cli.commands.Signals;
import org.metricut.cli.commands.Subcommand;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.Failures;
import org.metricut.cli.terminal.StandardError;
import org.metricut.model.InputException;
import org.metricut.model.internal.Require;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.json.ResultJson;
import org.metricut.solver.SolverSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metricut batch}. */
@Command(
    name = "batch",
    description = "Run each row of a manifest in its own process, and sum up the results.")
public final class BatchCommand extends Subcommand {
  @Parameters(
      paramLabel = "MANIFEST",
      description =
          "A table with the columns network, name, command (solve, check, tune or risk), and any long option of that command.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path manifest;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where results go. Rows that are finished there are skipped.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path target;

  @Option(names = "--jobs", paramLabel = "N", description = "Rows to run at once. Default: 1.")
  int jobs = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Shard.Parser.class,
      description = "Run only rows I, I+N, I+2N and so on, counting from 1.")
  Shard shard = Shard.ALL;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for rows that name none. Default: the cores, divided by the jobs.")
  @Nullable Integer threads;

  @Option(
      names = {"-q", "--quiet"},
      description = "Report only the rows that fail or have warnings.")
  boolean quiet;

  @Option(names = "--json", description = "Print the outcome as one JSON object.")
  boolean json;

  private final RowProcess processes = new RowProcess();
  private final Set<Path> written = new HashSet<>();
  private final AtomicInteger skipped = new AtomicInteger();

  @Override
  public Integer call() throws IOException {
    StandardError.verbosity(quiet ? StandardError.Verbosity.QUIET : StandardError.Verbosity.NORMAL);
    Require.positive("--jobs", jobs);
    Map<String, String> defaults = new HashMap<>();
    if (threads != null) {
      defaults.put(
          "threads", Integer.toString(SolverSettings.builder().threads(threads).build().threads()));
    }
    Manifest read = Manifest.read(manifest, defaults);
    List<BatchRow> all = read.rows();
    List<Path> inputs =
        Stream.concat(Stream.of(manifest), all.stream().flatMap(row -> row.inputs().stream()))
            .distinct()
            .toList();
    BatchFolder folder = new BatchFolder(target);
    List<BatchRow> rows = shard.of(withoutClashes(all, inputs, folder));
    folder.prepare(rows, inputs);

    Signals.onStop(processes::stop);
    SummaryTable summary = new SummaryTable(read);
    List<Integer> codes;
    try {
      codes = runAll(rows, folder);
    } finally {
      folder.rebuildSummary(summary);
    }
    long failed = codes.stream().filter(code -> code != ExitCode.OK).count();
    if (json) {
      ResultJson.start("batch", List.of())
          .put("summary", folder.summary())
          .put("solved", codes.size() - failed - skipped.get())
          .put("finishedBefore", skipped.get())
          .put("failed", failed)
          .put("notStarted", rows.size() - codes.size())
          .put("rows", summary.json())
          .print(out());
    } else {
      out()
          .println(
              "%s: %s solved, %s finished before, %s failed%s. The summary is %s"
                  .formatted(
                      Figures.count(rows.size(), "row"),
                      codes.size() - failed - skipped.get(),
                      skipped.get(),
                      failed,
                      codes.size() < rows.size()
                          ? ", " + (rows.size() - codes.size()) + " not started"
                          : "",
                      folder.summary()));
    }
    return codes.stream().filter(code -> code != ExitCode.OK).findFirst().orElse(ExitCode.OK);
  }

  /** Fails each row whose output is any row's input or output, in this shard or another. */
  private List<BatchRow> withoutClashes(
      List<BatchRow> rows, List<Path> inputs, BatchFolder folder) {
    Set<Path> read = inputs.stream().map(OutputFiles::realPlace).collect(Collectors.toSet());
    Predicate<Path> claim =
        file ->
            !read.contains(OutputFiles.realPlace(file)) && written.add(OutputFiles.realPlace(file));
    List<Path> own = new ArrayList<>(List.of(folder.summary()));
    rows.forEach(row -> own.addAll(List.of(folder.result(row), folder.log(row))));
    for (Path file : own) {
      if (!claim.test(file)) {
        throw new InputException(
            file + ": writing here would overwrite an input; use another folder for --out");
      }
    }
    List<BatchRow> checked = new ArrayList<>();
    for (BatchRow row : rows) {
      BatchRow next = row;
      for (Path output : row.outputs()) {
        if (!claim.test(output)) {
          next =
              next.failing(
                  output + " is also an input or another output of this batch; use another name");
        }
      }
      checked.add(next);
    }
    return checked;
  }

  /** For each row that was started, in the manifest's order, its {@link BatchFolder#failure}. */
  private List<Integer> runAll(List<BatchRow> rows, BatchFolder folder) {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<CompletableFuture<Optional<Integer>>> runs =
          rows.stream()
              .map(row -> CompletableFuture.supplyAsync(() -> run(row, folder), pool))
              .toList();
      return runs.stream().flatMap(run -> run.join().stream()).toList();
    } catch (CompletionException e) {
      processes.stop();
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  private Optional<Integer> run(BatchRow row, BatchFolder folder) {
    if (processes.isStopped()) {
      return Optional.empty();
    }
    String fingerprint = "";
    Optional<RowProcess.Ending> ending =
        row.fault().map(fault -> RowProcess.Ending.refused(row.place() + ": " + fault));
    try {
      if (ending.isEmpty()) {
        fingerprint = row.fingerprint(written);
        Optional<ObjectNode> before = folder.finished(row, fingerprint);
        if (before.isPresent()) {
          warnedLine(row, before.get()).ifPresent(StandardError::warning);
          skipped.incrementAndGet();
          return Optional.of(ExitCode.OK);
        }
        ending = processes.run(arguments(row), folder.log(row));
      }
    } catch (IOException | UncheckedIOException e) {
      ending = Failures.usersMistake(e).map(RowProcess.Ending::refused);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (ending.isEmpty()) {
      return Optional.empty();
    }
    JsonNode result = folder.store(row, fingerprint, ending.get());
    Optional<String> warned = warnedLine(row, result);
    warned.ifPresent(StandardError::warning);
    Optional<String> error = ending.get().error();
    if (error.isPresent()) {
      StandardError.error(row.name() + ": " + error.get());
    } else if (warned.isEmpty()) {
      StandardError.progress(line(row, result));
    }
    return Optional.of(BatchFolder.failure(result));
  }

  /**
   * The command line, with the default thread count. That is not among the row's settings, so a
   * change of {@code --jobs} does not make finished rows run again.
   */
  private List<String> arguments(BatchRow row) {
    List<String> words = new ArrayList<>(List.of(row.command(), "--json"));
    if (!row.namesThreads()) {
      words.add("--threads=" + Math.max(1, Runtime.getRuntime().availableProcessors() / jobs));
    }
    words.addAll(row.arguments());
    return words;
  }

  /** The row's line with its warnings, if it has any. */
  private static Optional<String> warnedLine(BatchRow row, JsonNode result) {
    List<String> warnings = BatchFolder.warnings(result);
    return warnings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            line(row, result)
                + ", with "
                + Figures.count(warnings.size(), "warning")
                + ": "
                + String.join(" | ", warnings));
  }

  private static String line(BatchRow row, JsonNode result) {
    if (result.has("hoursPerYear")) {
      return "%s: at most %s hours a year"
          .formatted(
              row.name(), Figures.amount(result.path("hoursPerYearUpperBound").doubleValue()));
    }
    if (result.has("routable")) {
      JsonNode fits = result.path("routable");
      JsonNode headroom = result.path("headroom");
      return row.name()
          + (fits.isNull() ? ": undecided" : fits.booleanValue() ? ": fits" : ": does not fit")
          + (headroom.isNumber() ? ", headroom " + Figures.headroom(headroom.doubleValue()) : "");
    }
    JsonNode cost = result.path("cost");
    // With the best within a budget, the status and gap say nothing of whether the traffic fits.
    double least = SummaryTable.leastHeadroom(result).orElse(1);
    if (least < 1) {
      return "%s: does not fit, headroom %s, cost %s"
          .formatted(row.name(), Figures.headroom(least), Figures.amount(cost.doubleValue()));
    }
    JsonNode gap = result.path("gap");
    return row.name()
        + ": "
        + result.path("status").asText("")
        + (cost.isNumber() ? ", cost " + Figures.amount(cost.doubleValue()) : "")
        + (gap.isNumber() ? ", gap " + Figures.gap(gap.doubleValue()) : "");
  }
}
