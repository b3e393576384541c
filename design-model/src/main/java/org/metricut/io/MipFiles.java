package org.metricut.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.ReadOptions;
import org.metricut.io.internal.mip.ArcFlowMip;
import org.metricut.io.internal.mip.LpWriter;
import org.metricut.io.internal.mip.MpsWriter;
import org.metricut.model.InputException;
import org.metricut.model.Problem;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.PathMeasure;
import org.metricut.model.internal.Setting;

/** Exports a problem as one arc-flow MIP, whose optimum any general solver can confirm. */
public final class MipFiles {
  private MipFiles() {}

  /**
   * Writes free MPS or CPLEX LP, as the name ends in {@code .mps} or {@code .lp}. A failure leaves
   * the old file whole.
   *
   * @throws InputException for any other name, for any routing but {@link RoutingKind#SPLITTABLE},
   *     any protection but {@link Protection#REROUTE}, limits in km or ms, uniform bundles, cards,
   *     ports or several periods, or if the MIP would be too large
   */
  public static void write(Path file, Problem problem) {
    if (problem.routing() == RoutingKind.ECMP) {
      throw Message.format(
              "%s cannot be exported, since the MIP lets traffic take any path; leave it out to export the splittable problem, whose optimum is a lower bound",
              Setting.ROUTING.with(RoutingKind.ECMP))
          .refusal();
    }
    requireFreeFlows(problem);
    requireCovered(problem);
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".mps")) {
      AtomicFile.write(file, out -> MpsWriter.write(ArcFlowMip.of(problem), out));
    } else if (name.endsWith(".lp")) {
      AtomicFile.write(file, out -> LpWriter.write(ArcFlowMip.of(problem), out));
    } else {
      throw new InputException(file + ": the name does not tell the format; end it in .mps or .lp");
    }
  }

  private static void requireFreeFlows(Problem problem) {
    List<Object> rules = new ArrayList<>();
    if (problem.routing() != RoutingKind.SPLITTABLE) {
      rules.add(
          problem.routing() == RoutingKind.INTEGER ? "integer routing" : "single-path routing");
    }
    if (problem.protection() != Protection.REROUTE) {
      rules.add(
          problem.protection() == Protection.SHARED ? "shared protection" : "dedicated protection");
    }
    if (!rules.isEmpty()) {
      throw Message.format(
              "%s cannot be exported, since the MIP splits and reroutes traffic freely; use %s to export that problem, whose optimum is a lower bound",
              Message.join(" and ", rules),
              Message.together(
                  List.of(
                      Setting.ROUTING.with(RoutingKind.SPLITTABLE),
                      Setting.PROTECTION.with(Protection.REROUTE))))
          .refusal();
    }
  }

  private static void requireCovered(Problem problem) {
    List<Object> rules = new ArrayList<>();
    for (PathMeasure measure : PathMeasure.ALL) {
      AllTraffic.demands(problem)
          .filter(demand -> measure.limit(demand).isPresent())
          .map(measure::column)
          .distinct()
          .forEach(rules::add);
    }
    if (problem.uniformBundles()) {
      rules.add(Message.concat(Setting.UNIFORM_BUNDLES));
    }
    if (!problem.network().equipment().cards().isEmpty()) {
      rules.add(Message.format("cards (%s)", Setting.CARDS));
    }
    if (!problem.network().equipment().freePorts().isEmpty()) {
      rules.add(Message.format("ports (%s)", Setting.PORTS));
    }
    if (problem.periods().size() > 1) {
      rules.add(Message.format("periods (%s, or a column period)", Setting.PERIODS));
    }
    if (!rules.isEmpty()) {
      throw Message.format(
              "%s cannot be exported, since the MIP has no such rule; leave it out, with %s or %s if it is in a table",
              Message.join(" and ", rules),
              Setting.COLUMN,
              Setting.SHEET.saying("NAME", ReadOptions.IGNORE))
          .refusal();
    }
  }
}
