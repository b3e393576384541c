package org.metricut.report.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Builds a Jackson object from our values, and prints it. A value may be a string, path, enum,
 * boolean, number, duration (as seconds), map, iterable or another object. Null, an empty optional
 * and a number that is not finite all become null.
 *
 * <p>It uses no {@code ObjectMapper}, which is slow to start.
 */
public final class JsonObject {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final ObjectNode tree;

  public JsonObject() {
    this(NODES.objectNode());
  }

  /** Adds to an object that exists. */
  public JsonObject(ObjectNode tree) {
    this.tree = tree;
  }

  public JsonObject put(String key, @Nullable Object value) {
    tree.set(key, node(value));
    return this;
  }

  public ObjectNode tree() {
    return tree;
  }

  /** Writes it indented, with a line end, and leaves the writer open. */
  public void print(Writer out) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = generator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      write(json);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What {@link #print} writes. */
  public String text() {
    StringWriter text = new StringWriter();
    print(text);
    return text.toString();
  }

  /** Writes it without any spacing, and leaves the writer open. */
  public void printCompact(Writer out) {
    try (JsonGenerator json = generator(out)) {
      write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonGenerator generator(Writer out) throws IOException {
    return new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
  }

  private void write(JsonGenerator json) throws IOException {
    try (JsonParser tokens = tree.traverse()) {
      tokens.nextToken();
      json.copyCurrentStructure(tokens);
    }
  }

  private static JsonNode node(@Nullable Object value) {
    if (value == null) {
      return NODES.nullNode();
    } else if (value instanceof JsonObject object) {
      return object.tree;
    } else if (value instanceof Map<?, ?> map) {
      ObjectNode object = NODES.objectNode();
      map.forEach((key, item) -> object.set(String.valueOf(key), node(item)));
      return object;
    } else if (value instanceof String || value instanceof Path || value instanceof Enum<?>) {
      return NODES.textNode(value.toString());
    } else if (value instanceof Iterable<?> items) {
      ArrayNode array = NODES.arrayNode();
      items.forEach(item -> array.add(node(item)));
      return array;
    } else if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    }
    return value instanceof Number number ? number(number) : node(unwrap(value));
  }

  /** Whole numbers have no decimal point. */
  private static JsonNode number(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return NODES.nullNode();
    }
    boolean whole = number instanceof Long || (value == Math.rint(value) && Math.abs(value) < 1e15);
    return whole ? NODES.numberNode(number.longValue()) : NODES.numberNode(value);
  }

  private static @Nullable Object unwrap(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof Duration duration) {
      return (double) duration.getSeconds() + duration.getNano() / 1e9;
    }
    throw new IllegalArgumentException("no JSON form for " + value.getClass());
  }
}
