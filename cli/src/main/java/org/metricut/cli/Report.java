package org.metricut.cli;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.metricut.io.internal.AtomicFile;

/** Writes the report: one HTML file that holds its style, script and data, and can load nothing. */
final class Report {
  private static final List<String> SCRIPTS =
      List.of("common.js", "map.js", "tables.js", "plot.js", "page.js");

  private Report() {}

  static void write(Path file, JsonObject data) {
    StringWriter json = new StringWriter();
    data.printCompact(json);
    String script = SCRIPTS.stream().map(Report::part).collect(Collectors.joining("\n"));
    String scriptHash =
        Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Checksums.of(script)));
    // The data goes in last, so that no name in it is taken for a placeholder. Without a "<" it
    // cannot end its element, and the script only ever shows it as text.
    String page =
        part("page.html")
            .replace("{{style}}", part("style.css"))
            .replace("{{scriptHash}}", scriptHash)
            .replace("{{script}}", script)
            .replace("{{data}}", json.toString().replace("<", "\\u003c"));
    AtomicFile.write(file, out -> out.write(page));
  }

  /** A browser hashes the script with plain line feeds, whatever the checkout has. */
  private static String part(String name) {
    return Resources.text("report/" + name).replace("\r\n", "\n");
  }
}
