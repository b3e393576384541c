package org.metricut.report.internal;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metricut.report.Report;
import org.metricut.report.internal.result.PosedProblem;

/** What the command needs beyond the API: its own words for settings, and figures to print. */
public final class ReportAccess {
  private static @Nullable Function<PosedProblem, Report.Builder> builders;
  private static @Nullable Function<Report, Content> contents;

  private ReportAccess() {}

  /** Called by {@link Report} as it is loaded. */
  public static void grant(
      Function<PosedProblem, Report.Builder> builder, Function<Report, Content> content) {
    builders = builder;
    contents = content;
  }

  /** As {@link Report#about}, for a reader with another vocabulary. */
  public static Report.Builder about(PosedProblem posed) {
    try {
      MethodHandles.lookup().ensureInitialized(Report.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("the class is public", e);
    }
    return Objects.requireNonNull(builders).apply(posed);
  }

  /** What a report of a known kind is made from. */
  public static <T extends Content> T content(Report report, Class<T> kind) {
    return kind.cast(Objects.requireNonNull(contents).apply(report));
  }
}
