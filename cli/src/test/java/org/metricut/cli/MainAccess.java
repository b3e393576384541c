package org.metricut.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.metricut.cli.pipe.Pipe;
import picocli.CommandLine;

/** Opens {@link Main} to tests in other packages. */
public final class MainAccess {
  private MainAccess() {}

  /** Runs one command in this JVM and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return Main.run(out, err, args);
  }

  /** Answers a pipe's requests in this JVM, whose own streams and signals stay as they are. */
  public static void pipe(InputStream in, OutputStream out, PrintWriter err) {
    try {
      new Pipe(args -> parser(args.toArray(String[]::new)), out, err).serve(in);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The parser that {@link #run} would use for these arguments. */
  public static CommandLine parser(String... args) {
    return Main.parser(args);
  }
}
