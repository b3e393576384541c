package org.metricut.report.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.metricut.model.Design;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Unread;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.PriceChecks;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Vocabulary;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.solver.Infeasibility;
import org.metricut.verify.Verifier;

/**
 * A problem as it was posed, with all that must stand beside its answer.
 *
 * @param name the network's, for titles
 * @param warnings the doubts that could change the answer, each once
 * @param unread the parts of the input that were passed over
 * @param tuned whether the run may change metrics
 * @param given the design that the run is asked about; empty for the installed network
 * @param vocabulary how the reader knows the settings
 */
public record PosedProblem(
    String name,
    Problem problem,
    List<Message> warnings,
    List<Unread> unread,
    boolean tuned,
    Design given,
    Vocabulary vocabulary) {
  /** The problem of what to buy, for a reader who knows the Java API. */
  public static PosedProblem of(String name, Problem problem, List<Unread> unread) {
    List<Message> warnings = Message.behind(problem.warnings()).stream().distinct().toList();
    return new PosedProblem(
        name, problem, warnings, List.copyOf(unread), false, Design.EMPTY, Vocabulary.JAVA);
  }

  /** The same for a reader who knows the settings by other names. */
  public PosedProblem in(Vocabulary other) {
    return new PosedProblem(name, problem, warnings, unread, tuned, given, other);
  }

  /** The same under another name. */
  public PosedProblem named(String other) {
    return new PosedProblem(other, problem, warnings, unread, tuned, given, vocabulary);
  }

  /** The same, with these parts of the input passed over. */
  public PosedProblem without(List<Unread> parts) {
    return new PosedProblem(name, problem, warnings, List.copyOf(parts), tuned, given, vocabulary);
  }

  /** The same, for a run that may or may not change metrics. */
  public PosedProblem tuned(boolean mayChange) {
    return new PosedProblem(name, problem, warnings, unread, mayChange, given, vocabulary);
  }

  /** The same under shortest paths, which a tuning takes whatever routing the problem names. */
  public PosedProblem underEcmp() {
    if (problem.routing() == RoutingKind.ECMP) {
      return this;
    }
    Problem ecmp = problem.withRouting(RoutingKind.ECMP, problem.metricSource());
    List<Message> added = new ArrayList<>(warnings);
    added.removeAll(Message.behind(problem.warnings()));
    return new PosedProblem(name, ecmp, added, unread, tuned, given, vocabulary)
        .warned(ecmp.warnings());
  }

  /** The same for given capacities, which bring doubts of their own. No price changes their fit. */
  public PosedProblem on(Design design) {
    List<Message> aboutFit = new ArrayList<>(warnings);
    aboutFit.removeAll(PriceChecks.of(problem.network()));
    return new PosedProblem(name, problem, aboutFit, unread, tuned, design, vocabulary)
        .warned(problem.warnings(design))
        .warned(Verifier.breaches(problem, design));
  }

  /** The same for a check, which also sets measured loads beside its own. */
  public PosedProblem toCheck(Design design) {
    return on(design).warned(Provenance.MeasurementFaults.inComparison(problem.network()));
  }

  /** The same with further warnings, in a list as the API returns them. */
  public PosedProblem warned(List<String> further) {
    List<Message> all =
        Stream.concat(warnings.stream(), Message.behind(further).stream()).distinct().toList();
    return new PosedProblem(name, problem, all, unread, tuned, given, vocabulary);
  }

  /** A text as {@link Message#format} makes it, in the reader's vocabulary. */
  public String say(String format, Object... pieces) {
    return Message.format(format, pieces).in(vocabulary);
  }

  /** Messages in the reader's vocabulary. */
  public List<String> say(List<Message> messages) {
    return messages.stream().map(message -> message.in(vocabulary)).toList();
  }

  /** Why traffic does not fit, with the remedies in the reader's vocabulary. */
  public String say(Infeasibility reason) {
    return reason instanceof Message.Source kept
        ? kept.unworded().in(vocabulary)
        : reason.message();
  }

  public UnitLabels units() {
    return UnitLabels.of(problem.network());
  }

  public boolean hasTraffic() {
    return problem.matrices().stream().anyMatch(matrix -> !matrix.demands().isEmpty());
  }
}
