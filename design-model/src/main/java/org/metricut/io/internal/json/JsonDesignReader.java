package org.metricut.io.internal.json;

import static org.metricut.io.internal.json.JsonCursor.required;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.MetricValues;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.Token;
import org.metricut.io.internal.solution.ReleasedNames;
import org.metricut.io.internal.solution.SolutionNames;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.LinkMetric;
import org.metricut.model.Network;
import org.metricut.model.internal.Limits;

/** Reads the keys of a solution that hold its design, in any order. */
final class JsonDesignReader {
  private static final double ROUNDING = 1e-9;

  private final JsonCursor in;
  private final SolutionNames links;
  private final SolutionNames nodes;
  private final ReleasedNames released;
  private final List<String> knownPeriods;
  private final Design.Builder whole = Design.builder();
  private final Map<String, Order> periods = new LinkedHashMap<>();
  private boolean hasLinks;
  private boolean earlier;

  /** The refusal of the first thing that version 1 cannot hold, should the file be of that. */
  private @Nullable String tooEarly;

  private final Set<String> withMetric = new HashSet<>();

  private record Order(Token name, Design design) {}

  /**
   * Takes the names of the problem's periods. Without any, those of the file count as they come.
   */
  JsonDesignReader(JsonCursor in, Network network, SolutionNames links, List<String> knownPeriods) {
    this.in = in;
    this.links = links;
    this.knownPeriods = knownPeriods;
    nodes = SolutionNames.ofNodes(network, ids -> TextInput::compose);
    released = new ReleasedNames(network);
  }

  /** Allows links, nodes and periods that the problem no longer has. */
  void allowEarlier() {
    earlier = true;
    links.allowUnknown();
    nodes.allowUnknown();
  }

  /** Reads the value of one of the solution's keys, or passes over it. */
  void read(Token key) throws IOException {
    switch (key.text()) {
      case "links" -> {
        hasLinks = true;
        readLinks(whole);
      }
      case "cards" -> readCards(whole);
      case "periods" -> {
        in.array("\"periods\"");
        while (in.nextElement()) {
          readPeriod();
        }
      }
      default -> in.skip();
    }
  }

  /** The design, once all keys of the solution that starts at a token are read. */
  Design finish(Token start, int version) {
    if (version < JsonSolutionWriter.LATEST_VERSION && tooEarly != null) {
      throw new InputException(tooEarly);
    }
    Design stated = required(hasLinks ? whole : null, "links", start).build();
    if (periods.isEmpty()) {
      return stated;
    }
    Design.Builder all = Design.builder();
    Design.Builder builder = Design.builder();
    stated.metrics().forEach(builder::metric);
    boolean drops = earlier && periods.values().stream().anyMatch(this::isKnown);
    int position = -1;
    for (Order order : periods.values()) {
      add(order.design(), all);
      if (!drops || isKnown(order)) {
        position = position(order.name(), position);
        add(order.design(), builder.period(position));
      }
    }
    Design design = start.locate(builder::build);
    difference(stated, all.build())
        .ifPresent(
            what -> {
              throw start.error(
                  "the periods do not add up to the final network, for "
                      + what
                      + "; change both alike");
            });
    return design;
  }

  private boolean isKnown(Order order) {
    return knownPeriods.contains(TextInput.compose(order.name().text()));
  }

  private int position(Token name, int previous) {
    if (knownPeriods.isEmpty()) {
      return previous + 1;
    }
    int position = knownPeriods.indexOf(TextInput.compose(name.text()));
    if (position <= previous) {
      throw name.error(
          "the solution has the periods %s, but the problem has %s; give the periods that the solution is for, or rename them in it"
              .formatted(Reading.some(List.copyOf(periods.keySet())), Reading.some(knownPeriods)));
    }
    return position;
  }

  private static void add(Design order, Design.Builder design) {
    for (String link : order.links()) {
      order.modules(link).forEach((size, count) -> design.buy(link, size, count));
    }
    order
        .cards()
        .forEach((node, cards) -> cards.forEach((name, count) -> design.card(node, name, count)));
    order.retired().forEach(design::retire);
  }

  private static Optional<String> difference(Design one, Design other) {
    Stream<String> links =
        Stream.of(one.links(), other.links(), one.retired(), other.retired())
            .flatMap(Set::stream)
            .filter(link -> !agree(one, other, link))
            .map(link -> "link " + link);
    Stream<String> nodes =
        Stream.concat(one.cards().keySet().stream(), other.cards().keySet().stream())
            .filter(node -> !Objects.equals(one.cards().get(node), other.cards().get(node)))
            .map(node -> "the cards at " + node);
    return Stream.concat(links, nodes).findFirst();
  }

  private static boolean agree(Design one, Design other, String link) {
    return one.retired().contains(link) == other.retired().contains(link)
        && one.modules(link).keySet().equals(other.modules(link).keySet())
        && one.modules(link).keySet().stream()
            .allMatch(
                size -> Math.abs(one.count(link, size) / other.count(link, size) - 1) <= ROUNDING);
  }

  private void needsLatest(Token place, String what) {
    if (tooEarly == null) {
      tooEarly =
          place.placed(
              what + ", which version 1 cannot hold; set \"formatVersion\" to 2, or remove it");
    }
  }

  private void readPeriod() throws IOException {
    Token start = in.object("a period");
    needsLatest(start, "the solution has a period");
    Token name = null;
    Design.Builder order = Design.builder();
    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      switch (key.text()) {
        case "name" -> name = in.string("a period's name");
        case "links" -> readLinks(order);
        case "cards" -> readCards(order);
        default -> in.skip();
      }
    }
    Token named = required(name, "name", start);
    Design design = order.build();
    if (!design.metrics().isEmpty()) {
      throw start.error(
          "metrics are the same in all periods; move them to the solution's \"links\"");
    } else if (periods.put(named.text(), new Order(named, design)) != null) {
      throw named.error("period " + named.quoted() + " is listed twice; merge the two");
    } else if (periods.size() > Limits.PERIODS.most()) {
      throw start.error(Limits.PERIODS.refusal(periods.size()));
    }
  }

  private void readCards(Design.Builder design) throws IOException {
    Set<List<String>> seen = new HashSet<>();
    in.array("\"cards\"");
    while (in.nextElement()) {
      Token start = in.object("a card");
      needsLatest(start, "the solution has a card");
      Token node = null;
      Token name = null;
      Token count = null;
      for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
        switch (key.text()) {
          case "node" -> node = in.string("a card's node");
          case "name" -> name = in.string("a card's name");
          case "count" -> count = in.number("a card's count");
          default -> in.skip();
        }
      }
      String site = nodes.find(required(node, "node", start));
      String card = TextInput.compose(required(name, "name", start).text());
      Token bought = required(count, "count", start);
      if (!seen.add(List.of(site, card))) {
        throw start.error("node %s has two counts for card %s; add them up".formatted(site, card));
      }
      design.card(
          site, card, bought.numberOrNaN() == 0 ? 0 : bought.positiveWhole("a card's count"));
    }
  }

  private void readLinks(Design.Builder design) throws IOException {
    Set<String> seen = new HashSet<>();
    in.array("\"links\"");
    while (in.nextElement()) {
      Token start = in.object("a link");
      String link = readLink(start, design);
      if (!seen.add(link)) {
        throw start.error("link '" + link + "' is listed twice; merge the two");
      }
    }
  }

  /** Returns the link's id, or the member's where the entry is for a further member of a bundle. */
  private String readLink(Token start, Design.Builder design) throws IOException {
    Token id = null;
    Map<Double, Double> counts = null;
    Token metric = null;
    Token reverse = null;
    boolean retired = false;
    for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
      switch (key.text()) {
        case "id" -> id = in.string("a link's id");
        case "modules" -> counts = modules();
        case "metric" -> metric = in.any();
        case "reverseMetric" -> reverse = in.any();
        case "retired" -> retired = in.flag("\"retired\"");
        default -> in.skip();
      }
    }
    Token name = required(id, "id", start);
    String link = links.find(name);
    // A bundle gets what is bought for any member, and the metric of its first.
    boolean member = links.isMember(name);
    if (metric != null) {
      LinkMetric stated = metric(name, link, metric, reverse == null ? metric : reverse);
      if (withMetric.add(link) || !member) {
        design.metric(link, stated);
      }
    } else if (reverse != null) {
      throw reverse.error("link " + link + " has a \"reverseMetric\" but no \"metric\"; add it");
    }
    if (retired) {
      needsLatest(start, "link " + link + " has a retirement");
      design.retire(link);
    }
    if (counts != null || (metric == null && !retired)) {
      required(counts, "modules", start).forEach((size, count) -> design.buy(link, size, count));
    }
    return member ? name.text() : link;
  }

  private LinkMetric metric(Token name, String link, Token forward, Token reverse) {
    needsLatest(forward, "link " + link + " has a metric");
    int there = metric("metric", link, forward);
    int back = metric("reverse metric", link, reverse);
    // The second of two folded links still names the pair, but from its other end.
    String written = TextInput.compose(name.text());
    boolean turned = !written.equals(link) && released.isReversed(written, link);
    return turned ? new LinkMetric(back, there) : new LinkMetric(there, back);
  }

  private static int metric(String what, String link, Token value) {
    if (!MetricValues.isMetric(value.numberOrNaN())) {
      throw value.error(MetricValues.refusal(what, link, value.quoted()));
    }
    return (int) value.numberOrNaN();
  }

  private Map<Double, Double> modules() throws IOException {
    Map<Double, Double> counts = new HashMap<>();
    in.array("\"modules\"");
    while (in.nextElement()) {
      Token start = in.object("a module");
      Token capacity = null;
      Token count = null;
      for (Token key = in.nextKey(); key != null; key = in.nextKey()) {
        switch (key.text()) {
          case "capacity" -> capacity = in.number("a module's capacity");
          case "count" -> count = in.number("a module's count");
          default -> in.skip();
        }
      }
      Token size = required(capacity, "capacity", start);
      double bought = required(count, "count", start).nonNegative("a module's count");
      if (counts.put(size.positive("a module's capacity"), bought) != null) {
        throw size.error("the link has two counts for capacity " + size.text() + "; add them up");
      }
    }
    return counts;
  }
}
