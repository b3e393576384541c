package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A folder of tables written in one line each: "~" ends a row, and "@name:" starts another table.
 */
final class Tables {
  final Scratch scratch;
  private final Path folder;

  /** The text before the first "@" is the links. */
  Tables(Path parent, String text) {
    scratch = new Scratch(parent);
    folder = scratch.path("plan");
    for (String table : ("links:" + text).split(" *@", -1)) {
      int colon = table.indexOf(':');
      scratch.file(
          "plan/" + table.substring(0, colon) + ".csv",
          table.substring(colon + 1).replace('~', '\n') + "\n");
    }
  }

  ProblemFiles files() {
    return scratch.files(folder).warnings(warning -> {});
  }

  ProblemData read() {
    return files().read();
  }

  /** Reads them, and requires that nothing is in doubt. */
  ProblemData clean() {
    ProblemData data = read();
    assertEquals(List.of(), data.warnings());
    return data;
  }

  /** Adds each option of a message that gives a column or sheet one of these meanings. */
  static ProblemFiles follow(ProblemFiles files, String message, String meanings) {
    ProblemFiles advised = files;
    Matcher option =
        Pattern.compile("(column|sheet)\\(\"([^\"]+)\", \"(" + meanings + ")\"\\)")
            .matcher(message);
    while (option.find()) {
      advised =
          option.group(1).equals("column")
              ? advised.column(option.group(2), option.group(3))
              : advised.sheet(option.group(2), option.group(3));
    }
    return advised;
  }

  static String warnings(ProblemData data) {
    return String.join("\n", data.warnings());
  }
}
