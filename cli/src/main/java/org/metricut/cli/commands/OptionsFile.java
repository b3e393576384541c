package org.metricut.cli.commands;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metricut.cli.terminal.Flags;
import org.metricut.io.internal.Assignments.Assignment;
import org.metricut.io.internal.TextInput;
import org.metricut.model.InputException;
import org.metricut.model.internal.Names;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Parses a command line together with the file that its {@code --options} names.
 *
 * <p>An option on the command line takes the place of all the file's lines for it. Only {@code
 * --column} and {@code --sheet} add to the file's, and replace those for the same name.
 */
public final class OptionsFile {
  static final String OPTION = "--options";

  private static final Set<String> VERBOSITY = Set.of("--quiet", "--verbose");
  private static final Set<String> YES = Set.of("", "yes", "true");
  private static final Set<String> NO = Set.of("no", "false");

  /** What one line says, with its paths resolved. */
  private record Setting(OptionLine line, OptionSpec option, List<String> values) {
    Stream<String> arguments() {
      return values.stream().map(value -> option.longestName() + "=" + value);
    }

    /** The checks of values know no lines, so a message is matched by what it quotes. */
    boolean isMentionedIn(String message) {
      String name = option.longestName();
      return ReadingOptions.FREE_TEXT.contains(name)
          ? message.contains(name) && message.contains("'" + meaning(values.get(0)).name())
          : message.matches("(?s).*" + name + "(?![\\w-]).*")
              || values.stream()
                  .anyMatch(
                      value -> message.startsWith(value + ":") || message.endsWith(" " + value));
    }
  }

  private final ParseResult parsed;
  private final List<Setting> settings;

  private OptionsFile(ParseResult parsed, List<Setting> settings) {
    this.parsed = parsed;
    this.settings = settings;
  }

  /** Parses arguments, with or without such a file. Each parser must be a new one. */
  public static OptionsFile parse(Supplier<CommandLine> parsers, List<String> args) {
    ParseResult typed = parsers.get().parseArgs(args.toArray(String[]::new));
    ParseResult command = innermost(typed);
    if (!command.hasMatchedOption(OPTION)
        || command.isUsageHelpRequested()
        || command.isVersionHelpRequested()) {
      return new OptionsFile(typed, List.of());
    }
    List<Setting> settings =
        read(command.matchedOption(OPTION).getValue(), command.commandSpec()).stream()
            .filter(setting -> !isOverruled(setting, command))
            .toList();
    try {
      return new OptionsFile(parse(parsers.get(), args, settings), settings);
    } catch (ParameterException fault) {
      for (Setting setting : settings) {
        try {
          parse(parsers.get(), args, List.of(setting));
        } catch (ParameterException own) {
          throw setting.line().error(String.valueOf(own.getMessage()));
        }
      }
      throw fault;
    }
  }

  private static ParseResult parse(CommandLine parser, List<String> args, List<Setting> settings) {
    List<String> all = new ArrayList<>(args);
    // After the typed arguments, since --traffic would take a NETWORK that follows it.
    all.addAll(
        args.contains("--") ? args.indexOf("--") : args.size(),
        settings.stream().flatMap(Setting::arguments).toList());
    return parser.parseArgs(all.toArray(String[]::new));
  }

  private static ParseResult innermost(ParseResult parsed) {
    return parsed.hasSubcommand() ? innermost(parsed.subcommand()) : parsed;
  }

  /** The command line, with the file's options among its own. */
  public ParseResult parsed() {
    return parsed;
  }

  /** Runs the command. A refusal names the lines of the file that it may be about. */
  public int run(Subcommand command) throws Exception {
    try {
      return command.call();
    } catch (InputException fault) {
      throw located(fault);
    }
  }

  private InputException located(InputException fault) {
    String message = Flags.text(fault);
    String lines =
        settings.stream()
            .filter(setting -> setting.isMentionedIn(message))
            .map(setting -> setting.line().place() + " has " + setting.line().text())
            .collect(Collectors.joining("; "));
    return lines.isEmpty() ? fault : new InputException(message + " (" + lines + ")", fault);
  }

  private static boolean isOverruled(Setting setting, ParseResult typed) {
    String name = setting.option().longestName();
    if (VERBOSITY.contains(name)) {
      return VERBOSITY.stream().anyMatch(typed::hasMatchedOption);
    } else if (!typed.hasMatchedOption(name) || !ReadingOptions.FREE_TEXT.contains(name)) {
      return typed.hasMatchedOption(name);
    }
    Assignment own = meaning(setting.values().get(0));
    return setting.option().stringValues().stream()
        .map(OptionsFile::meaning)
        .anyMatch(
            other ->
                other.hasNameOf(own)
                    && (other.table().isEmpty() || other.table().equals(own.table())));
  }

  private static Assignment meaning(String value) {
    int sign = value.lastIndexOf('=');
    return new Assignment(
        value.substring(0, Math.max(0, sign)).strip(), value.substring(sign + 1).strip());
  }

  private static List<Setting> read(Path file, CommandSpec command) {
    List<Setting> settings = new ArrayList<>();
    Map<OptionSpec, OptionLine> seen = new HashMap<>();
    for (OptionLine line : lines(file)) {
      OptionSpec option = option(line, command);
      OptionLine earlier = seen.putIfAbsent(option, line);
      if (earlier != null && !option.isMultiValue()) {
        throw line.error(line.name() + " is also in " + earlier.place() + "; keep one");
      }
      try {
        settings.add(new Setting(line, option, values(line, option, file)));
      } catch (InvalidPathException e) {
        throw line.error(Flags.text(e));
      }
    }
    return settings;
  }

  private static List<OptionLine> lines(Path file) {
    List<OptionLine> lines = new ArrayList<>();
    if (file.toFile().isFile() && file.toFile().length() == 0) {
      return lines;
    }
    try (BufferedReader in = TextInput.open(file)) {
      int number = 0;
      for (String text = in.readLine(); text != null; text = in.readLine()) {
        OptionLine.of(file + ", line " + ++number, text).ifPresent(lines::add);
      }
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
    return lines;
  }

  /** Another command's option is refused too: passing over it would answer another question. */
  private static OptionSpec option(OptionLine line, CommandSpec command) {
    Map<String, OptionSpec> known = command.optionsMap();
    OptionSpec option = known.get(line.name());
    if (option == null && !line.name().startsWith("-")) {
      throw line.error(
          "'%s' is no option; start the line with one, such as %s, or with # for a comment"
              .formatted(
                  line.name(),
                  known.containsKey("--" + line.name()) ? "--" + line.name() : "--column"));
    } else if (option == null) {
      throw line.error(
          "%s cannot use %s; see '%s --help'"
              .formatted(
                  command.name(),
                  Names.unknown("option", line.name(), known.keySet()),
                  command.qualifiedName()));
    } else if (option.usageHelp() || option.versionHelp() || line.name().equals(OPTION)) {
      throw line.error(line.name() + " works only on the command line; remove this line");
    }
    return option;
  }

  private static List<String> values(OptionLine line, OptionSpec option, Path file) {
    String value = line.value();
    String name = option.longestName();
    if (option.type() == boolean.class) {
      String word = value.toLowerCase(Locale.ROOT);
      if (!YES.contains(word) && !NO.contains(word)) {
        throw line.error("'" + value + "' for " + name + " is neither yes nor no");
      }
      return List.of(Boolean.toString(YES.contains(word)));
    } else if (value.isEmpty()) {
      throw line.error(name + " needs a value; write it on this line");
    } else if (!option.splitRegex().isEmpty()) {
      return List.of(value.replaceAll("[\\s,]+", ","));
    } else if (ProblemOptions.namesPath(option, value)) {
      boolean several = option.arity().max() > 1 && !Files.exists(file.resolveSibling(value));
      return (several ? line.words() : List.of(value))
          .stream().map(path -> file.resolveSibling(path).toString()).toList();
    } else if (option.auxiliaryTypes()[0] == FlowInput.BudgetOption.class && value.contains(":")) {
      String[] parts = value.split(":", 2);
      return List.of(parts[0] + ":" + file.resolveSibling(parts[1]));
    }
    return List.of(value);
  }
}
