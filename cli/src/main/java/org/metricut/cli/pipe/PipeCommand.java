package org.metricut.cli.pipe;

import java.io.IOException;
import java.io.OutputStream;
import org.metricut.cli.commands.Parsers;
import org.metricut.cli.commands.Signals;
import org.metricut.cli.commands.Subcommand;
import org.metricut.cli.commands.Watch;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.StandardStreams;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code metricut pipe}. It ties a {@link Pipe} to this process's streams, signals and parent. */
@Command(
    name = "pipe",
    description = "Run commands for a program: a line of JSON in, and a line of JSON out.")
public final class PipeCommand extends Subcommand {
  @ParentCommand
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Parsers parsers;

  @Override
  public Integer call() throws IOException, InterruptedException {
    ProcessHandle.current().parent().ifPresent(parent -> Watch.haltWithout(parent.pid()));
    OutputStream answers = AnswerStream.take();
    if (answers instanceof AnswerStream stream) {
      Watch.haltWhen("metricut-output-watch", stream::isAbandoned);
    }
    Pipe pipe = new Pipe(parsers, answers, StandardStreams.err());
    Signals.onStop(pipe::stop);
    // Ctrl-C reaches the calling program too. While that can still send a cancel, it decides.
    if (!StandardStreams.outIsTerminal()) {
      Signals.heedCtrlCOnlyIf(pipe::hasEnded);
    }
    pipe.serve(System.in);
    return ExitCode.OK;
  }
}
