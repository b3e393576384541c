package org.metricut.io.internal.table;

/**
 * What a cell's text is worth under each of the two decimal marks; NaN where it is no number.
 *
 * <p>{@code 1,5} and {@code 1.234,5} read only with a decimal comma, {@code 1,234} reads both ways.
 */
record NumberText(double withPoint, double withComma) {
  /** Whole numbers and powers of ten with no more digits than this are exact as doubles. */
  private static final int EXACT_DIGITS = 15;

  static NumberText of(String cell) {
    String text = bare(cell);
    double withPoint = read(text, '.', ',');
    boolean marked = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    return new NumberText(withPoint, marked ? read(text, ',', '.') : withPoint);
  }

  boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** The decimal mark that this text proves its author to use, or 0. */
  char provenMark() {
    if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
      return 0;
    }
    return Double.isNaN(withComma) ? '.' : ',';
  }

  double with(char mark) {
    return mark == ',' ? withComma : withPoint;
  }

  /** The currency sign in a cell, or 0. */
  static char currency(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '$' || (c >= 0x80 && Character.getType(c) == Character.CURRENCY_SYMBOL)) {
        return c;
      }
    }
    return 0;
  }

  /** Leaves out a currency sign at either end, since a spreadsheet saves cells as shown. */
  private static String bare(String cell) {
    String text = cell.replace('−', '-');
    char sign = currency(text);
    if (sign == 0) {
      return text;
    }
    int at = text.indexOf(sign);
    boolean atAnEnd = at == 0 || at == text.length() - 1 || (at == 1 && text.startsWith("-"));
    String rest = (text.substring(0, at) + text.substring(at + 1)).strip();
    return !atAnEnd ? text : CellText.isNothing(rest) && !rest.isEmpty() ? "0" : rest;
  }

  private static double read(String text, char decimal, char grouping) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int i = digits(text, start);
    int whole = i - start;
    char separator = i < text.length() ? text.charAt(i) : 0;
    boolean grouped = separator == grouping || " '’".indexOf(separator) >= 0;
    if (grouped) {
      if (whole == 0 || whole > 3 || text.charAt(start) == '0') {
        return Double.NaN;
      }
      int group = 0;
      while (i < text.length() && text.charAt(i) == separator) {
        int end = digits(text, i + 1);
        group = end - i - 1;
        // Lakhs and crores come in twos: 12,34,567.
        if (group != 3 && !(group == 2 && separator == ',' && whole < 3)) {
          return Double.NaN;
        }
        i = end;
      }
      if (group != 3) {
        return Double.NaN;
      }
    }
    int fraction = 0;
    if (i < text.length() && text.charAt(i) == decimal) {
      fraction = digits(text, i + 1) - i - 1;
      i += fraction + 1;
    }
    int mantissaEnd = i;
    if (!grouped && i < text.length() && (text.charAt(i) == 'e' || text.charAt(i) == 'E')) {
      int from = i + (text.startsWith("-", i + 1) || text.startsWith("+", i + 1) ? 2 : 1);
      i = digits(text, from) > from ? digits(text, from) : i;
    }
    if (i < text.length() || whole + fraction == 0) {
      return Double.NaN;
    }
    if (i == mantissaEnd && i <= EXACT_DIGITS) {
      return exactly(text, fraction);
    }
    String plain = grouped ? text.replace(String.valueOf(separator), "") : text;
    double value = Double.parseDouble(plain.replace(decimal, '.'));
    boolean underflow =
        value == 0 && text.chars().limit(mantissaEnd).anyMatch(c -> c >= '1' && c <= '9');
    return underflow || Double.isInfinite(value) ? Double.NaN : value;
  }

  /** One division of two exact numbers rounds correctly, and is much faster than parsing. */
  private static double exactly(String text, int decimals) {
    long digits = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      digits = c >= '0' && c <= '9' ? 10 * digits + c - '0' : digits;
    }
    double scale = text.startsWith("-") ? -1 : 1;
    for (int i = 0; i < decimals; i++) {
      scale *= 10;
    }
    return digits / scale;
  }

  private static int digits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
