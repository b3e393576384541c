package org.metricut.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.json.JsonSolutionReader;
import org.metricut.io.internal.json.JsonSolutionWriter;
import org.metricut.io.internal.sndlib.SndlibSolutions;
import org.metricut.io.internal.solution.SplitDemands;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/**
 * Solution files: SNDlib native, SNDlib XML, and our JSON form, which holds any scenarios, IGP
 * metrics, cards, retirements and periods. A file is read by its content and written by its name:
 * {@code .json}, {@code .xml}, or else native, and compressed if {@code .gz} follows. One that
 * cannot be read or written is an {@link InputException}.
 */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * Reads a solution of a problem, without judging it. A scenario that the file does not cover has
   * no routing in the result. Under {@link RoutingKind#ECMP} none has, whatever the file holds.
   * Periods are matched as by {@link #readDesign(Path, Problem)}.
   */
  public static Solution read(Path file, Problem problem) {
    Syntax syntax = Syntax.ofContent(file);
    return SplitDemands.share(
        syntax == Syntax.JSON
            ? JsonSolutionReader.read(file, problem)
            : SndlibSolutions.read(file, syntax == Syntax.XML, problem),
        problem);
  }

  /**
   * Reads only what a solution buys, and its metrics, so that it can be checked against other
   * traffic or start another search. Its periods come in the file's order, whatever their names.
   */
  public static Design readDesign(Path file, Network network) {
    return readDesign(file, network, List.of());
  }

  /**
   * The same for a problem. If both have periods, they are matched by name, and one that the
   * problem lacks is refused.
   */
  public static Design readDesign(Path file, Problem problem) {
    return readDesign(file, problem.network(), problem.periods());
  }

  /**
   * Reads a plan from an earlier round, to {@code keep}. Links and nodes that the network no longer
   * has stay in the design under their names. Periods are matched by name, and those that the
   * problem lacks are left out. If it lacks all, the plan is refused.
   */
  public static Design readEarlierDesign(Path file, Problem problem) {
    Syntax syntax = Syntax.ofContent(file);
    return syntax == Syntax.JSON
        ? JsonSolutionReader.readEarlierDesign(file, problem)
        : SndlibSolutions.readEarlierDesign(file, syntax == Syntax.XML, problem.network());
  }

  private static Design readDesign(Path file, Network network, List<PlanningPeriod> periods) {
    Syntax syntax = Syntax.ofContent(file);
    return syntax == Syntax.JSON
        ? JsonSolutionReader.readDesign(file, network, periods)
        : SndlibSolutions.readDesign(file, syntax == Syntax.XML, network);
  }

  /**
   * Refuses a name whose format has no room for the problem's scenarios, its kind of routing, or
   * the cards, retirements or periods that it may need. Call before solving.
   */
  public static void requireCanHold(Path file, Problem problem) {
    requireCanHoldDesign(file, problem);
    Optional<String> excess =
        Syntax.ofName(file) == Syntax.JSON
            ? Optional.empty()
            : SndlibSolutions.beyondFormat(problem);
    if (excess.isPresent()) {
      throw new InputException(
          "%s: an SNDlib solution holds the link failures of one matrix, but this problem has %s; use a name ending in .json"
              .formatted(file, excess.get()));
    }
  }

  /** The same for {@link #writeDesign}. */
  public static void requireCanHoldDesign(Path file, Problem problem) {
    if (problem.routing() == RoutingKind.ECMP) {
      requireJson(
          file,
          "IGP metrics",
          Message.format("a solution for %s", Setting.ROUTING.with(RoutingKind.ECMP)));
    }
    SndlibSolutions.lacks(problem)
        .ifPresent(what -> requireJson(file, what, "every design for this problem"));
  }

  private static void requireJson(Path file, String lacks, Object needs) {
    if (Syntax.ofName(file) != Syntax.JSON) {
      throw Message.format(
              "%s: an SNDlib solution holds no %s, and so cannot hold %s; use a name ending in .json",
              file, lacks, needs)
          .refusal();
    }
  }

  /**
   * Writes a solution with the routing of every scenario, or under {@link RoutingKind#ECMP} with
   * none. A failure leaves the old file whole.
   */
  public static void write(Path file, Problem problem, Solution solution) {
    requireCanHold(file, problem);
    for (Scenario scenario : problem.scenarios()) {
      if (problem.routing() != RoutingKind.ECMP
          && !solution.routings().containsKey(scenario.name())) {
        throw new InputException(
            file + ": not written, as the solution does not route scenario " + scenario.name());
      }
    }
    writeWhatItHas(file, problem, solution);
  }

  /**
   * Writes only what a design buys, and its metrics. {@link #readDesign} reads it again. Without
   * metrics, cards, retirements and periods, any format can hold it, whatever the problem's
   * scenarios.
   */
  public static void writeDesign(Path file, Problem problem, Design design) {
    requireCanHoldDesign(file, problem);
    writeWhatItHas(file, problem, new Solution(design, Map.of()));
  }

  private static void writeWhatItHas(Path file, Problem problem, Solution solution) {

    Design design = solution.design();
    Network network = problem.network();
    SndlibSolutions.lacks(design).ifPresent(what -> requireJson(file, what, "this design"));
    requireKnown(file, design.links(), network::linkIndex, "buys for the unknown link");
    requireKnown(
        file, design.metrics().keySet(), network::linkIndex, "has a metric for the unknown link");
    requireKnown(file, design.retired(), network::linkIndex, "retires the unknown link");
    requireKnown(
        file, design.cards().keySet(), network::nodeIndex, "buys cards for the unknown node");
    Syntax syntax = Syntax.ofName(file);
    AtomicFile.writeAsNamed(
        file,
        out -> {
          if (syntax == Syntax.JSON) {
            JsonSolutionWriter.write(problem, solution, out);
          } else {
            SndlibSolutions.write(problem, solution, syntax == Syntax.XML, out);
          }
        });
  }

  private static void requireKnown(
      Path file, Set<String> ids, ToIntFunction<String> index, String fault) {
    for (String id : ids) {
      if (index.applyAsInt(id) < 0) {
        throw new InputException(file + ": not written, as the solution " + fault + " " + id);
      }
    }
  }
}
