package org.metricut.io.internal.graph;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.table.CellText;
import org.metricut.model.InputException;

/** A node or an edge of a graph file, with those of its attributes that we use. */
final class Element {
  private static final Map<String, String> USED =
      Map.ofEntries(
          Map.entry("id", "id"),
          Map.entry("label", "label"),
          Map.entry("name", "name"),
          Map.entry("longitude", "longitude"),
          Map.entry("lon", "longitude"),
          Map.entry("latitude", "latitude"),
          Map.entry("lat", "latitude"),
          Map.entry("source", "source"),
          Map.entry("target", "target"),
          Map.entry("linkspeedraw", "LinkSpeedRaw"),
          Map.entry("linkspeed", "LinkSpeed"),
          Map.entry("linkspeedunits", "LinkSpeedUnits"),
          Map.entry("capacity", "capacity"));

  private final Path file;
  private final long line;
  private final Map<String, Value> values = new HashMap<>(8);

  private record Value(String text, long line) {}

  Element(Path file, long line) {
    this.file = file;
    this.line = line;
  }

  /** Keeps an attribute if it is one we use, and refuses a second, different value for it. */
  void set(String key, String text, long line) {
    String used = USED.get(key.toLowerCase(Locale.ROOT));
    if (used == null) {
      return;
    }
    Value value = new Value(TextInput.compose(text.replace('\u00a0', ' ')).strip(), line);
    Value earlier = values.put(used, value);
    if (earlier != null && !earlier.text().equals(value.text())) {
      throw error(used, "is a second value; keep one");
    }
  }

  static boolean isUsed(String key) {
    return USED.containsKey(key.toLowerCase(Locale.ROOT));
  }

  /** Sets an attribute that has no value yet. */
  void setDefault(String key, String text) {
    if (!values.containsKey(USED.getOrDefault(key.toLowerCase(Locale.ROOT), key))) {
      set(key, text, line);
    }
  }

  /** An attribute's text; empty if there is none. */
  String text(String key) {
    Value value = values.get(key);
    return value == null ? "" : value.text();
  }

  String required(String kind, String key) {
    if (text(key).isEmpty()) {
      throw new InputException(
          file + ", line " + line + ": this " + kind + " has no " + key + "; add one");
    }
    return text(key);
  }

  boolean isNumber(String key) {
    return text(key).matches("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?")
        && Double.isFinite(Double.parseDouble(text(key)));
  }

  double number(String key) {
    if (!isNumber(key)) {
      throw error(key, "is not a finite number; write one such as 2.5, or leave it out");
    }
    return Double.parseDouble(text(key));
  }

  double amount(String key) {
    if (number(key) < 0) {
      throw error(key, "is negative; write 0 or more");
    }
    return number(key);
  }

  InputException error(String key, String fault) {
    Value value = values.get(key);
    return new InputException(
        "%s, line %s: %s %s %s"
            .formatted(
                file, value == null ? line : value.line(), key, CellText.quoted(text(key)), fault));
  }
}
