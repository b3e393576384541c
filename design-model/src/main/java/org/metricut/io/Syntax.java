package org.metricut.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import org.metricut.io.internal.TextInput;

/** The three ways in which models and solutions are spelt. */
enum Syntax {
  NATIVE,
  XML,
  JSON;

  /** What a file to be written is named for, whether or not {@code .gz} follows. */
  static Syntax ofName(Path file) {
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (name.endsWith(".json")) {
      return JSON;
    }
    return name.endsWith(".xml") ? XML : NATIVE;
  }

  /** What an existing file holds, whatever its name. */
  static Syntax ofContent(Path file) {
    try (Reader in = TextInput.open(file)) {
      int first = in.read();
      while (Character.isWhitespace(first) || first == 0xFEFF) {
        first = in.read();
      }
      return switch (first) {
        case '<' -> XML;
        // JSON has no comments, but its reader is the one to say so.
        case '{', '[', '/' -> JSON;
        default -> NATIVE;
      };
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }
}
