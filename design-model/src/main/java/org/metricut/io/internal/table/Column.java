package org.metricut.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.metricut.io.internal.unit.ForeignUnit;
import org.metricut.io.internal.unit.Heading;
import org.metricut.io.internal.unit.Measure;

/**
 * A column that a table may have. It is found by its name, else by a synonym, else by its wording
 * where the content fits, else by its content alone.
 *
 * @param repeatable whether a table may have several, whose values add to each other
 * @param synonyms other headers for it, each spelt as {@link Header#key} leaves it
 * @param fits whether a column that is worded like this one holds the right things
 * @param tells whether a column can be no other, whatever its header
 */
public record Column(
    String name,
    boolean required,
    boolean repeatable,
    Measure measure,
    List<String> synonyms,
    Wording wording,
    Predicate<Content> fits,
    Predicate<Content> tells) {
  /** An optional column of names or words. Synonyms are parted by spaces. */
  public static Column text(String name, String synonyms) {
    return of(name, Measure.TEXT, synonyms);
  }

  /** An optional column of numbers without a unit. */
  public static Column number(String name, String synonyms) {
    return of(name, Measure.COUNT, synonyms);
  }

  /** An optional column. */
  public static Column of(String name, Measure measure, String synonyms) {
    return new Column(
        name,
        false,
        false,
        measure,
        synonyms.isEmpty() ? List.of() : List.of(synonyms.split(" ", -1)),
        Wording.NONE,
        content -> measure == Measure.TEXT || content.mayHold(measure),
        content -> false);
  }

  /** This column, as one that a table may have several of. */
  public Column asRepeatable() {
    return new Column(name, required, true, measure, synonyms, wording, fits, tells);
  }

  /** This column, as one that the table must have. */
  public Column asRequired() {
    return new Column(name, true, repeatable, measure, synonyms, wording, fits, tells);
  }

  /** This column, also under any header that {@link Wording#of} these words matches. */
  public Column worded(String phrases, String qualifiers) {
    return new Column(
        name,
        required,
        repeatable,
        measure,
        synonyms,
        Wording.of(phrases, qualifiers),
        fits,
        tells);
  }

  /** This column with another test for {@link #fits}. */
  public Column fitting(Predicate<Content> test) {
    return new Column(name, required, repeatable, measure, synonyms, wording, test, tells);
  }

  /** This column with another test for {@link #tells}. */
  public Column toldBy(Predicate<Content> test) {
    return new Column(name, required, repeatable, measure, synonyms, wording, fits, test);
  }

  /**
   * Whether even its own name counts only where the content fits. Such a column has no synonyms.
   */
  boolean isInferredOnly() {
    return synonyms.isEmpty() && !wording.phrases().isEmpty();
  }

  /** What the unit in a header measures, if this column cannot hold that. */
  Optional<String> foreignUnit(Heading heading) {
    return ForeignUnit.in(heading, measure, wording::allows);
  }

  boolean isNumeric() {
    return measure != Measure.TEXT;
  }
}
