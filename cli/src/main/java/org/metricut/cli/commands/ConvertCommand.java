package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.ExitCode;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.io.NetworkFormat;
import org.metricut.io.ProblemData;
import org.metricut.report.internal.format.UnitLabels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metricut convert}. */
@Command(
    name = "convert",
    description =
        "Write a network as SNDlib native, SNDlib XML or a folder of tables, and say what is lost.")
public final class ConvertCommand extends Subcommand {
  @Mixin FileOptions files = new FileOptions();

  @Parameters(
      index = "1",
      paramLabel = "TARGET",
      description =
          "A .xml file for XML, a folder or a name with no ending for tables, else native.")
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  Path target;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "native, xml or tables, whatever the target's name.")
  @Nullable NetworkFormat format;

  @Option(names = "--json", description = "Print the outcome as one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    NetworkFormat chosen = format != null ? format : NetworkFormat.forName(target);
    ProblemData data = files.read(StandardError.notes());
    Warnings warnings = files.reading.warnings(data).enforce(json);
    List<String> losses = files.reading.withStatedLinks(data.write(target, chosen), data.network());
    losses.forEach(StandardError::warning);
    String name = chosen.name().toLowerCase(Locale.ROOT);
    if (json) {
      UnitLabels.of(data.network())
          .addTo(warnings.json("convert"))
          .put("target", target)
          .put("format", name)
          .put("losses", losses)
          .put("settings", files.reading.json())
          .print(out());
    } else {
      String outcome = losses.isEmpty() ? "with nothing lost" : "with the changes listed";
      out().println("Wrote " + target + " (" + name + "), " + outcome + ".");
      warnings.printUnread(out()).print(out());
    }
    return ExitCode.OK;
  }
}
