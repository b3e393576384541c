package org.metricut.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Grammar;
import org.metricut.io.internal.Gzip;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.Token;
import org.metricut.model.internal.Limits;

/** Walks a JSON file value by value. Each method works on the value that the cursor is at. */
public final class JsonCursor {
  /** The parts of Jackson's messages about its own settings, which a user cannot change. */
  private static final Pattern JACKSON_TALK =
      Pattern.compile(
          "(?s) \\((start marker|for \\w+ starting|not recognized).*|: enable `.*|, from `[^`]*`");

  private final Path file;
  private final JsonParser json;

  private JsonCursor(Path file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  static <T> T read(Path file, Grammar<JsonCursor, T> grammar) {
    return read(
        file,
        () ->
            Gzip.holds(file) ? TextInput.open(file) : TextInput.open(file, new Reading(note -> {})),
        grammar);
  }

  /** Reads one of a problem's files. */
  public static <T> T read(Path file, Reading reading, Grammar<JsonCursor, T> grammar) {
    return read(file, () -> TextInput.open(file, reading), grammar);
  }

  private static <T> T read(Path file, Supplier<Reader> opener, Grammar<JsonCursor, T> grammar) {
    JsonFactory factory =
        JsonFactory.builder()
            // Python writes NaN for a missing number. Where a number is needed, it is still
            // refused.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Keys are demand ids, far too many and too varied for a table of symbols.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth((int) Limits.NESTING.most())
                    .maxStringLength((int) Limits.LINE_LENGTH.most())
                    .maxNameLength((int) Limits.LINE_LENGTH.most())
                    .build())
            .build();
    try (Reader reader = opener.get();
        JsonParser json = factory.createParser(reader)) {
      return new JsonCursor(file, json).parse(grammar);
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private <T> T parse(Grammar<JsonCursor, T> grammar) throws IOException {
    try {
      json.nextToken();
      T result = grammar.parse(this);
      if (json.nextToken() != null) {
        throw here().error("more follows the end of the JSON; remove it");
      }
      return result;
    } catch (JsonProcessingException e) {
      String cause = JACKSON_TALK.matcher(String.valueOf(e.getOriginalMessage())).replaceAll("");
      throw at(json.currentLocation(), "")
          .error("the JSON is malformed or cut short (" + cause + "); mend it or get a whole copy");
    }
  }

  /** Requires the start of an object, and returns its place. */
  public Token object(String what) throws IOException {
    return require(json.currentToken() == JsonToken.START_OBJECT, what, "an object in { }");
  }

  /** Moves to the value of the object's next key and returns the key, or null at its end. */
  public @Nullable Token nextKey() throws IOException {
    if (json.nextToken() == JsonToken.END_OBJECT) {
      return null;
    }
    Token key = here();
    json.nextToken();
    return key;
  }

  public void array(String what) throws IOException {
    require(json.currentToken() == JsonToken.START_ARRAY, what, "a list in [ ]");
  }

  /** Moves to the array's next element, if it has one. */
  public boolean nextElement() throws IOException {
    return json.nextToken() != JsonToken.END_ARRAY;
  }

  Token string(String what) throws IOException {
    return require(json.currentToken() == JsonToken.VALUE_STRING, what, "a string in quotes");
  }

  public Token number(String what) throws IOException {
    JsonToken token = json.currentToken();
    return require(token != null && token.isNumeric(), what, "a number");
  }

  /** Passes over a value of any kind. A string keeps its quotes, so that it is no number. */
  Token any() throws IOException {
    Token found = here();
    boolean string = json.currentToken() == JsonToken.VALUE_STRING;
    skip();
    return string ? found.with('"' + found.text() + '"') : found;
  }

  /** Requires true or false. */
  public boolean flag(String what) throws IOException {
    JsonToken token = json.currentToken();
    return require(token != null && token.isBoolean(), what, "true or false").is("true");
  }

  /** Whether the value is an object. */
  public boolean isObject() {
    return json.currentToken() == JsonToken.START_OBJECT;
  }

  /** Whether the value is a string. */
  public boolean isString() {
    return json.currentToken() == JsonToken.VALUE_STRING;
  }

  /** Whether the value is a list. */
  public boolean isArray() {
    return json.currentToken() == JsonToken.START_ARRAY;
  }

  /** The value as it is written, or its opening bracket; empty for null. */
  public String text() throws IOException {
    return json.currentToken() == JsonToken.VALUE_NULL ? "" : String.valueOf(json.getText());
  }

  /** Passes over the value. */
  public void skip() throws IOException {
    json.skipChildren();
  }

  public static <T> T required(@Nullable T value, String key, Token object) {
    if (value == null) {
      throw object.error("this object has no \"" + key + "\"; add it");
    }
    return value;
  }

  private Token require(boolean met, String what, String kind) throws IOException {
    Token found = here();
    if (!met) {
      throw found.error(what + " must be " + kind + ", but is " + found.quoted());
    }
    return found;
  }

  private Token here() throws IOException {
    return at(json.currentTokenLocation(), String.valueOf(json.getText()));
  }

  private Token at(JsonLocation place, String text) {
    return new Token(text, file, place.getLineNr(), place.getColumnNr());
  }
}
