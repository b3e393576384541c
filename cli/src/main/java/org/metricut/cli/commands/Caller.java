package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/**
 * A program that runs one command inside this process. It stands in for the two things that the
 * command would otherwise take from the process: the working folder, and the signal to stop.
 */
public final class Caller {
  private static final ThreadLocal<@Nullable Caller> CURRENT = new ThreadLocal<>();
  private static final Pattern STREAM =
      Pattern.compile("/dev/std(in|out|err)|/(dev|proc/self)/fd/\\d+");

  private final Path folder;
  private @Nullable Runnable stop;
  private boolean cancelled;

  /** Relative paths start in this folder. The empty path leaves them as they are. */
  public Caller(Path folder) {
    this.folder = folder;
  }

  /** Runs the command, on this thread. */
  public <T> T run(Supplier<T> command) {
    CURRENT.set(this);
    try {
      return command.get();
    } finally {
      CURRENT.remove();
    }
  }

  /** Asks the command to finish early, from any thread. One that is still reading hears later. */
  public synchronized void cancel() {
    cancelled = true;
    if (stop != null) {
      stop.run();
    }
  }

  synchronized void onStop(Runnable action) {
    stop = action;
    if (cancelled) {
      action.run();
    }
  }

  static Optional<Caller> current() {
    return Optional.ofNullable(CURRENT.get());
  }

  /** Every path among a command's arguments is made here. */
  static Path path(String text) {
    Path path = current().map(caller -> caller.folder.resolve(text)).orElseGet(() -> Path.of(text));
    if (current().isPresent() && STREAM.matcher(path.normalize().toString()).matches()) {
      throw new TypeConversionException(
          "'" + text + "' is a stream of the pipe itself; name a file");
    }
    return path;
  }
}
