package org.metricut.io.internal.table;

import java.util.regex.Pattern;
import org.metricut.io.internal.TextInput;

/** The difference between the text in a cell and the value that its author sees. */
public final class CellText {
  private static final String FORMULA_SIGNS = "=+-@";
  private static final int LONGEST_SHOWN = 80;
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");

  private CellText() {}

  /** Trims, composes accents, drops what is invisible, and undoes {@link #guard}. */
  public static String clean(String cell) {
    String text = cell;
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= 0x80) {
        text = TextInput.compose(visible(cell));
        break;
      }
    }
    text = text.strip();
    if (text.startsWith("'") && looksLikeFormula(text)) {
      return text.substring(1);
    }
    // How exporters keep the leading zeros of a code.
    if (text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
      return text.substring(2, text.length() - 1).strip();
    }
    return text;
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  static String guard(String text) {
    return looksLikeFormula(text.strip()) ? "'" + text.strip() : text;
  }

  /** Whether a name that we write reads back as itself. */
  public static boolean survives(String name) {
    return clean(guard(name)).equals(name)
        && name.chars().noneMatch(Character::isISOControl)
        && !(name.startsWith("#") && (isRemark(name) || isFailedFormula(name)));
  }

  /** Whether a row that starts with this text is a remark. A name may start with a hash sign. */
  static boolean isRemark(String text) {
    return text.startsWith("# ");
  }

  /** Whether this is what a spreadsheet shows for a formula without a value, such as #N/A. */
  static boolean isFailedFormula(String text) {
    return text.startsWith("#") && text.matches("#(N/A|NV|[\\p{Lu}/0]+[!?]|#{3,})");
  }

  /** A value in quotes, short and on one line, for a message. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return "'" + onOneLine(shown) + "'";
  }

  static String onOneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** Whether a cell is empty or holds just a dash. */
  public static boolean isNothing(String text) {
    return text.isEmpty() || (text.length() == 1 && "-–—−".indexOf(text.charAt(0)) >= 0);
  }

  /** Apostrophes are passed over, so that a name which starts with one survives guarding. */
  private static boolean looksLikeFormula(String text) {
    int i = 0;
    while (i < text.length() && text.charAt(i) == '\'') {
      i++;
    }
    return i < text.length() && FORMULA_SIGNS.indexOf(text.charAt(i)) >= 0;
  }

  private static String visible(String text) {
    StringBuilder visible = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.getType(c) == Character.SPACE_SEPARATOR) {
        visible.append(' ');
      } else if (c != 0xFEFF && c != 0x200B && c != 0x200E && c != 0x200F && c != 0x2060) {
        visible.append(c);
      }
    }
    return visible.toString();
  }
}
