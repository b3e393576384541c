package org.metricut.io.internal;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.metricut.model.InputException;
import org.metricut.model.internal.Message;

/** A name or number as a file spells it, with its place, so that any error can point at it. */
public record Token(String text, Path file, long line, long column) {
  /** No double needs more characters, even without an exponent. */
  private static final int LONGEST_NUMBER = 1100;

  private static final int LONGEST_QUOTED = 80;

  /** Whether this is a keyword, in any letter case. */
  public boolean is(String keyword) {
    return text.equalsIgnoreCase(keyword);
  }

  /** Other text at the same place. */
  public Token with(String other) {
    return new Token(other, file, line, column);
  }

  /** The text in quotes, cut short if it would swamp a message. */
  public String quoted() {
    String shown =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** An error at this place. */
  public InputException error(String message) {
    return new InputException(placed(message));
  }

  /** The same for a message that names a setting. */
  public InputException error(Message message) {
    return Message.concat(placed(""), message).refusal();
  }

  /** A message that starts with this place. */
  public String placed(String message) {
    return place(file.toString(), line, column) + message;
  }

  /** The value of a decimal, or NaN. */
  public double numberOrNaN() {
    return isDecimal() ? Double.parseDouble(text) : Double.NaN;
  }

  /** How a message starts that points into a file. */
  static String place(String file, long line, long column) {
    return file + ", line " + line + ", column " + column + ": ";
  }

  /** Builds part of the model, and gives this place to any refusal. */
  public <T> T locate(Supplier<T> part) {
    try {
      return part.get();
    } catch (InputException e) {
      throw error(Message.of(e));
    }
  }

  /** The value of a finite decimal, which may have an exponent. */
  public double number(String what) {
    if (!isDecimal()) {
      String remedy =
          text.indexOf(',') >= 0
              ? "use a decimal point and no thousands separator"
              : "write a number such as 12 or 0.5";
      throw error(what + " is " + quoted() + ", which is not a number; " + remedy);
    }
    double value = Double.parseDouble(text);
    if (!Double.isFinite(value) || (value == 0 && !spellsZero())) {
      throw error(what + " is " + quoted() + ", which is out of range; use another unit");
    }
    return value + 0.0;
  }

  /** The value of a number of 0 or more. */
  public double nonNegative(String what) {
    double value = number(what);
    if (value < 0) {
      throw error(what + " is " + quoted() + "; use a number of 0 or more");
    }
    return value;
  }

  /** The value of a number above 0. */
  public double positive(String what) {
    double value = number(what);
    if (value <= 0) {
      throw error(what + " is " + quoted() + "; use a number above 0");
    }
    return value;
  }

  /** The value of a whole number of 1 or more, which may be written as 2.0. */
  public int positiveWhole(String what) {
    double value = number(what);
    if (value < 1 || value > Integer.MAX_VALUE || value != Math.rint(value)) {
      throw error(what + " is " + quoted() + "; use a whole number from 1 to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Java's own parser would also take NaN, hexadecimal and suffixes such as 10d. */
  private boolean isDecimal() {
    int start = afterSign(0);
    int end = afterDigits(start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      start = end + 1;
      end = afterDigits(start);
      digits += end - start;
    }
    if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      start = afterSign(end + 1);
      end = afterDigits(start);
      digits = Math.min(digits, end - start);
    }
    return digits > 0 && end == text.length() && end <= LONGEST_NUMBER;
  }

  private boolean spellsZero() {
    return text.chars().takeWhile(c -> c != 'e' && c != 'E').noneMatch(c -> c >= '1' && c <= '9');
  }

  private int afterSign(int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private int afterDigits(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
