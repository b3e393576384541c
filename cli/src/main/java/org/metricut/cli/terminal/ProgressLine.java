package org.metricut.cli.terminal;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.RiskFigures;
import org.metricut.solver.CheckProgress;
import org.metricut.solver.Progress;
import org.metricut.solver.ProgressListener;
import org.metricut.solver.RiskResult;
import org.metricut.solver.TuneSettings;

/** Shows a search on standard error: as one live line on a terminal, else as occasional lines. */
public final class ProgressLine implements ProgressListener, TuneSettings.Listener {
  private static final Duration LIVE_PAUSE = Duration.ofMillis(100);
  private static final Duration FIRST_LINE = Duration.ofSeconds(2);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

  private final boolean live;
  private final boolean verbose;
  private Duration next;
  private OptionalDouble shownBest = OptionalDouble.empty();

  public ProgressLine(boolean terminal, boolean verbose) {
    this.live = terminal && !verbose;
    this.verbose = verbose;
    next = live || verbose ? Duration.ZERO : FIRST_LINE;
  }

  @Override
  public void onProgress(Progress progress) {
    show(progress.elapsed(), progress.cost(), () -> text(progress));
  }

  @Override
  public void onProgress(Duration elapsed, double headroom) {
    show(
        elapsed,
        OptionalDouble.of(headroom),
        () -> Figures.seconds(elapsed) + "  headroom " + Figures.amount(headroom));
  }

  @Override
  public void onHeadroom(Duration elapsed, int period, double headroom, double upperBound) {
    show(
        elapsed,
        OptionalDouble.of(headroom),
        () ->
            "%s  period %s  headroom %s, at most %s"
                .formatted(
                    Figures.seconds(elapsed),
                    period + 1,
                    Figures.headroom(headroom),
                    Figures.amount(upperBound)));
  }

  public void onCheck(CheckProgress progress) {
    double most = progress.headroomUpperBound();
    show(
        progress.elapsed(),
        OptionalDouble.empty(),
        () ->
            "%s  headroom known for %s of %s%s"
                .formatted(
                    Figures.seconds(progress.elapsed()),
                    progress.scenariosDone(),
                    Figures.count(progress.scenarios(), "scenario"),
                    Double.isFinite(most) ? ", at most " + Figures.headroom(most) : ""));
  }

  public void onRisk(RiskResult soFar) {
    show(
        soFar.elapsed(),
        OptionalDouble.empty(),
        () -> Figures.seconds(soFar.elapsed()) + "  " + RiskFigures.hours(soFar.worst()));
  }

  private void show(Duration now, OptionalDouble best, Supplier<String> text) {
    if (now.compareTo(next) < 0 && !(verbose && !best.equals(shownBest))) {
      return;
    }
    shownBest = best;
    if (live) {
      StandardError.live(text.get());
      next = now.plus(LIVE_PAUSE);
    } else {
      StandardError.progress(text.get());
      // The pauses double, so that a night's run leaves a log that can still be read.
      Duration pause = verbose ? Duration.ofSeconds(1) : now;
      next = now.plus(Collections.min(List.of(pause, LONGEST_PAUSE)));
    }
  }

  /** Short enough for 80 columns, since a line that wraps cannot be replaced. */
  private static String text(Progress progress) {
    return "%s  cost %s  bound %s  gap %s  %s"
        .formatted(
            Figures.seconds(progress.elapsed()),
            progress.cost().isPresent() ? Figures.load(progress.cost().getAsDouble()) : "-",
            Figures.load(progress.lowerBound()),
            progress.gap().isPresent() ? Figures.gap(progress.gap().getAsDouble()) : "-",
            Figures.count(progress.nodes(), "node"));
  }
}
