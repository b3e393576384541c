package org.metricut.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.metricut.io.internal.AtomicFile;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.Unread;
import org.metricut.model.internal.KnowsProblem;
import org.metricut.report.internal.Content;
import org.metricut.report.internal.EstimateReport;
import org.metricut.report.internal.PlanReport;
import org.metricut.report.internal.ReportAccess;
import org.metricut.report.internal.RiskReport;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.CheckResult;
import org.metricut.solver.CheckSettings;
import org.metricut.solver.EstimateResult;
import org.metricut.solver.RiskResult;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.SolveResult;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.TuneResult;
import org.metricut.solver.TuneSettings;

/**
 * A result, ready to be written for people and for programs. Any thread may write it.
 *
 * <pre>{@code
 * SolveResult result = Solver.solve(problem, settings);
 * Report report = Report.about(problem).name("backbone").solve(settings, result);
 * report.write(Report.Format.HTML, Path.of("backbone.html"));
 * String json = report.text(Report.Format.JSON);
 * }</pre>
 */
public final class Report {
  private final Content content;

  static {
    ReportAccess.grant(Builder::new, report -> report.content);
  }

  /** The forms of a report. Text is in UTF-8. Later releases may add more. */
  public enum Format {
    /** One page that opens offline. */
    HTML,
    /** An .xlsx workbook, which is not text. */
    WORKBOOK,
    /** A table of the links, or of a risk's worst states. */
    CSV,
    /** One object, which {@link SavedResult} and {@link Comparison} read back. */
    JSON
  }

  Report(Content content) {
    this.content = content;
  }

  /** Starts the report of a result that was found for this problem. */
  public static Builder about(Problem problem) {
    return new Builder(PosedProblem.of("network", problem, List.of()));
  }

  /**
   * Whether it can be written in a format. All have HTML and JSON. An estimate, and a solve without
   * a design, have no others; a comparison has no CSV.
   */
  public boolean has(Format format) {
    return maker(format).isPresent();
  }

  /**
   * Writes a file whole, or leaves the old one as it was.
   *
   * @throws InputException if the file cannot be written, or the report lacks the format
   */
  public void write(Format format, Path file) {
    if (!content.inputs().isEmpty()) {
      AtomicFile.requireWritable(file, content.inputs());
    }
    AtomicFile.write(file, bytes(format));
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @throws InputException if the report lacks the format; nothing is then written
   */
  public void write(Format format, OutputStream out) throws IOException {
    out.write(bytes(format));
    out.flush();
  }

  /**
   * The report as a string.
   *
   * @throws InputException if the report lacks the format, or that is not text
   */
  public String text(Format format) {
    if (format == Format.WORKBOOK) {
      throw new InputException("a workbook is not text; write it to a file or a stream");
    }
    return new String(bytes(format), StandardCharsets.UTF_8);
  }

  /** The content finds its parts when they are first needed, so it serves one thread at a time. */
  private synchronized byte[] bytes(Format format) {
    return maker(format)
        .orElseThrow(
            () ->
                new InputException(
                    "this result has no %s: %s"
                        .formatted(format.name().toLowerCase(Locale.ROOT), content.lack())))
        .get();
  }

  private Optional<Supplier<byte[]>> maker(Format format) {
    return switch (format) {
      case HTML -> Optional.of(() -> content.html().getBytes(StandardCharsets.UTF_8));
      case JSON -> Optional.of(() -> Content.utf8(content.json()::print));
      case WORKBOOK -> content.workbook();
      case CSV -> content.csv();
    };
  }

  /**
   * Collects what stands beside a result. The methods that are named after runs end with a report.
   * Each takes what its run was given, and what it returned.
   */
  public static final class Builder {
    private PosedProblem posed;

    private Optional<Duration> timeLimit = Optional.empty();

    private Builder(PosedProblem posed) {
      this.posed = posed;
    }

    /** Names the network, for titles. */
    public Builder name(String name) {
      posed = posed.named(name);
      return this;
    }

    /** Lists what was not read of the input, as {@link org.metricut.io.ProblemData} tells it. */
    public Builder unread(List<Unread> parts) {
      posed = posed.without(parts);
      return this;
    }

    /** Adds warnings of your own. Those of the problem and of the result are always shown. */
    public Builder warnings(List<String> further) {
      posed = posed.warned(further);
      return this;
    }

    /**
     * Limits the wait for the check by which the first page tells how things were before. If that
     * runs out of time, the page says so. Without a limit, a check that can stop does so after 10
     * s.
     */
    public Builder timeLimit(Duration limit) {
      if (limit.isNegative()) {
        throw new InputException("the time limit must not be negative, but is " + limit);
      }
      timeLimit = Optional.of(limit);
      return this;
    }

    /**
     * The report of {@link org.metricut.solver.Solver#solve}.
     *
     * @throws InputException if the result is of another problem, such as a changed copy
     */
    public Report solve(SolverSettings settings, SolveResult result) {
      requireOwn(result);
      return new Report(PlanReport.of(posed.tuned(settings.tuneMetrics()), result, timeLimit));
    }

    /**
     * The report of {@link org.metricut.solver.CapacityCheck#check} on a design.
     *
     * @throws InputException if the result is of another problem, such as a changed copy
     */
    public Report check(Design design, CheckSettings settings, CheckResult result) {
      requireOwn(result);
      return new Report(
          PlanReport.of(posed.toCheck(design), result, settings.threads(), timeLimit));
    }

    /** The report of {@link org.metricut.solver.MetricTuner#tune} on a design. */
    public Report tune(Design design, TuneSettings settings, TuneResult result) {
      return new Report(
          PlanReport.of(posed.underEcmp().on(design), result, settings.threads(), timeLimit));
    }

    /** The report of {@link org.metricut.solver.RiskAnalysis#analyse} on a design. */
    public Report risk(Design design, RiskSettings settings, RiskResult result) {
      return new Report(new RiskReport(RiskReport.pose(posed).on(design), settings, result));
    }

    /** The report of {@link org.metricut.solver.TrafficEstimator#estimate}. */
    public Report estimate(EstimateResult result) {
      return new Report(new EstimateReport(posed, result));
    }

    private void requireOwn(Object result) {
      if (result instanceof KnowsProblem known
          && !known.question().orElse(posed.problem()).equals(posed.problem())) {
        throw new InputException(
            "this result is of another problem; give Report.about the same Problem object that the run was given");
      }
    }
  }
}
