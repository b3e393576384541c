package org.metricut.cli.pipe;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.ResultJson;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Describes the commands that a request can run, so that a program can check its arguments. */
final class CommandList {
  private static final Set<Class<?>> NUMBERS =
      Set.of(double.class, Double.class, int.class, Integer.class, long.class, Long.class);

  private CommandList() {}

  static JsonObject of(CommandLine parser) {
    return ResultJson.versions()
        .put("commands", runnable(parser.getCommandSpec()).map(CommandList::command).toList());
  }

  private static Stream<CommandSpec> runnable(CommandSpec command) {
    return command.findOption("--json") != null
        ? Stream.of(command)
        : command.subcommands().values().stream().flatMap(sub -> runnable(sub.getCommandSpec()));
  }

  private static JsonObject command(CommandSpec command) {
    return new JsonObject()
        .put("name", command.qualifiedName().substring(command.root().name().length() + 1))
        .put("help", String.join(" ", command.usageMessage().description()))
        .put(
            "parameters",
            command.positionalParameters().stream()
                .map(parameter -> argument(parameter.paramLabel(), parameter))
                .toList())
        .put(
            "options",
            command.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .map(option -> argument(option.longestName(), option))
                .toList());
  }

  private static JsonObject argument(String name, ArgSpec argument) {
    Class<?> type = argument.auxiliaryTypes()[0];
    return new JsonObject()
        .put("name", name)
        .put("flag", argument.arity().max() == 0)
        .put("path", type == Path.class)
        .put("number", NUMBERS.contains(type))
        .put("repeatable", argument.isMultiValue())
        .put("required", argument.required())
        .put("help", String.join(" ", argument.description()));
  }
}
