package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.io.Scratch.assertRefused;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.InputException;
import org.metricut.model.Link;

class TableNumbersTest {
  @TempDir Path folder;

  private List<Double> read(String separator, String... cells) {
    StringBuilder text = new StringBuilder("source,target,capacity\n".replace(",", separator));
    for (String cell : cells) {
      text.append(String.join(separator, "A", "B", '"' + cell + "\"\n"));
    }
    return new Scratch(folder)
        .network("links.csv", text.toString()).links().stream()
            .map(Link::installedCapacity)
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1,5 | 1.5
          0,125 | 0.125
          1234,567 | 1234.567
          1,234,567 | 1234567
          1.234.567 | 1234567
          1.234,5 | 1234.5
          1,234.5 | 1234.5
          1 234,567 | 1234.567
          1'234.5 | 1234.5
          12,34,567 | 1234567
          1,234E+03 | 1234
          2e-3 | 0.002
          .5 | 0.5
          5. | 5
          +7 | 7
          -0 | 0
          1.200,50 € | 1200.5
          $1,200.50 | 1200.5
          - | 0
          """)
  void readsWhatHasOneMeaning(String cell, double value) {
    assertEquals(List.of(value), read(";", cell));
    assertEquals(List.of(value), read(",", cell));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN", "Infinity", "1e999", "1e-999", "0x10", "10f", "1d", "10Q", "50%", "1,2,3", "1.2.3",
        "1 2", "1e", "e5", ".", "1_000", "(5)", "1$2", "#N/A", "01.02.2024", "1,23,4", "1,234,56"
      })
  void refusesWhatIsNoNumber(String cell) {
    assertRefused(() -> read(";", cell), "line 2, column 3 (capacity): '" + cell + "' is not a");
  }

  @Test
  void everyDecimalGetsItsNearestDouble() {
    long seed = 1;
    Random random = new Random(seed);
    String[] cells =
        Stream.generate(
                () ->
                    BigDecimal.valueOf(
                        random.nextLong() >>> (1 + random.nextInt(60)), random.nextInt(16)))
            .map(BigDecimal::toPlainString)
            .limit(5000)
            .toArray(String[]::new);
    assertEquals(Stream.of(cells).map(Double::valueOf).toList(), read(",", cells), "seed " + seed);
  }

  @Test
  void refusesNegativeNumbers() {
    assertRefused(() -> read(",", "1", "-5"), "line 3, column 3 (capacity): '-5' is negative");
    assertRefused(() -> read(",", "−5"), "is negative; write 0 or more");
  }

  @Test
  void theRestOfTheTableSettlesAMark() {
    assertEquals(List.of(1.234, 2.5), read(";", "1,234", "2,5"));
    assertEquals(List.of(1234.0, 2.5), read(";", "1,234", "2.5"));
    assertEquals(List.of(2.5, 1234.0), read(",", "2,5", "1.234"));
    assertEquals(List.of(1234.0, 1e6), read("\t", "1,234", "1,000,000"));
    assertEquals(List.of(1.234, 0.125), read("\t", "1.234", "0.125"));
    assertEquals(List.of(1.234, 7.0), read(",", "1.234", "7"));
  }

  @Test
  void refusesAMarkThatNothingSettles() {
    assertRefused(
        () -> read(",", "7", "1,234"),
        "links.csv, line 3, column 3 (capacity): '1,234' could be 1234 or 1.234",
        "write 1234 or 1,2340");
    assertRefused(() -> read(";", "1,234", "5,678"), "line 2", "no other number");
    assertRefused(() -> read(";", "10.000"), "could be 10000 or 10");
    assertRefused(() -> read("\t", "10.000"), "could be 10000 or 10");
    assertRefused(() -> read(";", "1,234", "2.5", "3,5"), "line 2", "both '2.5' on line 3 and");
    assertRefused(() -> read(";", "$1", "2 €"), "one currency");
  }

  @Test
  void columnsThatAreNotReadSettleNothing() {
    Scratch scratch = new Scratch(folder);
    assertRefused(
        () -> scratch.network("l.csv", "from;to;capacity;release\nA;B;1,234;2.1\n"), "could be");
  }

  @Test
  @Tag("slow")
  void aNumberIsReadRightOrRefusedInEveryLocale() {
    List<String> locales = List.of("en-US", "de-DE", "fr-FR", "de-CH", "es-ES", "sv-SE");
    int refused = 0;
    for (long seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Locale locale = Locale.forLanguageTag(locales.get(random.nextInt(locales.size())));
      DecimalFormat format =
          new DecimalFormat(
              random.nextBoolean() ? "#,##0.####" : "0.####",
              DecimalFormatSymbols.getInstance(locale));
      List<BigDecimal> values =
          Stream.generate(() -> BigDecimal.valueOf(random.nextInt(999_999), random.nextInt(5)))
              .limit(1 + random.nextInt(3))
              .toList();
      try {
        assertEquals(
            values.stream().map(BigDecimal::doubleValue).toList(),
            read(";", values.stream().map(format::format).toArray(String[]::new)),
            "seed " + seed);
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("no other number"), "seed " + seed + ": " + e);
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 60, refused + " refused");
  }
}
