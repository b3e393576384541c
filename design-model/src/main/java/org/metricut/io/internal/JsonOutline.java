package org.metricut.io.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/** Tells a node-link graph from other JSON, by the keys at its top level. */
final class JsonOutline {
  private static final Set<String> LISTS = Set.of("nodes", "links", "edges");
  private static final Set<String> GEOJSON = Set.of("FeatureCollection", "Feature");

  private JsonOutline() {}

  /** Refuses JSON that is well formed and no graph. The graph's reader says where any is not. */
  static void requireNodeLink(Path file, Reader text) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth((int) Limits.NESTING.most())
                    .maxStringLength((int) Limits.LINE_LENGTH.most())
                    .build())
            .build();
    try (JsonParser json = factory.createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT || !listsNodesAndLinks(file, json)) {
        throw ForeignFormats.refusal(
            file, "JSON without a list of nodes and one of links or edges at its top level");
      }
    } catch (JacksonException malformed) {
      // Left to the reader, which has the file's true encoding.
    }
  }

  private static boolean listsNodesAndLinks(Path file, JsonParser json) throws IOException {
    Set<String> lists = new HashSet<>();
    boolean versioned = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_ARRAY && LISTS.contains(key)) {
        lists.add(key);
        if (lists.contains("nodes") && lists.size() > 1) {
          return true;
        }
      } else if (key.equals("format") && "metricut-solution".equals(json.getText())) {
        throw Message.format(
                "%s: this is a solution, not a network or traffic; name its network, and give it to %s or %s",
                file, Setting.DESIGN, Setting.START)
            .refusal();
      } else if (key.equals("command") && versioned) {
        throw new InputException(
            file
                + ": this is the result of a metricut command, not a network or traffic; name the files that it was run on");
      } else if (key.equals("type")
          && value == JsonToken.VALUE_STRING
          && GEOJSON.contains(json.getText())) {
        throw ForeignFormats.refusal(file, "GeoJSON");
      }
      versioned |= key.equals("formatVersion");
      json.skipChildren();
    }
    return false;
  }
}
