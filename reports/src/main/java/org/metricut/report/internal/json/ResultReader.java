package org.metricut.report.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.Token;
import org.metricut.io.internal.json.JsonCursor;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.result.StoredResult;
import org.metricut.report.internal.result.StoredResult.Bought;
import org.metricut.report.internal.result.StoredResult.Outcome;
import org.metricut.report.internal.result.StoredResult.StoredLink;
import org.metricut.report.internal.result.StoredResult.StoredPeriod;
import org.metricut.verify.Verifier;

/**
 * Reads back what {@link ResultJson} wrote for a solve or a check, in this release or an earlier.
 */
public final class ResultReader {
  private static final Set<String> COMMANDS = Set.of("solve", "check");
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private final Path file;
  private final Part root;

  /** A value, and the way to it for messages. */
  private final class Part {
    private final JsonNode node;
    private final String path;

    Part(JsonNode node, String path) {
      this.node = node;
      this.path = path;
    }

    Part get(String key) {
      return new Part(node.path(key), path.isEmpty() ? key : path + "." + key);
    }

    boolean isAbsent() {
      return node.isMissingNode() || node.isNull();
    }

    String text() {
      return require(node.isTextual(), "a string").asText();
    }

    String textOrEmpty() {
      return isAbsent() ? "" : text();
    }

    double amount() {
      return require(
              node.isNumber() && node.asDouble() >= 0 && Double.isFinite(node.asDouble()),
              "a number of 0 or more")
          .asDouble();
    }

    OptionalDouble optionalAmount() {
      return isAbsent() ? OptionalDouble.empty() : OptionalDouble.of(amount());
    }

    List<Part> items() {
      return IntStream.range(0, require(node.isArray(), "a list").size())
          .mapToObj(i -> new Part(node.get(i), path + "[" + i + "]"))
          .toList();
    }

    List<Part> itemsIfAny() {
      return isAbsent() ? List.of() : items();
    }

    JsonNode require(boolean met, String kind) {
      if (!met) {
        throw new InputException(
            "%s: %s must be %s; use the result as it was written".formatted(file, path, kind));
      }
      return node;
    }
  }

  private ResultReader(Path file, Reader text) throws IOException {
    this.file = file;
    try {
      root = new Part(MAPPER.readTree(text), "");
    } catch (JsonProcessingException e) {
      throw new InputException(
          "%s: this is not JSON as it was written: %s".formatted(file, e.getOriginalMessage()), e);
    }
    if (!root.get("command").node.isTextual() || root.get("formatVersion").isAbsent()) {
      throw Message.format("%s: this is no result; save one from %s", file, Setting.JSON).refusal();
    }
    if (root.get("formatVersion").amount() > ResultJson.FORMAT_VERSION) {
      throw new InputException(file + ": a later release wrote this; use that release");
    }
  }

  /** Whether a JSON file is such a result. */
  public static boolean isResult(Path file) {
    return isPlan(commandOf(file));
  }

  static boolean isPlan(String command) {
    return COMMANDS.contains(command);
  }

  /** The command that wrote a JSON file, or empty. A file may be huge, so it is only scanned. */
  static String commandOf(Path file) {
    return JsonCursor.read(file, new Reading(note -> {}), ResultReader::command);
  }

  /** Reads a result, or throws {@link InputException}. */
  public static StoredResult read(Path file) {
    if (!isResult(file)) {
      throw Message.format(
              "%s: this is no result of a solve or a check; save one from %s", file, Setting.JSON)
          .refusal();
    }
    ResultReader reader = open(file);
    return reader.result(reader.root);
  }

  /** Opens a result of any command, or throws {@link InputException}. */
  public static ResultReader open(Path file) {
    try (Reader text = TextInput.open(file, new Reading(note -> {}))) {
      return new ResultReader(file, text);
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  /** The same for a text, which messages call "the text". */
  public static ResultReader parse(String text) {
    try {
      return new ResultReader(Path.of("the text"), new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonNode tree() {
    return root.node;
  }

  public List<String> warnings() {
    return root.get("warnings").itemsIfAny().stream().map(Part::text).toList();
  }

  /** Empty unless it is of a solve, a check or a tuning. */
  public Optional<StoredResult> plan() {
    String command = root.get("command").text();
    return COMMANDS.contains(command) || command.equals("tune")
        ? Optional.of(result(root))
        : Optional.empty();
  }

  private static String command(JsonCursor json) throws IOException {
    String command = "";
    if (!json.isObject()) {
      json.skip();
      return command;
    }
    for (Token key = json.nextKey(); key != null; key = json.nextKey()) {
      command = key.text().equals("command") ? json.text() : command;
      json.skip();
    }
    return command;
  }

  private StoredResult result(Part json) {
    Outcome outcome = outcome(json);
    boolean designed =
        !Set.of(Outcome.INFEASIBLE, Outcome.UNKNOWN, Outcome.FAILED).contains(outcome);
    Map<String, StoredLink> links = designed ? links(json.get("links")) : Map.of();
    OptionalDouble spend = spend(json, links);
    return new StoredResult(
        file,
        outcome,
        new UnitLabels(json.get("unit").textOrEmpty(), json.get("currency").textOrEmpty()),
        json.get("cost").optionalAmount(),
        spend,
        // Beside a headroom, the gap is not that of the cost.
        outcome == Outcome.FITS || outcome == Outcome.DOES_NOT_FIT
            ? OptionalDouble.empty()
            : json.get("gap").optionalAmount(),
        json.get("settings").get("discount").optionalAmount().orElse(0),
        links,
        designed ? periods(json, spend, links.keySet()) : List.of(),
        warnings(),
        settings(json.get("settings").node));
  }

  private static Outcome outcome(Part json) {
    // A batch gives a status to any row that failed.
    if (!json.get("command").text().equals("solve") && json.get("status").isAbsent()) {
      Part routable = json.get("routable");
      if (routable.node.isNull()) {
        return Outcome.UNDECIDED;
      }
      return routable.require(routable.node.isBoolean(), "true, false or null").asBoolean()
          ? Outcome.FITS
          : Outcome.DOES_NOT_FIT;
    }
    Part status = json.get("status");
    status.require(
        status.text().matches("OPTIMAL|FEASIBLE|INFEASIBLE|UNKNOWN|FAILED"), "a known status");
    // The headroom at the top is only the first period's.
    OptionalDouble headroom =
        Stream.concat(Stream.of(json), json.get("periods").itemsIfAny().stream())
            .flatMapToDouble(part -> part.get("headroom").optionalAmount().stream())
            .min();
    if (headroom.isPresent() && !json.get("links").isAbsent()) {
      return headroom.getAsDouble() >= 1 - Verifier.DEFAULT_TOLERANCE
          ? Outcome.FITS
          : Outcome.DOES_NOT_FIT;
    }
    return Outcome.valueOf(status.text());
  }

  /** The first release gave only the cost, which is the spend unless links in service add to it. */
  private static OptionalDouble spend(Part json, Map<String, StoredLink> links) {
    if (!json.get("spend").isAbsent() || json.get("cost").isAbsent()) {
      return json.get("spend").optionalAmount();
    }
    Part costs = json.get("costs");
    boolean allSpent =
        costs.get("setup").amount() + costs.get("installed").amount() == 0
            || links.values().stream().allMatch(link -> link.installed() == 0);
    return allSpent ? json.get("cost").optionalAmount() : OptionalDouble.empty();
  }

  private static Map<String, StoredLink> links(Part list) {
    Map<String, StoredLink> links = new LinkedHashMap<>();
    for (Part link : list.items()) {
      Part id = link.get("id");
      id.require(!links.containsKey(id.text()), "unique");
      links.put(
          id.text(),
          new StoredLink(
              link.get("source").text(),
              link.get("target").text(),
              link.get("installedCapacity").amount()));
    }
    return links;
  }

  private static List<StoredPeriod> periods(Part json, OptionalDouble spend, Set<String> links) {
    List<StoredPeriod> periods = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Part period : json.get("periods").itemsIfAny()) {
      Part name = period.get("name");
      name.require(names.add(name.text()), "unique");
      periods.add(period(name.text(), period.get("spend").optionalAmount(), period, links));
    }
    return periods.isEmpty() ? List.of(period("", spend, json, links)) : periods;
  }

  private static StoredPeriod period(
      String name, OptionalDouble spend, Part json, Set<String> links) {
    List<Bought> modules = new ArrayList<>();
    for (Part link : json.get("links").items()) {
      Part id = link.get("id");
      id.require(links.contains(id.text()), "one of the links");
      for (Part module : link.get("modules").items()) {
        modules.add(
            new Bought(
                id.text(),
                module.get("capacity").amount(),
                module.get("name").textOrEmpty(),
                module.get("count").amount(),
                module.get("unitCost").amount()));
      }
    }
    double cards =
        json.get("cards").itemsIfAny().stream()
            .mapToDouble(card -> card.get("count").amount() * card.get("unitCost").amount())
            .sum();
    return new StoredPeriod(name, spend, modules, cards);
  }

  private static Map<String, String> settings(JsonNode json) {
    Map<String, String> settings = new LinkedHashMap<>();
    json.forEachEntry(
        (key, value) ->
            settings.put(
                key,
                (value.isArray() ? value.valueStream() : Stream.of(value))
                    .map(item -> item.asText(""))
                    .collect(Collectors.joining(", "))));
    return settings;
  }
}
