package org.metricut.cli.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.model.InputException;
import org.metricut.model.internal.Names;
import org.metricut.solver.SolverUnavailableException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into one message and an exit code. */
public final class Failures {
  private static final int DEEPEST_CAUSE = 20;

  private Failures() {}

  /**
   * What ended a command.
   *
   * @param trace where in the code, if that is at fault, and else empty
   */
  public record Failure(int exitCode, String message, String trace) {
    /** For a person. */
    public void print(PrintWriter err) {
      StandardError.error(message);
      err.print(trace);
    }

    /** For a program. */
    public String text() {
      return trace.isEmpty() ? message : message + "\n" + trace.strip();
    }
  }

  public static Failure of(Throwable fault) {
    if (ranOutOfMemory(fault)) {
      return new Failure(ExitCode.FAULT, heapAdvice(), "");
    }
    if (fault instanceof SolverUnavailableException) {
      return new Failure(ExitCode.FAULT, String.valueOf(fault.getMessage()), "");
    }
    Optional<String> mistake = usersMistake(fault);
    if (mistake.isPresent()) {
      return new Failure(ExitCode.BAD_INPUT, mistake.get(), "");
    }
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    return new Failure(
        ExitCode.FAULT,
        "internal fault; please report it with the command and the lines below",
        trace.toString());
  }

  /** The message for bad usage, bad input or a file that cannot be used. */
  public static Optional<String> usersMistake(Throwable fault) {
    if (fault instanceof ParameterException usage) {
      return Optional.of(describe(usage));
    }
    if (fault instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return usersMistake(wrapper.getCause());
    }
    if (fault instanceof NoSuchFileException missing) {
      return Optional.of(missing.getFile() + ": no such file or folder");
    }
    if (fault instanceof AccessDeniedException denied) {
      return Optional.of(denied.getFile() + ": permission denied");
    }
    if (fault instanceof InputException
        || fault instanceof IOException
        || fault instanceof InvalidPathException) {
      return Optional.of(fault.getMessage() == null ? fault.toString() : Flags.text(fault));
    }
    return Optional.empty();
  }

  private static String describe(ParameterException usage) {
    String command = usage.getCommandLine().getCommandSpec().qualifiedName();
    String message = usage.getMessage();
    if (usage instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      Set<String> commands = usage.getCommandLine().getSubcommands().keySet();
      if (unmatched.isUnknownOption()) {
        Set<String> options = usage.getCommandLine().getCommandSpec().optionsMap().keySet();
        message = "cannot use " + Names.unknown("option", word.split("=", -1)[0], options);
      } else if (!commands.isEmpty()) {
        message = "cannot run " + Names.unknown("command", word, commands);
      }
    }
    return message + "; see '" + command + " --help'";
  }

  /** A worker thread's error arrives wrapped. */
  private static boolean ranOutOfMemory(Throwable fault) {
    return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .anyMatch(OutOfMemoryError.class::isInstance);
  }

  private static String heapAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long gigabytes = Math.max(1, (2 * megabytes + 1023) >> 10);
    return "out of memory with a heap of %s MB. Allow more, as in METRICUT_OPTS=-Xmx%sg or java -Xmx%sg -jar, or use fewer threads, matrices or failures"
        .formatted(megabytes, gigabytes, gigabytes);
  }
}
