package org.metricut.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.metricut.io.internal.FileKind;
import org.metricut.model.InputException;

/** The forms in which a network can be written. */
public enum NetworkFormat {
  /** SNDlib's native text. */
  NATIVE,
  /** SNDlib's XML. */
  XML,
  /** A folder of CSV tables. */
  TABLES;

  /**
   * The format that a name asks for: XML for {@code .xml}, tables for a folder or a name without an
   * ending, else native. An ending of a format that we only read is an {@link InputException}.
   */
  public static NetworkFormat forName(Path target) {
    String ending = FileKind.ending(target);
    if (Files.isDirectory(target) || ending.isEmpty()) {
      return TABLES;
    }
    if (Set.of("csv", "tsv", "xlsx", "xls", "ods", "gml", "graphml", "json").contains(ending)) {
      throw new InputException(
          "%s: a network cannot be written as .%s; name a .txt or .xml file, or a folder for tables"
              .formatted(target, ending));
    }
    return ending.equals("xml") ? XML : NATIVE;
  }
}
