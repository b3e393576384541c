package org.metricut.io.internal.table;

import java.util.List;

/**
 * A column that a table may have.
 *
 * @param synonyms other headers for it, each spelt as {@link Header#key} leaves it
 */
public record Column(String name, boolean required, boolean numeric, List<String> synonyms) {
  /** An optional column of names or words. Synonyms are parted by spaces. */
  public static Column text(String name, String synonyms) {
    return new Column(name, false, false, split(synonyms));
  }

  /** An optional column of numbers. Synonyms are parted by spaces. */
  public static Column number(String name, String synonyms) {
    return new Column(name, false, true, split(synonyms));
  }

  /** This column, as one that the table must have. */
  public Column asRequired() {
    return new Column(name, true, numeric, synonyms);
  }

  private static List<String> split(String words) {
    return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
  }
}
