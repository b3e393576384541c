package org.metricut.io.internal.graph;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.table.AttributeSheet;
import org.metricut.io.internal.table.CellText;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;

/** A node, an edge or the graph itself, with its attributes. Their names match in any case. */
final class Element implements AttributeSheet.Item {
  /** The label that a drawing shows, which counts where there is no other. */
  static final String DRAWN_LABEL = "drawn label";

  private static final Map<String, String> SHORT_FORMS =
      Map.of("lon", "longitude", "lat", "latitude");

  /** Any other attribute that is repeated is a list, as GML writes one. */
  private static final Set<String> SINGLE =
      Set.of(
          "id",
          "label",
          "name",
          "longitude",
          "latitude",
          "source",
          "target",
          "linkspeedraw",
          "linkspeed",
          "linkspeedunits",
          "capacity");

  private final Path file;
  private final long line;
  private final Map<String, Value> values = new LinkedHashMap<>(8);

  /** For an attribute that holds a tuple, how release 0.2 spelt it. */
  private Map<String, String> released = Map.of();

  private record Value(String name, String text, long line) {}

  Element(Path file, long line) {
    this.file = file;
    this.line = line;
  }

  static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return SHORT_FORMS.getOrDefault(lower, lower);
  }

  /** Keeps an attribute, and refuses a second, different value where only one makes sense. */
  void set(String name, String text, long line) {
    String key = key(name);
    Value value = new Value(name, TextInput.compose(text.replace('\u00a0', ' ')).strip(), line);
    Value earlier = values.put(key, value);
    if (earlier != null && !earlier.text().equals(value.text())) {
      if (SINGLE.contains(key)) {
        throw error(name, "is a second value; keep one");
      }
      String list = earlier.text() + "; " + value.text();
      Limits.LINE_LENGTH.check(list.length(), file + ", line " + line);
      values.put(key, new Value(name, list, earlier.line()));
    }
    Limits.COLUMNS.check(values.size(), file.toString());
  }

  /** Keeps a tuple as Python prints it, and as it was once spelt. */
  void setTuple(String name, String text, String releasedText, long line) {
    set(name, text, line);
    released = new HashMap<>(released);
    released.put(key(name), TextInput.compose(releasedText).strip());
  }

  /** As {@link #text}, as release 0.2 read it. */
  String releasedText(String name) {
    return released.getOrDefault(key(name), text(name));
  }

  /** Gives an attribute another name. */
  void rename(String name, String other) {
    Value value = values.remove(key(name));
    if (value != null) {
      values.put(key(other), new Value(other, value.text(), value.line()));
    }
  }

  /** Gives an attribute another value. */
  void replace(String name, String text) {
    values.computeIfPresent(key(name), (key, old) -> new Value(old.name(), text, old.line()));
  }

  /** Sets an attribute that has no value yet. */
  void setDefault(String name, String text) {
    if (!values.containsKey(key(name))) {
      set(name, text, line);
    }
  }

  /** The names of the attributes that have a value, as the file spells them. */
  Stream<String> names() {
    return values.values().stream().filter(value -> !value.text().isEmpty()).map(Value::name);
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String text(String name) {
    Value value = values.get(key(name));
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
    Value value = values.get(key(key));
    return new InputException(
        "%s, line %s: %s %s %s"
            .formatted(
                file, value == null ? line : value.line(), key, CellText.quoted(text(key)), fault));
  }
}
