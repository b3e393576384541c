package org.metricut.io.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metricut.io.internal.unit.MoneyUnit;
import org.metricut.io.internal.unit.RateUnit;

/**
 * What a workbook's number format makes of the number that a cell stores.
 *
 * @param date whether it shows a date or a time
 * @param unit the unit that it shows beside the stored number; empty if it shows none
 * @param percent whether it shows a percent sign
 */
record CellFormat(boolean date, String unit, Percent percent) {
  /** What a percent sign in a format says of the stored number. */
  enum Percent {
    NONE,
    /** It shows 0.25 as 25%. */
    OF_FRACTION,
    /** The sign is mere text, and shows 25 as 25%. */
    AS_TEXT
  }

  static final CellFormat PLAIN = new CellFormat(false, "", Percent.NONE);

  private static final CellFormat DATE = new CellFormat(true, "", Percent.NONE);
  private static final CellFormat PERCENT = new CellFormat(false, "", Percent.OF_FRACTION);
  private static final int LONGEST_CODE = 255;
  private static final Set<String> LENGTHS = Set.of("km", "m", "mi");

  /** Those of all languages, then the East Asian ones, then the Thai ones. */
  private static final Pattern BUILT_IN_DATES =
      Pattern.compile("1[4-9]|2[0-2]|4[5-7]" + "|2[7-9]|3[0-6]|5[0-8]" + "|7[1-9]|8[01]");

  private static final Set<String> BUILT_IN_PERCENTS = Set.of("9", "10", "67", "68");

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern PIECE =
      Pattern.compile(
          "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<currency>[^\\]-]*)[^\\]]*]"
              + "|(?<condition>\\[[<>=])|\\[[^\\]]*]|[_*]."
              + "|(?<digits>(?i:general)|\\.?[0#?][0#?.,]*(?:[eE][+-]0+)?)|(?<bare>.)");

  /** The format that the standard gives a number to. */
  static CellFormat builtIn(String id) {
    return BUILT_IN_DATES.matcher(id).matches()
        ? DATE
        : BUILT_IN_PERCENTS.contains(id) ? PERCENT : PLAIN;
  }

  /** The format with a code such as {@code 0.0 "Gbps"}. */
  static CellFormat of(String code) {
    if (code.length() > LONGEST_CODE) {
      return PLAIN;
    } else if (showsDate(code)) {
      return DATE;
    } else if (code.contains("%")) {
      return LITERALS.matcher(code).replaceAll("").contains("%")
          ? PERCENT
          : code.replaceAll("[_*]%", "").contains("%")
              ? new CellFormat(false, "", Percent.AS_TEXT)
              : PLAIN;
    }
    String text = textBesideNumber(code).replaceAll("[\\s\\p{Z}]+", " ").strip();
    boolean isUnit =
        RateUnit.parseShort(text).isPresent()
            || MoneyUnit.parse(text).filter(money -> money.digits() > 0).isPresent()
            || LENGTHS.contains(text.toLowerCase(Locale.ROOT));
    return isUnit ? new CellFormat(false, text, Percent.NONE) : PLAIN;
  }

  /** A stored number as the sheet's author sees it, but not rounded. */
  String withUnit(String number) {
    return unit.isEmpty() ? number : number + " " + unit;
  }

  private static boolean showsDate(String format) {
    String code = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    return code.matches("[^#?]*[dmyhs][^#?]*")
        && !code.contains("general")
        && !code.startsWith("0");
  }

  /**
   * The text shown around a positive number. It is empty where it need not describe the stored
   * number: a comma after the digits scales that, and a condition picks the text.
   */
  private static String textBesideNumber(String code) {
    StringBuilder text = new StringBuilder();
    int numbers = 0;
    for (Matcher piece = PIECE.matcher(code); piece.find() && !piece.group().equals(";"); ) {
      String digits = piece.group("digits");
      if (piece.group("condition") != null
          || piece.group().equals(",")
          || (digits != null && (digits.endsWith(",") || digits.contains(",.")))) {
        return "";
      }
      numbers += digits == null ? 0 : 1;
      for (String kind : new String[] {"quoted", "escaped", "currency", "bare"}) {
        text.append(piece.group(kind) == null ? "" : piece.group(kind));
      }
    }
    // Some languages group thousands with a space, which cuts the digits into several runs.
    return numbers > 0 ? text.toString() : "";
  }
}
