package org.metricut.cli.pipe;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Names;

/** Reads one line as a request. It uses no {@code ObjectMapper}, which is slow to start. */
final class RequestLine {
  /** More than systems allow for a command line, and little enough for a small heap. */
  private static final int MOST_BYTES = 4 << 20;

  private static final List<String> KEYS = List.of("id", "args", "cwd", "describe", "cancel");

  private final Set<String> keys = new HashSet<>();
  private final List<String> args = new ArrayList<>();
  private String id = "null";
  private String cancel = "null";
  private String folder = "";
  private @Nullable String fault;

  private RequestLine() {}

  /** The next request, or none at the end of the input. Blank lines are passed over. */
  static Optional<Request> next(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next == '\n' && line.size() > 0) {
        break;
      }
      boolean indent = line.size() == 0 && " \t\r\n".indexOf(next) >= 0;
      if (!indent && line.size() <= MOST_BYTES) {
        line.write(next);
      }
    }
    return line.size() == 0
        ? Optional.empty()
        : Optional.of(new RequestLine().parse(line.toByteArray()));
  }

  /** It reads on after a fault, since a caller may be waiting for an answer with its id. */
  private Request parse(byte[] line) {
    try {
      require(line.length <= MOST_BYTES, "the line is longer than " + (MOST_BYTES >> 20) + " MB");
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(line));
    } catch (CharacterCodingException e) {
      refuse("the line is not UTF-8");
    }
    String text = new String(line, StandardCharsets.UTF_8);
    try (JsonParser json = Answer.JSON.createParser(text.replaceFirst("^\uFEFF", ""))) {
      readObject(json);
    } catch (JsonProcessingException e) {
      refuse("the line is not JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Request request = request();
    return fault == null ? request : new Request.Malformed(id, fault);
  }

  private void readObject(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      refuse("a request is one JSON object on one line");
      return;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      require(keys.add(key), "the request has '" + key + "' twice");
      JsonToken value = json.nextToken();
      switch (key) {
        case "id" -> id = Answer.compact(json);
        case "cancel" -> cancel = Answer.compact(json);
        case "args" -> readArgs(json);
        case "describe" -> require(value == JsonToken.VALUE_TRUE, "describe must be true");
        case "cwd" -> {
          require(value == JsonToken.VALUE_STRING, "cwd must be a string");
          folder = json.getText();
        }
        default -> refuse("a request cannot have " + Names.unknown("key", key, KEYS));
      }
      json.skipChildren();
    }
    require(json.nextToken() == null, "a line holds one request only");
  }

  private void readArgs(JsonParser json) throws IOException {
    String rule = "args must be a list of strings";
    if (!json.isExpectedStartArrayToken()) {
      refuse(rule);
      return;
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(json.hasToken(JsonToken.VALUE_STRING), rule);
      args.add(json.getText());
      json.skipChildren();
    }
  }

  private Request request() {
    if (keys.contains("cancel")) {
      require(keys.size() == 1, "cancel takes the id of the request to stop, and no other key");
      return new Request.Cancel(cancel);
    }
    require(
        keys.contains("args") != keys.contains("describe"),
        "a request needs one of args, describe and cancel");
    try {
      return keys.contains("describe")
          ? new Request.Describe(id)
          : new Request.Run(id, List.copyOf(args), Path.of(folder));
    } catch (InvalidPathException e) {
      return new Request.Malformed(id, "cwd is no path: " + e.getReason());
    }
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      refuse(otherwise);
    }
  }

  private void refuse(String reason) {
    if (fault == null) {
      fault = reason;
    }
  }
}
