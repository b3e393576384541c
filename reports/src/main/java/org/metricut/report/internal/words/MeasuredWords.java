package org.metricut.report.internal.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.MetricSource;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Variant;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.result.MeasuredLoads;
import org.metricut.report.internal.result.PosedProblem;
import org.metricut.solver.EstimateResult;
import org.metricut.solver.LoadComparison;

/** An estimate, and how simulated loads agree with the measured ones, in words. */
public final class MeasuredWords {
  public static final String TITLE = "Measured against simulated load";

  private MeasuredWords() {}

  /** What a check compares, and how well it agrees. */
  public static List<String> ofCheck(PosedProblem posed, MeasuredLoads loads) {
    Problem problem = posed.problem();
    if (loads.comparison().isEmpty()) {
      return List.of(
          posed.say(
              "They are not compared, since not every link in service has an IGP metric; give each one, or derive them with %s.",
              Setting.METRICS.with(MetricSource.HOPS, MetricSource.LENGTH, MetricSource.CAPACITY)));
    }
    int matrices = Variant.givenTraffic(problem).size();
    boolean grows = Variant.growth(problem) != 1 || Variant.periodGrowth(problem).isPresent();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Simulated is %s%s, %s."
            .formatted(
                matrices > 1
                    ? "the first of the " + matrices + " matrices or periods given"
                    : "the traffic as given",
                grows ? ", before any growth" : "",
                routing(problem)));
    if (grows
        || matrices > 1
        || problem.routing() != RoutingKind.ECMP
        || !posed.given().equals(Design.EMPTY)) {
      sentences.add("So these loads need not be those of the check itself.");
    }
    sentences.addAll(agreement(loads.comparison().get()));
    return sentences;
  }

  /** The outcome of an estimate. It is good if no measurement contradicts the others. */
  public static Conclusion ofEstimate(PosedProblem posed, EstimateResult result) {
    List<Demand> demands = result.traffic().demands();
    List<String> sentences = new ArrayList<>(agreement(result.comparison()));
    sentences.add(
        "Other matrices can meet the same measurements, so single demands are uncertain.");
    return new Conclusion(
        result.comparison().contradictions().isEmpty(),
        "Estimated %s of traffic in %s"
            .formatted(total(posed, demands), Figures.count(demands.size(), "demand")),
        sentences);
  }

  /** Each topic, with what an estimate assumes about it. */
  public static Map<String, String> assumptions(PosedProblem posed, EstimateResult result) {
    Problem problem = posed.problem();
    List<Demand> prior =
        Variant.givenTraffic(problem).stream().flatMap(m -> m.demands().stream()).toList();
    String scale = Figures.load(result.priorScale());
    Map<String, String> topics = new LinkedHashMap<>();
    topics.put(
        "Prior",
        prior.isEmpty()
            ? gravity(problem.network())
            : "%s, %s in all%s"
                .formatted(
                    Figures.count(prior.size(), "demand"),
                    total(posed, prior),
                    scale.equals("1") ? "" : ", times " + scale + " to match the measurements"));
    topics.put("Routing", "traffic runs " + routing(problem));
    OptionalDouble noise = result.comparison().noise();
    topics.put(
        "Noise",
        noise.isPresent()
            ? "about "
                + percent(noise.getAsDouble())
                + " in each measurement, by the balance of traffic at the sites"
            : "none, as too many measurements are missing to hold them against each other");
    List<LoadComparison.Contradiction> faults = result.comparison().contradictions();
    boolean vague = faults.stream().anyMatch(fault -> fault.nodes().size() > 1);
    if (faults.stream().anyMatch(fault -> fault.nodes().size() <= 1)) {
      topics.put(
          "Set aside",
          "the measurements that contradict the others"
              + (vague ? ", but for totals that are out of balance only together" : ""));
    }
    topics.putAll(Assumptions.unread(posed.unread()));
    return topics;
  }

  /** The network's size in one line. */
  public static String size(Network network) {
    return Figures.count(network.nodes().size(), "node")
        + ", "
        + Figures.count(network.links().size(), "link");
  }

  /** A sentence for each contradiction. */
  public static List<String> contradictions(MeasuredLoads loads) {
    return loads.contradictions().stream()
        .map(LoadComparison.Contradiction::message)
        .map(text -> Character.toUpperCase(text.charAt(0)) + text.substring(1))
        .map(text -> text.endsWith("?") ? text : text + ".")
        .toList();
  }

  private static String gravity(Network network) {
    int totals = network.ingress().size() + network.egress().size();
    return totals == 0
        ? "the same traffic between all sites, as there is no traffic and no site has totals"
        : "gravity on the sites' totals"
            + (totals < 2 * network.nodes().size()
                ? ", with the mean for each that is missing"
                : "");
  }

  private static String routing(Problem problem) {
    return "on shortest paths over today's links with nothing failed, split equally at each node; metrics are "
        + MetricAssumptions.source(problem, Design.EMPTY);
  }

  private static List<String> agreement(LoadComparison loads) {
    List<String> sentences = new ArrayList<>();
    OptionalDouble rest = loads.loadErrorWithoutContradictions();
    loads
        .loadError()
        .ifPresent(
            error ->
                sentences.add(
                    "The simulated loads differ from the measured ones by %s of their sum%s."
                        .formatted(
                            percent(error),
                            rest.isPresent() && !percent(rest.getAsDouble()).equals(percent(error))
                                ? ", or by "
                                    + percent(rest.getAsDouble())
                                    + " without those that contradict the others"
                                : "")));
    int missing = loads.missingMeasurements();
    sentences.add(
        "Of the loads and the sites' totals, %s %s measured and %s missing."
            .formatted(
                Figures.amount(loads.measurements()),
                loads.measurements() == 1 ? "is" : "are",
                missing == 0
                    ? "none is"
                    : Figures.amount(missing) + (missing == 1 ? " is" : " are")));
    return sentences;
  }

  private static String total(PosedProblem posed, List<Demand> demands) {
    double sum = demands.stream().mapToDouble(Demand::volume).sum();
    return (Figures.load(sum) + " " + posed.units().rate()).strip();
  }

  private static String percent(double fraction) {
    return String.format(Locale.ROOT, "%,.1f%%", 100 * fraction);
  }
}
