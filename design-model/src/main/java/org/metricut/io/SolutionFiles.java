package org.metricut.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.json.JsonSolutionReader;
import org.metricut.io.internal.json.JsonSolutionWriter;
import org.metricut.io.internal.sndlib.SndlibSolutions;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;

/**
 * Solution files: SNDlib native, SNDlib XML, and our JSON form, which holds any scenarios and IGP
 * metrics. A file is read by its content and written by its name: {@code .json}, {@code .xml}, or
 * else native, and compressed if {@code .gz} follows. One that cannot be read or written is an
 * {@link InputException}.
 */
public final class SolutionFiles {
  private SolutionFiles() {}

  /**
   * Reads a solution of a problem, without judging it. A scenario that the file does not cover has
   * no routing in the result. Under {@link RoutingKind#ECMP} none has, whatever the file holds.
   */
  public static Solution read(Path file, Problem problem) {
    Syntax syntax = Syntax.ofContent(file);
    return syntax == Syntax.JSON
        ? JsonSolutionReader.read(file, problem)
        : SndlibSolutions.read(file, syntax == Syntax.XML, problem);
  }

  /**
   * Reads only what a solution buys, and its metrics, so that it can be checked against other
   * traffic or start another search.
   */
  public static Design readDesign(Path file, Network network) {
    Syntax syntax = Syntax.ofContent(file);
    return syntax == Syntax.JSON
        ? JsonSolutionReader.readDesign(file, network)
        : SndlibSolutions.readDesign(file, syntax == Syntax.XML, network);
  }

  /**
   * Refuses a name whose format has no room for the problem's scenarios or its kind of routing.
   * Call before solving.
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
      requireJson(file, "a solution for --routing ecmp");
    }
  }

  private static void requireJson(Path file, String needs) {
    if (Syntax.ofName(file) != Syntax.JSON) {
      throw new InputException(
          "%s: an SNDlib solution holds no IGP metrics, and so cannot hold %s; use a name ending in .json"
              .formatted(file, needs));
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
   * metrics, any format can hold it, whatever the problem's scenarios.
   */
  public static void writeDesign(Path file, Problem problem, Design design) {
    requireCanHoldDesign(file, problem);
    writeWhatItHas(file, problem, new Solution(design, Map.of()));
  }

  private static void writeWhatItHas(Path file, Problem problem, Solution solution) {
    if (!solution.design().metrics().isEmpty()) {
      requireJson(file, "this design");
    }
    for (String link : solution.design().links()) {
      if (problem.network().linkIndex(link) < 0) {
        throw new InputException(
            file + ": not written, as the solution buys for the unknown link " + link);
      }
    }
    for (String link : solution.design().metrics().keySet()) {
      if (problem.network().linkIndex(link) < 0) {
        throw new InputException(
            file + ": not written, as the solution has a metric for the unknown link " + link);
      }
    }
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
}
