package org.metricut.io.internal.problem;

import java.util.Locale;
import java.util.Set;

/** The ways to tick a box. */
final class YesNo {
  private static final Set<String> YES =
      Set.of("yes", "y", "true", "t", "1", "x", "ja", "wahr", "oui", "vrai", "sí", "✓");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "f", "0", "nein", "falsch", "non", "faux");

  private YesNo() {}

  static boolean isYes(String text) {
    return YES.contains(text.toLowerCase(Locale.ROOT));
  }

  static boolean isNo(String text) {
    return NO.contains(text.toLowerCase(Locale.ROOT));
  }

  static boolean isEither(String text) {
    return isYes(text) || isNo(text);
  }
}
