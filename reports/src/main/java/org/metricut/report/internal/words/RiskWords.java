package org.metricut.report.internal.words;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Variant;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.RiskFigures;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.RiskResult;
import org.metricut.solver.RiskSettings;
import org.metricut.solver.StopReason;

/** An analysis of risk in plain words. The summary, the report and the workbook all show them. */
public final class RiskWords {
  private static final int MOST_NAMES = 5;

  /** The topics of other runs that say what may be bought. */
  private static final List<String> OF_PURCHASES =
      List.of("Periods", "Budget", "Orders", "Bundles", "Ports");

  private RiskWords() {}

  public static String size(Problem problem) {
    return Figures.count(problem.network().nodes().size(), "node")
        + ", "
        + Figures.count(problem.network().links().size(), "link")
        + (problem.periods().isEmpty()
            ? ""
            : ", " + Figures.count(problem.periods().size(), "period"));
  }

  /** Its {@code good} says that the traffic fits while nothing fails, as far as is known. */
  public static Conclusion conclusion(PosedProblem posed, RiskResult result) {
    RiskResult.Period worst = result.worst();
    boolean overloaded = worst.risks().stream().anyMatch(risk -> risk.failed().isEmpty());
    boolean several = result.periods().size() > 1;
    List<String> sentences = new ArrayList<>();
    if (overloaded) {
      sentences.add("It does not fit even while nothing fails.");
    } else if (worst.hoursPerYearUpperBound() > 0) {
      sentences.add("So it fits for at least " + RiskFigures.availability(worst) + " of the time.");
      worst.hoursByElement().entrySet().stream()
          .filter(element -> element.getValue() > 0)
          .max(Map.Entry.comparingByValue())
          .ifPresent(
              element ->
                  sentences.add(
                      "What matters most is %s, which is down in %s of the hours found."
                          .formatted(
                              element.getKey(),
                              Figures.percent(element.getValue() / worst.hoursPerYear()))));
    }
    neverFailing(posed.problem().network(), result).ifPresent(sentences::add);
    result.stoppedBy().map(RiskWords::stop).ifPresent(sentences::add);
    String headline =
        worst.hoursPerYearUpperBound() == 0
            ? "The traffic fits in every state that these failure rates allow"
            : (several ? "In period " + worst.name().orElseThrow() + ", the worst, the" : "The")
                + " traffic does not fit for "
                + RiskFigures.hours(worst);
    return new Conclusion(!overloaded, headline, sentences);
  }

  private static String stop(StopReason reason) {
    return switch (reason) {
          case CANCELLED -> "The run was stopped";
          case TIME_LIMIT -> "The time limit passed";
          default -> "Some states have neither paths that fit nor a proof that none do";
        }
        + ", so the bounds are not as close as was asked. They hold all the same.";
  }

  private static Optional<String> neverFailing(Network network, RiskResult result) {
    List<String> parts = new ArrayList<>();
    for (String kind : kinds(network, List.of()).keySet()) {
      List<String> ids = kinds(network, result.neverFailing()).getOrDefault(kind, List.of());
      if (kind.equals("node") && ids.size() == network.nodes().size()) {
        parts.add("all nodes");
      } else if (!ids.isEmpty()) {
        parts.add(Figures.count(ids.size(), kind) + " (" + Names.some(ids, MOST_NAMES) + ")");
      }
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "These have no failure rate, and so never fail: " + String.join("; ", parts) + ".");
  }

  /** The ids behind some names of scenarios, by kind. */
  private static Map<String, List<String>> kinds(Network network, List<String> names) {
    Set<String> fibres =
        network.links().stream()
            .flatMap(link -> link.fibres().stream())
            .collect(Collectors.toSet());
    Map<String, List<String>> ids = new LinkedHashMap<>();
    Stream.of("fibre", "link", "node", "risk group")
        .forEach(kind -> ids.put(kind, new ArrayList<>()));
    for (String name : names) {
      String[] parts = name.split(":", 2);
      String group = fibres.contains(parts[1]) ? "fibre" : "risk group";
      Objects.requireNonNull(ids.get(parts[0].equals("group") ? group : parts[0])).add(parts[1]);
    }
    return ids;
  }

  /**
   * Each topic, with what is assumed about it.
   *
   * @param posed a problem in which every link may fail, whose rules for failures therefore show
   */
  public static Map<String, String> assumptions(
      PosedProblem posed, RiskSettings settings, RiskResult result) {
    Problem problem = posed.problem();
    Map<String, String> topics = new LinkedHashMap<>();
    topics.put("Capacity", "that of " + ProblemWords.capacity(posed));
    topics.put("Failures", failures(problem.network(), result));
    topics.put("Rates", rates(settings, result) + straightLines(problem.network(), result));
    Assumptions.plain(posed).forEach(topics::putIfAbsent);
    OF_PURCHASES.forEach(topics::remove);
    topics.remove("Works");
    topics.remove("Dropped");
    double ceiling =
        problem.scenarios().stream()
            .filter(s -> !s.isNormal())
            .mapToDouble(Scenario::share)
            .findFirst()
            .orElse(1);
    topics.put(
        "Ceilings",
        "traffic fits if all of it has a path and no link is over %s%% full, the failure ceiling, also while nothing fails"
            .formatted(Figures.amount(100 * ceiling)));
    topics.put("Links", Assumptions.words(problem.model().links()));
    dropped(problem, result).ifPresent(words -> topics.put("Dropped", words));
    topics.putAll(Assumptions.unread(posed.unread()));
    return topics;
  }

  private static String failures(Network network, RiskResult result) {
    List<String> counts = new ArrayList<>();
    kinds(network, result.elements().stream().map(RiskResult.Element::name).toList())
        .forEach(
            (kind, ids) -> {
              if (!ids.isEmpty()) {
                counts.add(Figures.count(ids.size(), kind));
              }
            });
    return counts.isEmpty()
        ? "none, since nothing that has a rate has capacity"
        : "of %s, independently and in any number at once; works are not counted"
            .formatted(String.join(", ", counts));
  }

  private static String rates(RiskSettings settings, RiskResult result) {
    List<String> given = new ArrayList<>();
    settings
        .cutsPer1000Km()
        .ifPresent(cuts -> given.add(Figures.amount(cuts) + " cuts a year for each 1,000 km"));
    settings
        .repairHours()
        .ifPresent(hours -> given.add(Figures.amount(hours) + " hours for a repair"));
    return "%s%s failures a year in all"
        .formatted(
            given.isEmpty()
                ? "those of the input; "
                : String.join(" and ", given) + ", where the input gives none; ",
            RiskFigures.rounded(
                result.elements().stream().mapToDouble(RiskResult.Element::failuresPerYear).sum(),
                RoundingMode.HALF_UP));
  }

  private static String straightLines(Network network, RiskResult result) {
    Set<String> rated =
        result.elements().stream().map(RiskResult.Element::name).collect(Collectors.toSet());
    long count =
        network.links().stream()
            .filter(link -> link.lengthKm().isEmpty() && link.failuresPerYear().isEmpty())
            .filter(link -> rated.contains("link:" + link.id()))
            .count();
    return count == 0
        ? ""
        : "; the length of %s is the great circle, though real routes are longer"
            .formatted(Figures.count(count, "link"));
  }

  private static Optional<String> dropped(Problem problem, RiskResult result) {
    List<String> kinds = new ArrayList<>();
    if (result.elements().stream().anyMatch(element -> element.name().startsWith("node:"))) {
      kinds.add("starts or ends at a failed node");
    }
    if (!problem.network().exitGroups().isEmpty()) {
      kinds.add("has no exit left");
    }
    if (Variant.outages(problem).skipsDisconnected()) {
      kinds.add("is cut off whatever is built");
    }
    return kinds.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "traffic that " + String.join(", or ", kinds) + " is dropped, and adds no hours");
  }
}
