package org.metricut.cli.pipe;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;

/**
 * A line of the output.
 *
 * @param id as JSON text
 * @param result as JSON text, in any layout
 */
record Answer(
    String id, int exitCode, Optional<String> result, Optional<String> error, List<String> notes) {
  /** Answers are ASCII, so that no reader takes a character in a name for the end of a line. */
  static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  static Answer failed(String id, int exitCode, String error) {
    return new Answer(id, exitCode, Optional.empty(), Optional.of(error), List.of());
  }

  /** The line, with its end. */
  byte[] line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      json.writeStartObject();
      json.writeFieldName("id");
      json.writeRawValue(id);
      json.writeNumberField("exitCode", exitCode);
      if (result.isPresent()) {
        json.writeFieldName("result");
        try (JsonParser printed = JSON.createParser(result.get())) {
          printed.nextToken();
          copy(printed, json);
        }
      }
      if (error.isPresent()) {
        json.writeStringField("error", error.get());
      }
      json.writeFieldName("notes");
      json.writeArray(notes.toArray(String[]::new), 0, notes.size());
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return line.toByteArray();
  }

  /** The value at which the parser stands, without spacing. */
  static String compact(JsonParser value) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      copy(value, json);
    }
    return text.toString();
  }

  /** Numbers keep their digits, which Jackson's own copy would round. */
  private static void copy(JsonParser from, JsonGenerator to) throws IOException {
    int depth = 0;
    do {
      JsonToken token = from.currentToken();
      if (token.isNumeric()) {
        to.writeNumber(from.getText());
      } else {
        to.copyCurrentEvent(from);
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    } while (depth > 0 && from.nextToken() != null);
  }
}
