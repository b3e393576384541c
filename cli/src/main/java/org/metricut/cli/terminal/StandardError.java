package org.metricut.cli.terminal;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.metricut.model.internal.Message;

/**
 * Everything that goes to standard error. The log, the progress line and the commands all write
 * here, from any thread, so that a warning never lands in the middle of the live line.
 */
public final class StandardError {
  /** How much is said. Errors and warnings always are. */
  public enum Verbosity {
    QUIET,
    NORMAL,
    VERBOSE
  }

  /** What an error's line starts with. */
  public static final String ERROR = "error: ";

  /** What a warning's line starts with. */
  public static final String WARNING = "warning: ";

  private static PrintWriter err = StandardStreams.err();
  private static Consumer<String> messages = StandardError::line;
  private static volatile Verbosity verbosity = Verbosity.NORMAL;
  private static int liveWidth;

  private StandardError() {}

  /** Starts a command's messages. */
  public static synchronized void sendTo(PrintWriter writer) {
    sendTo(writer, StandardError::line);
  }

  /** The same, but the lines of notes, warnings and errors are handed over, and not printed. */
  public static synchronized void sendTo(PrintWriter writer, Consumer<String> lines) {
    err = writer;
    messages = lines;
    verbosity = Verbosity.NORMAL;
    liveWidth = 0;
  }

  public static synchronized void verbosity(Verbosity level) {
    verbosity = level;
  }

  public static Verbosity verbosity() {
    return verbosity;
  }

  public static void error(String message) {
    message(ERROR + message);
  }

  public static void warning(String message) {
    message(WARNING + oneLine(message));
  }

  /** A header or a name may hold a line break, and scripts read one warning to a line. */
  public static String oneLine(String message) {
    return message.replaceAll("\\p{Cc}+", " ");
  }

  /** Something worth knowing, which {@code --quiet} leaves out. */
  public static void note(String message) {
    if (verbosity != Verbosity.QUIET) {
      message("note: " + message);
    }
  }

  public static void note(Message message) {
    note(Flags.text(message));
  }

  /** Takes the notes of the library's readers, which it has worded as flags. */
  public static Consumer<String> notes() {
    return Flags.listener(StandardError::note);
  }

  public static synchronized void progress(String message) {
    if (verbosity != Verbosity.QUIET) {
      line(message);
    }
  }

  /** Replaces the terminal's last line. It uses no escape codes, which not every console knows. */
  static synchronized void live(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, liveWidth - text.length())));
    err.flush();
    liveWidth = text.length();
  }

  public static synchronized void clearLive() {
    if (liveWidth > 0) {
      err.print("\r" + " ".repeat(liveWidth) + "\r");
      err.flush();
      liveWidth = 0;
    }
  }

  private static synchronized void message(String text) {
    messages.accept(text);
  }

  private static synchronized void line(String text) {
    clearLive();
    err.println(text);
    err.flush();
  }
}
