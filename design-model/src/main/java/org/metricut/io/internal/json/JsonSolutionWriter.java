package org.metricut.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.metricut.model.Demand;
import org.metricut.model.Design;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Routing;
import org.metricut.model.RoutingKind;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Numbers;

/** Streams a solution out. A routing that scenarios share or build on is written once. */
public final class JsonSolutionWriter {
  static final String FORMAT = "metricut-solution";
  static final int FIRST_VERSION = 1;

  /**
   * It adds IGP metrics, cards, retirements and periods, and is written only where the first cannot
   * hold a solution.
   */
  static final int LATEST_VERSION = 2;

  private final JsonGenerator out;
  private final Set<String> demands;
  private final IdentityHashMap<Routing, Listed> listed = new IdentityHashMap<>();
  private final List<Listed> inOrder = new ArrayList<>();

  /** A routing's place in the file, its base's (or -1), and the number of bases below it. */
  private record Listed(Routing routing, int index, int base, int depth, List<String> scenarios) {}

  private JsonSolutionWriter(JsonGenerator out, Problem problem) {
    this.out = out;
    demands =
        AllTraffic.demands(problem)
            .map(Demand::id)
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Writes a solution that routes every scenario of its problem, or none. */
  public static void write(Problem problem, Solution solution, Writer writer) throws IOException {
    try (JsonGenerator out = new JsonFactory().createGenerator(writer)) {
      out.setPrettyPrinter(new LinePrinter());
      new JsonSolutionWriter(out, problem).write(problem, solution);
      out.writeRaw('\n');
    }
  }

  private void write(Problem problem, Solution solution) throws IOException {
    Design design = solution.design();
    boolean routed = problem.routing() != RoutingKind.ECMP;
    out.writeStartObject();
    out.writeStringField("format", FORMAT);
    out.writeNumberField(
        "formatVersion",
        routed && JsonDesignWriter.isPlain(design) ? FIRST_VERSION : LATEST_VERSION);
    new JsonDesignWriter(out, problem).write(design);
    if (routed && !solution.routings().isEmpty()) {
      writeRoutings(problem, solution);
    }
    out.writeEndObject();
  }

  private void writeRoutings(Problem problem, Solution solution) throws IOException {
    for (Scenario scenario : problem.scenarios()) {
      Routing routing = Objects.requireNonNull(solution.routings().get(scenario.name()));
      list(routing).scenarios().add(scenario.name());
    }
    out.writeArrayFieldStart("routings");
    for (Listed routing : inOrder) {
      write(routing);
    }
    out.writeEndArray();
  }

  /** Lists a routing after its bases. Past the reader's limit, a chain of bases starts afresh. */
  private Listed list(Routing routing) {
    Deque<Routing> unlisted = new ArrayDeque<>();
    Optional<Routing> next = Optional.of(routing);
    for (; next.isPresent() && !listed.containsKey(next.get()); next = next.get().base()) {
      unlisted.push(next.get());
    }
    for (Routing added : unlisted) {
      Optional<Listed> base =
          added.base().map(listed::get).filter(below -> below.depth() < Limits.NESTING.most());
      Listed entry =
          new Listed(
              added,
              inOrder.size(),
              base.map(Listed::index).orElse(-1),
              base.map(below -> below.depth() + 1).orElse(0),
              new ArrayList<>());
      listed.put(added, entry);
      inOrder.add(entry);
    }
    return Objects.requireNonNull(listed.get(routing));
  }

  private void write(Listed routing) throws IOException {
    out.writeStartObject();
    out.writeArrayFieldStart("scenarios");
    for (String scenario : routing.scenarios()) {
      out.writeString(scenario);
    }
    out.writeEndArray();
    Map<String, List<PathFlow>> entries = new LinkedHashMap<>(routing.routing().entries());
    if (routing.base() >= 0) {
      out.writeNumberField("base", routing.base());
    } else {
      Optional<Routing> base = routing.routing().base();
      for (; base.isPresent(); base = base.get().base()) {
        base.get().entries().forEach(entries::putIfAbsent);
      }
    }
    out.writeObjectFieldStart("demands");
    for (Map.Entry<String, List<PathFlow>> entry : entries.entrySet()) {
      if (demands.contains(entry.getKey())) {
        out.writeArrayFieldStart(entry.getKey());
        for (PathFlow path : entry.getValue()) {
          write(path);
        }
        out.writeEndArray();
      }
    }
    out.writeEndObject();
    out.writeEndObject();
  }

  private void write(PathFlow path) throws IOException {
    out.writeStartObject();
    number(out, "flow", path.flow());
    out.writeArrayFieldStart("links");
    for (String link : path.links()) {
      out.writeString(link);
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  static void number(JsonGenerator out, String key, double value) throws IOException {
    out.writeFieldName(key);
    out.writeNumber(value == Math.rint(value) ? Numbers.plain(value) : Double.toString(value));
  }

  /**
   * One line for each link, card, routing and demand, so that files can be searched and compared.
   */
  private static final class LinePrinter extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final int TOP = 1;
    private static final int LIST = 2;
    private static final int INNER = 4;

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
      breakLine(out);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      breakLine(out);
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
      breakLine(out);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      breakLine(out);
    }

    private static boolean isInPeriods(JsonGenerator out) {
      return "periods"
          .equals(out.getOutputContext().getParent().getParent().getParent().getCurrentName());
    }

    private static void breakLine(JsonGenerator out) throws IOException {
      int depth = out.getOutputContext().getNestingDepth();
      if (depth == TOP) {
        out.writeRaw("\n ");
      } else if (depth == LIST) {
        out.writeRaw("\n  ");
      } else if (depth == INNER && (out.getOutputContext().inObject() || isInPeriods(out))) {
        out.writeRaw("\n   ");
      }
    }
  }
}
