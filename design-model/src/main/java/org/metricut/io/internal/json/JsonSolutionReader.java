package org.metricut.io.internal.json;

import static org.metricut.io.internal.json.JsonCursor.required;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.Token;
import org.metricut.io.internal.solution.ReleasedNames;
import org.metricut.io.internal.solution.SolutionNames;
import org.metricut.model.Design;
import org.metricut.model.Network;
import org.metricut.model.PathFlow;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/** Streams a solution in. Keys come in any order, and unknown ones are left for later versions. */
public final class JsonSolutionReader {
  private final JsonCursor in;
  private final SolutionNames links;
  private final JsonDesignReader design;
  private final List<Routing> routings = new ArrayList<>();
  private final IntList depths = new IntArrayList();
  private final Map<String, Routing> byScenario = new LinkedHashMap<>();
  private final Map<List<String>, List<String>> sharedPaths = new HashMap<>();

  private JsonSolutionReader(JsonCursor in, Network network, List<PlanningPeriod> periods) {
    this.in = in;
    links = SolutionNames.ofLinks(network, ids -> TextInput::compose);
    design =
        new JsonDesignReader(
            in, network, links, periods.stream().map(PlanningPeriod::name).toList());
  }

  /** Reads a solution of a problem. */
  public static Solution read(Path file, Problem problem) {
    if (problem.routing() == RoutingKind.ECMP) {
      return new Solution(readDesign(file, problem.network(), problem.periods()), Map.of());
    }
    SolutionNames demands = SolutionNames.ofDemands(problem, ids -> TextInput::compose);
    Solution stored =
        JsonCursor.read(
            file,
            in ->
                new JsonSolutionReader(in, problem.network(), problem.periods()).solution(demands));
    Map<String, Routing> routings = new LinkedHashMap<>(stored.routings());
    ReleasedNames released = new ReleasedNames(problem.network());
    for (Scenario scenario : problem.scenarios()) {
      Routing underFormerName =
          routings.containsKey(scenario.name())
              ? null
              : routings.remove(released.scenario(scenario, problem));
      if (underFormerName != null) {
        routings.put(scenario.name(), underFormerName);
      }
    }
    return new Solution(stored.design(), routings);
  }

  /**
   * Reads what a solution buys and its metrics, whatever traffic it was made for.
   *
   * @param periods if there are any, those of the file must be among them
   */
  public static Design readDesign(Path file, Network network, List<PlanningPeriod> periods) {
    return JsonCursor.read(file, in -> new JsonSolutionReader(in, network, periods).solution(null))
        .design();
  }

  /** See {@link org.metricut.io.SolutionFiles#readEarlierDesign}. */
  public static Design readEarlierDesign(Path file, Problem problem) {
    return JsonCursor.read(
            file,
            in -> {
              JsonSolutionReader reader =
                  new JsonSolutionReader(in, problem.network(), problem.periods());
              reader.design.allowEarlier();
              return reader.solution(null);
            })
        .design();
  }

  /** Without demands, skips the routings. */
  private Solution solution(@Nullable SolutionNames demands) throws IOException {
    Token start = in.object("a solution");
    Token format = null;
    Token version = null;

    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      switch (key.text()) {
        case "format" -> format = requireFormat(in.string("the format"));
        case "formatVersion" -> version = requireVersion(in.number("the format's version"));

        case "routings" -> routings(demands);
        case "status" -> {
          if (format == null) {
            throw key.error(
                Message.format(
                    "this is a report made by %s; give a file made by %s",
                    Setting.JSON, Setting.SOLUTION));
          }
          in.skip();
        }
        default -> design.read(key);
      }
    }
    required(format, "format", start);
    int stated = required(version, "formatVersion", start).positiveWhole("the format's version");
    return new Solution(design.finish(start, stated), byScenario);
  }

  private static Token requireFormat(Token format) {
    if (!format.is(JsonSolutionWriter.FORMAT)) {
      throw format.error(
          Message.format(
              "the format is %s; give a file made by %s", format.quoted(), Setting.SOLUTION));
    }
    return format;
  }

  private static Token requireVersion(Token version) {
    if (version.positiveWhole("the format's version") > JsonSolutionWriter.LATEST_VERSION) {
      throw version.error(
          "the format's version is %s, but the latest known is %s; use a newer metricut"
              .formatted(version.text(), JsonSolutionWriter.LATEST_VERSION));
    }
    return version;
  }

  private void routings(@Nullable SolutionNames demands) throws IOException {
    in.array("\"routings\"");
    if (demands == null) {
      in.skip();
      return;
    }
    while (in.nextElement()) {
      routing(demands);
    }
  }

  private void routing(SolutionNames demands) throws IOException {
    Token start = in.object("a routing");
    List<Token> scenarios = null;
    Map<String, List<PathFlow>> entries = null;
    int base = -1;
    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      switch (key.text()) {
        case "scenarios" -> scenarios = strings("\"scenarios\"", "a scenario's name");
        case "base" -> base = base(in.number("a routing's base"));
        case "demands" -> entries = entries(demands);
        default -> in.skip();
      }
    }
    Routing.Builder builder = base < 0 ? Routing.builder() : Routing.basedOn(routings.get(base));
    required(entries, "demands", start).forEach(builder::route);
    Routing routing = builder.build();
    routings.add(routing);
    depths.add(base < 0 ? 0 : depths.getInt(base) + 1);
    for (Token scenario : required(scenarios, "scenarios", start)) {
      if (byScenario.put(scenario.text(), routing) != null) {
        throw scenario.error("scenario " + scenario.quoted() + " has two routings; keep one");
      }
    }
  }

  private int base(Token number) {
    double base = number.nonNegative("a routing's base");
    if (base >= routings.size() || base != Math.rint(base)) {
      throw number.error(
          "the base is " + number.quoted() + "; use the position of an earlier routing, from 0");
    }
    int depth = depths.getInt((int) base) + 1;
    if (depth > Limits.NESTING.most()) {
      throw number.error("in this chain of bases, " + Limits.NESTING.refusal(depth));
    }
    return (int) base;
  }

  private Map<String, List<PathFlow>> entries(SolutionNames demands) throws IOException {
    Map<String, List<PathFlow>> entries = new LinkedHashMap<>();
    in.object("\"demands\"");
    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      String demand = demands.find(key);
      List<PathFlow> paths = new ArrayList<>();
      in.array("a demand's paths");
      while (in.nextElement()) {
        paths.add(path());
      }
      if (entries.put(demand, paths) != null) {
        throw key.error("demand " + key.quoted() + " is routed twice; merge the two");
      }
    }
    return entries;
  }

  private PathFlow path() throws IOException {
    Token start = in.object("a path");
    Token flow = null;
    List<Token> words = null;
    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      switch (key.text()) {
        case "flow" -> flow = in.number("a path's flow");
        case "links" -> words = strings("a path's links", "a link's id");
        default -> in.skip();
      }
    }
    List<String> route = new ArrayList<>();
    for (Token word : required(words, "links", start)) {
      route.add(links.find(word));
    }
    return new PathFlow(
        required(flow, "flow", start).nonNegative("a path's flow"),
        sharedPaths.computeIfAbsent(List.copyOf(route), first -> first));
  }

  private List<Token> strings(String list, String element) throws IOException {
    List<Token> strings = new ArrayList<>();
    in.array(list);
    while (in.nextElement()) {
      strings.add(in.string(element));
    }
    return strings;
  }
}
