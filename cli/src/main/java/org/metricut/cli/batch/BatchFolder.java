package org.metricut.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.StandardError;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.model.InputException;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.ResultJson;

/**
 * A batch's results: {@code NAME.json} and {@code logs/NAME.log} for each row, and {@code
 * summary.csv}. A result is what its command printed as JSON, with a {@code batch} object added.
 */
final class BatchFolder {
  /** The version of that object, and so of the folder. */
  private static final int FORMAT_VERSION = 1;

  private final Path folder;

  BatchFolder(Path folder) {
    this.folder = folder;
  }

  Path result(BatchRow row) {
    return folder.resolve(row.name() + ".json");
  }

  Path log(BatchRow row) {
    return folder.resolve("logs").resolve(row.name() + ".log");
  }

  Path summary() {
    return folder.resolve("summary.csv");
  }

  /** Creates the folder, and refuses to go on if a file that is not ours would be replaced. */
  void prepare(List<BatchRow> rows, List<Path> inputs) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": this is a file; name a folder for --out");
    }
    Files.createDirectories(folder.resolve("logs"));
    AtomicFile.requireWritable(summary(), inputs);
    if (Files.exists(summary()) && !startsWith(summary(), SummaryTable.START)) {
      throw foreign(summary());
    }
    for (BatchRow row : rows) {
      Optional<ObjectNode> old = read(result(row));
      if (old.isPresent() && !formatVersion(old.get()).isNumber()) {
        throw foreign(result(row));
      }
      if (old.isPresent() && formatVersion(old.get()).intValue() > FORMAT_VERSION) {
        throw new InputException(
            result(row) + ": a later release wrote this; use that release or another folder");
      }
    }
  }

  /**
   * The stored result, if the row ran to its end with these inputs and its files are still there.
   */
  Optional<ObjectNode> finished(BatchRow row, String fingerprint) {
    return read(result(row))
        .filter(json -> fingerprint.equals(json.at("/batch/fingerprint").textValue()))
        .filter(json -> failure(json) == ExitCode.OK)
        .filter(
            json -> json.path("cost").isNull() || row.outputs().stream().allMatch(Files::exists));
  }

  /** Stores how a row ended, and returns the result as stored. */
  JsonNode store(BatchRow row, String fingerprint, RowProcess.Ending ending) {
    JsonObject json =
        ending
            .json()
            .map(JsonObject::new)
            .orElseGet(
                () ->
                    ResultJson.start(row.command(), loggedWarnings(row, fingerprint))
                        .put("status", "FAILED"));
    json.put(
        "batch",
        new JsonObject()
            .put("formatVersion", FORMAT_VERSION)
            .put("name", row.name())
            .put("settings", row.settings())
            .put("fingerprint", fingerprint)
            .put("exitCode", ending.exitCode())
            .put("error", ending.error()));
    AtomicFile.write(result(row), json::print);
    return json.tree();
  }

  /**
   * The warnings of a row that printed no result. A row without a fingerprint did not start, so any
   * log is from an earlier run.
   */
  private List<String> loggedWarnings(BatchRow row, String fingerprint) {
    if (fingerprint.isEmpty() || !Files.isRegularFile(log(row))) {
      return List.of();
    }
    try {
      return RowProcess.logged(log(row), StandardError.WARNING).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A stored result's warnings. One from before there were any has none. */
  static List<String> warnings(JsonNode result) {
    return result.path("warnings").valueStream().map(JsonNode::asText).toList();
  }

  /** Zero for a row that gave a result, be it a proof of infeasibility, and else its exit code. */
  static int failure(JsonNode result) {
    JsonNode exitCode = result.at("/batch/exitCode");
    int code = exitCode.isNumber() ? exitCode.intValue() : ExitCode.FAULT;
    return code == ExitCode.INFEASIBLE ? ExitCode.OK : code;
  }

  /** Results are read under the lock, so whichever shard writes last has seen all the others'. */
  void rebuildSummary(SummaryTable table) throws IOException {
    // A file lock keeps other processes out, but not other threads.
    synchronized (BatchFolder.class) {
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
          files =
              all.filter(file -> file.toString().endsWith(".json"))
                  .sorted(Comparator.comparing(BatchFolder::name))
                  .toList();
        }
        for (Path file : files) {
          read(file)
              .filter(json -> formatVersion(json).isNumber())
              .ifPresent(json -> table.add(name(file), json));
        }
        AtomicFile.write(summary(), out -> table.write(new CsvWriter(out)));
      }
    }
  }

  /** A number in any result that a batch stored. */
  private static JsonNode formatVersion(JsonNode result) {
    return result.at("/batch/formatVersion");
  }

  private static String name(Path result) {
    return String.valueOf(result.getFileName()).replaceAll("\\.json$", "");
  }

  /** Empty for a file that is missing or damaged; its row is simply run again. */
  private static Optional<ObjectNode> read(Path file) {
    try {
      return Files.isRegularFile(file)
          ? JsonText.parse(Files.readAllBytes(file))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Byte order marks and other separators aside, since a spreadsheet may have saved the file. */
  private static boolean startsWith(Path file, String header) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
    return text.isEmpty() || text.replaceAll("\\W", "").startsWith(header.replaceAll("\\W", ""));
  }

  private static InputException foreign(Path file) {
    return new InputException(
        file
            + ": no batch wrote this file, and it would be overwritten; move it or use another folder");
  }
}
