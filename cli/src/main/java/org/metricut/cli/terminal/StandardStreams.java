package org.metricut.cli.terminal;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The process's output streams: UTF-8, except on a Windows console, which has its own code page.
 */
public final class StandardStreams {
  private StandardStreams() {}

  public static PrintWriter out() {
    return writer(FileDescriptor.out);
  }

  public static PrintWriter err() {
    return writer(FileDescriptor.err);
  }

  /** Whether a person watches standard error. Java cannot tell, so the launcher says. */
  public static boolean errIsTerminal() {
    String said = System.getProperty("metricut.terminal");
    return said != null ? Boolean.parseBoolean(said) : terminal().isPresent();
  }

  /** Whether standard output is known to go to a terminal. */
  public static boolean outIsTerminal() {
    return terminal().isPresent();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    Charset charset = StandardCharsets.UTF_8;
    if (System.getProperty("os.name", "").startsWith("Windows")) {
      charset = terminal().map(Console::charset).orElse(charset);
    }
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)));
  }

  /** Java 22 to 24 return a console even for a pipe, and tell the two apart by a new method. */
  private static Optional<Console> terminal() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      return console.isEmpty()
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console.get())
          ? console
          : Optional.empty();
    } catch (ReflectiveOperationException olderJava) {
      return console;
    }
  }
}
