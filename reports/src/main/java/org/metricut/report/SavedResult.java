package org.metricut.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.metricut.model.InputException;
import org.metricut.report.Comparison.OrderLine;
import org.metricut.report.internal.json.ResultReader;
import org.metricut.report.internal.result.StoredResult;

/**
 * The JSON of a result, read back. It may be of any kind, and of this release or an earlier one.
 * What its kind or its release did not write is empty. Immutable.
 *
 * <pre>{@code
 * SavedResult plan = SavedResult.read(Path.of("plan.json"));
 * plan.orders().forEach((line, count) -> order(line.link(), line.module(), count));
 * OptionalDouble bound = plan.number("/lowerBound");
 * }</pre>
 *
 * <p>It holds no routings. For a design to go on with, use {@link org.metricut.io.SolutionFiles}.
 */
public final class SavedResult {
  private final JsonNode json;
  private final List<String> warnings;
  private final Optional<StoredResult> plan;

  private SavedResult(ResultReader reader) {
    json = reader.tree();
    warnings = reader.warnings();
    plan = reader.plan();
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read, is no result, or has a later release's format
   */
  public static SavedResult read(Path file) {
    return new SavedResult(ResultReader.open(file));
  }

  /** The same for a text. */
  public static SavedResult parse(String json) {
    return new SavedResult(ResultReader.parse(json));
  }

  /** What was run, such as {@code solve} or {@code risk}. */
  public String command() {
    return json.path("command").asText();
  }

  /** The doubts that stood beside the result. */
  public List<String> warnings() {
    return warnings;
  }

  /** Whether it is a solve, a check or a tuning with a design. That need not carry the traffic. */
  public boolean hasDesign() {
    return plan.filter(StoredResult::hasDesign).isPresent();
  }

  /** The design's discounted cost. */
  public OptionalDouble cost() {
    return number("/cost");
  }

  /** What the design spends in each period, as in {@link Comparison.Plan#spend}. */
  public Map<String, Double> spend() {
    Map<String, Double> spend = new LinkedHashMap<>();
    periods()
        .forEach(period -> period.spend().ifPresent(amount -> spend.put(period.name(), amount)));
    return Collections.unmodifiableMap(spend);
  }

  /** The number of modules on each of the design's order lines. */
  public Map<OrderLine, Double> orders() {
    Map<OrderLine, Double> orders = new LinkedHashMap<>();
    for (StoredResult.StoredPeriod period : periods()) {
      for (StoredResult.Bought bought : period.modules()) {
        OrderLine line = new Comparison.Line(bought.link(), period.name(), bought.capacity());
        orders.merge(line, bought.count(), Double::sum);
      }
    }
    return Collections.unmodifiableMap(orders);
  }

  /**
   * The number at a JSON pointer, such as {@code /gap} or {@code /periods/0/spend}. Empty if the
   * value is missing or null.
   *
   * @throws InputException if it is of another type
   */
  public OptionalDouble number(String pointer) {
    return at(pointer, JsonNode::isNumber, "a number").stream()
        .mapToDouble(JsonNode::asDouble)
        .findAny();
  }

  /** The same for a string, such as {@code /status}. */
  public Optional<String> text(String pointer) {
    return at(pointer, JsonNode::isTextual, "a string").map(JsonNode::asText);
  }

  /** The same for true or false, such as {@code /routable}. */
  public Optional<Boolean> truth(String pointer) {
    return at(pointer, JsonNode::isBoolean, "true or false").map(JsonNode::asBoolean);
  }

  private Optional<JsonNode> at(String pointer, Predicate<JsonNode> fits, String type) {
    if (!pointer.startsWith("/")) {
      throw new InputException("a JSON pointer starts with a slash; write /" + pointer);
    }
    Optional<JsonNode> value =
        Optional.of(json.at(pointer)).filter(node -> !node.isMissingNode() && !node.isNull());
    if (value.filter(fits.negate()).isPresent()) {
      throw new InputException("the value at " + pointer + " is not " + type);
    }
    return value;
  }

  private List<StoredResult.StoredPeriod> periods() {
    return plan.map(StoredResult::periods).orElse(List.of());
  }
}
