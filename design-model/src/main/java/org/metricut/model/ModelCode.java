package org.metricut.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The letters of an SNDlib problem code. */
final class ModelCode {
  private static final List<String> LETTERS =
      List.of("UD", "DBU", "LSME", "NY", "CISOE", "AE", "NY", "NPSU");
  private static final List<String> ATTRIBUTES =
      List.of(
          "demand",
          "link",
          "capacity",
          "fixed-charge",
          "routing",
          "admissible-path",
          "hop-limit",
          "survivability");

  private ModelCode() {}

  /** For each attribute, the position of the code's letter among those it allows. */
  static int[] parse(String code) {
    String[] parts = code.strip().toUpperCase(Locale.ROOT).split("-", -1);
    if (parts.length != LETTERS.size()) {
      throw new InputException(
          "'" + code + "' is not a problem code: it needs eight letters, as in U-U-M-N-C-A-N-N");
    }
    int[] choice = new int[parts.length];
    for (int i = 0; i < parts.length; i++) {
      choice[i] = parts[i].length() == 1 ? LETTERS.get(i).indexOf(parts[i]) : -1;
      if (choice[i] < 0) {
        throw new InputException(
            "problem code '%s' has '%s' for the %s model; use one of %s"
                .formatted(
                    code,
                    parts[i],
                    ATTRIBUTES.get(i),
                    String.join(", ", LETTERS.get(i).split("", 0))));
      }
    }
    return choice;
  }

  static String format(int... choice) {
    return IntStream.range(0, choice.length)
        .mapToObj(i -> String.valueOf(LETTERS.get(i).charAt(choice[i])))
        .collect(Collectors.joining("-"));
  }
}
