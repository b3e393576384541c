package org.metricut.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.cli.commands.Watch;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.StandardError;

/**
 * Runs rows in JVMs of their own, so that a native crash costs one row only.
 *
 * <p>A byte on a row's standard input asks it to stop. Windows has no signal for that: there {@link
 * Process#destroy} kills a process before it can write anything.
 */
public final class RowProcess {
  /** By name, since that class depends on this package. */
  private static final String MAIN_CLASS = "org.metricut.cli.Main";

  private static final String PARENT = "metricut.parent";
  private static final int TERMINATED = 143;

  private final Set<Process> running = new HashSet<>();
  private boolean stopped;

  /** How a row ended, and what it printed. */
  record Ending(int exitCode, Optional<ObjectNode> json, Optional<String> error) {
    static Ending refused(String reason) {
      return new Ending(ExitCode.BAD_INPUT, Optional.empty(), Optional.of(reason));
    }
  }

  /**
   * In a row's process: stops it when its batch asks, and ends it when its batch is killed, or it
   * would run on beside the next one.
   */
  public static void followBatch() {
    Long parent = Long.getLong(PARENT);
    if (parent != null) {
      Watch.haltWithout(parent);
      // This runs the shutdown hook of Signals, just as SIGTERM does.
      Watch.start("metricut-stop-watch", RowProcess::isAskedToStop, () -> System.exit(TERMINATED));
    }
  }

  private static boolean isAskedToStop() {
    try {
      return System.in.available() > 0;
    } catch (IOException e) {
      // The batch is gone, which the other watch sees to.
      return false;
    }
  }

  /** Runs one row to its end. Empty if the batch was stopped before it began. */
  Optional<Ending> run(List<String> arguments, Path log) throws IOException, InterruptedException {
    Process process;
    synchronized (this) {
      if (stopped) {
        return Optional.empty();
      }
      process = new ProcessBuilder(command(arguments, log)).redirectError(log.toFile()).start();
      running.add(process);
    }
    try {
      Optional<ObjectNode> json =
          JsonText.parse(process.getInputStream().readAllBytes())
              // An error alone is no result.
              .filter(printed -> printed.has("command"));
      return Optional.of(ending(process.waitFor(), json, log));
    } finally {
      process.destroyForcibly();
      synchronized (this) {
        running.remove(process);
      }
    }
  }

  /** Starts no more rows, and asks the running ones for their best result. */
  synchronized void stop() {
    stopped = true;
    running.forEach(RowProcess::askToStop);
  }

  private static void askToStop(Process row) {
    try {
      row.getOutputStream().write('\n');
      row.getOutputStream().flush();
    } catch (IOException e) {
      // Its input closes when it ends, so there is no result left to lose.
      row.toHandle().destroy();
    }
  }

  synchronized boolean isStopped() {
    return stopped;
  }

  private static Ending ending(int code, Optional<ObjectNode> json, Path log) throws IOException {
    if (json.isPresent() && (code == ExitCode.OK || code == ExitCode.INFEASIBLE)) {
      return new Ending(code, json, Optional.empty());
    }
    String error =
        logged(log, StandardError.ERROR)
            .findFirst()
            .orElse(
                switch (code) {
                  case ExitCode.NO_DESIGN ->
                      json.filter(result -> result.has("routable")).isPresent()
                          ? "stopped before a verdict"
                          : "stopped before any design was found";
                  case 130, TERMINATED -> "stopped by a signal";
                  default ->
                      "the process ended with code " + code + "; see logs/" + log.getFileName();
                });
    // The JVM has exit codes of its own, and some of them look like ours.
    boolean lacksResult = json.isEmpty() && (code == ExitCode.OK || code == ExitCode.INFEASIBLE);
    return new Ending(lacksResult ? ExitCode.FAULT : code, json, Optional.of(error));
  }

  /** A row's messages of one kind, each without the start that marks that kind. */
  static Stream<String> logged(Path log, String start) throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()));
  }

  /** This JVM with its own options, but for a debugger's, whose port is taken. */
  private static List<String> command(List<String> arguments, Path log) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-agentlib:"))
        .forEach(command::add);
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:ErrorFile=" + log.toString().replace("%", "%%") + ".crash",
            "-Dmetricut.terminal=false",
            "-D" + PARENT + "=" + ProcessHandle.current().pid(),
            "-cp",
            System.getProperty("java.class.path"),
            MAIN_CLASS));
    command.addAll(arguments);
    return command;
  }
}
