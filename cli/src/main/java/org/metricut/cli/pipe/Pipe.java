package org.metricut.cli.pipe;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.commands.Caller;
import org.metricut.cli.commands.Invocation;
import org.metricut.cli.commands.Parsers;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.Failures;
import org.metricut.cli.terminal.StandardError;
import org.metricut.model.InputException;

/** Answers requests one at a time, in their order, while another thread reads on for cancels. */
public final class Pipe {
  private final Parsers parsers;
  private final OutputStream out;
  private final PrintWriter err;
  private final Deque<Request> waiting = new ArrayDeque<>();

  /** The reader must never wait to write: its caller may read only after it has written all. */
  private final ExecutorService withdrawals = Executors.newSingleThreadExecutor();

  private @Nullable Running running;
  private boolean ended;
  private volatile @Nullable IOException fault;

  private record Running(Request request, Caller caller) {}

  /** Answers go to {@code out}, and progress goes to {@code err}. */
  public Pipe(Parsers parsers, OutputStream out, PrintWriter err) {
    this.parsers = parsers;
    this.out = out;
    this.err = err;
  }

  /** Returns once the input has ended and all its requests are answered. */
  public void serve(InputStream in) throws IOException, InterruptedException {
    Thread reader = new Thread(() -> read(new BufferedInputStream(in)), "metricut-pipe-reader");
    reader.setDaemon(true);
    reader.start();
    try {
      for (Running next = take(); next != null; next = take()) {
        answer(next);
      }
    } finally {
      end();
      withdrawals.shutdown();
      withdrawals.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
    }
    IOException broken = fault;
    if (broken != null) {
      throw new IOException("the pipe is broken: " + broken.getMessage(), broken);
    }
  }

  /** Takes no more requests, and cancels those that it has. */
  synchronized void stop() {
    cancel(request -> true);
    end();
  }

  /** Whether no more requests or cancels can come. */
  synchronized boolean hasEnded() {
    return ended;
  }

  private synchronized void end() {
    ended = true;
    notifyAll();
  }

  private void read(InputStream in) {
    try {
      boolean more = true;
      while (more) {
        more = readOne(in);
      }
    } catch (IOException e) {
      fault = e;
    } finally {
      end();
    }
  }

  private boolean readOne(InputStream in) throws IOException {
    try {
      return RequestLine.next(in).map(this::accept).orElse(false);
    } catch (OutOfMemoryError e) {
      // The running command may have taken it all.
      return accept(new Request.Malformed("null", "there was no memory left to read a line"));
    }
  }

  private synchronized boolean accept(Request request) {
    if (ended) {
      return false;
    }
    if (request instanceof Request.Cancel) {
      cancel(other -> other.id().equals(request.id()));
    } else {
      waiting.add(request);
      notifyAll();
    }
    return true;
  }

  private synchronized void cancel(Predicate<Request> chosen) {
    if (running != null && chosen.test(running.request())) {
      running.caller().cancel();
    }
    for (Request request : waiting.stream().filter(chosen).toList()) {
      withdrawals.execute(
          () ->
              write(Answer.failed(request.id(), ExitCode.NO_DESIGN, "cancelled before it began")));
    }
    waiting.removeIf(chosen);
  }

  private synchronized @Nullable Running take() throws InterruptedException {
    running = null;
    while (waiting.isEmpty() && !ended) {
      wait();
    }
    Request next = waiting.poll();
    if (next != null) {
      Path folder = next instanceof Request.Run run ? run.folder() : Path.of("");
      running = new Running(next, new Caller(folder));
    }
    return running;
  }

  private void answer(Running job) {
    String id = job.request().id();
    try {
      if (job.request() instanceof Request.Run run) {
        write(run(run, job.caller()));
      } else if (job.request() instanceof Request.Malformed line) {
        write(Answer.failed(id, ExitCode.BAD_INPUT, line.fault()));
      } else {
        String list = CommandList.of(parsers.parserFor(List.of())).text();
        write(new Answer(id, ExitCode.OK, Optional.of(list), Optional.empty(), List.of()));
      }
    } catch (RuntimeException | Error e) {
      Failures.Failure failure = Failures.of(e);
      write(Answer.failed(id, failure.exitCode(), failure.text()));
    }
  }

  private Answer run(Request.Run request, Caller caller) {
    if (!request.folder().toString().isEmpty() && !Files.isDirectory(request.folder())) {
      throw new InputException(request.folder() + ": no such folder, which cwd must name");
    }
    List<String> notes = new ArrayList<>();
    Invocation.Outcome outcome;
    StandardError.sendTo(err, notes::add);
    try {
      outcome = caller.run(new Invocation(parsers, request.args(), err)::answer);
    } finally {
      StandardError.clearLive();
      StandardError.sendTo(err);
    }
    return new Answer(
        request.id(),
        outcome.exitCode(),
        outcome.result(),
        outcome.failure().map(Failures.Failure::text),
        notes);
  }

  private void write(Answer answer) {
    try {
      byte[] line = answer.line();
      synchronized (out) {
        out.write(line);
        out.flush();
      }
    } catch (IOException e) {
      fault = e;
      abandon();
    }
  }

  /** Nobody is left to read the answers. */
  private synchronized void abandon() {
    waiting.clear();
    stop();
  }
}
