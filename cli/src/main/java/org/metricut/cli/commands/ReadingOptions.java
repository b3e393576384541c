package org.metricut.cli.commands;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.cli.terminal.Flags;
import org.metricut.cli.terminal.StandardError;
import org.metricut.cli.terminal.Warnings;
import org.metricut.io.ProblemData;
import org.metricut.io.ProblemFiles;
import org.metricut.io.internal.Assignments.Assignment;
import org.metricut.io.internal.ReadOptions;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;
import org.metricut.model.internal.ImpliedModel;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Twins;
import org.metricut.report.internal.format.JsonObject;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options that say what the files do not, for every command that reads a network. */
public final class ReadingOptions {
  /** Those whose values may hold spaces and commas. */
  public static final Set<String> FREE_TEXT = Set.of("--column", "--sheet");

  /** What a header or a sheet is. */
  record Meaning(String name, String meaning) {
    Assignment assignment() {
      return new Assignment(name.strip(), meaning.strip());
    }

    @Override
    public String toString() {
      return name + "=" + meaning;
    }
  }

  /** Splits at the last sign, since a header may hold one and no column's name does. */
  static final class MeaningText implements ITypeConverter<Meaning> {
    @Override
    public Meaning convert(String text) {
      int sign = text.lastIndexOf('=');
      if (sign < 0 || text.substring(0, sign).isBlank() || text.substring(sign + 1).isBlank()) {
        throw new TypeConversionException(
            "'%s' needs a name on each side of =, as in --column 'Speed=capacity' or --sheet 'Circuits=links'"
                .formatted(text));
      }
      return new Meaning(text.substring(0, sign), text.substring(sign + 1));
    }
  }

  /** Reads the name of an encoding. */
  static final class EncodingName implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        return Charset.forName(text.strip());
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "'"
                + text
                + "' is no known encoding; use one such as UTF-8, windows-1251 or Shift_JIS");
      }
    }
  }

  @Option(
      names = "--links",
      paramLabel = "KIND",
      description =
          "directed, bidirected or undirected. Default: the model's or the file format's, mostly bidirected.")
  @Nullable LinkModel links;

  @Option(
      names = "--pair-links",
      description = "Rows A to B and B to A are one duplex link, bought and failing as one.")
  boolean pairLinks;

  @Option(
      names = "--column",
      paramLabel = "HEADER=column",
      converter = MeaningText.class,
      description = "Say what a header is, or leave it unread with =ignore. May be repeated.")
  List<Meaning> columns = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME=table",
      converter = MeaningText.class,
      description = "Say what a sheet or a folder's file is, or =ignore. May be repeated.")
  List<Meaning> sheets = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "RATE",
      description = "The unit of capacities and traffic that state none, such as Gbps.")
  @Nullable String unit;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = EncodingName.class,
      description = "The encoding of text files without a byte-order mark. Default: detected.")
  @Nullable Charset encoding;

  @Option(names = "--strict", description = "End with exit code 2 if there is any warning.")
  boolean strict;

  @Option(
      names = "--read-all",
      description = "End with exit code 2 if a column or sheet is neither read nor set to ignore.")
  boolean readAll;

  @Option(
      names = OptionsFile.OPTION,
      paramLabel = "FILE",
      description = "Further options, one on a line. Those on the command line prevail.")
  @Nullable Path options;

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  CommandSpec spec;

  /**
   * Starts reading a network. Notes go to standard error, and warnings stay with the network.
   *
   * @param tables those that the command reads itself
   */
  ProblemFiles open(Path network, Path... tables) {
    if (links != null) {
      Twins.requireDuplex(pairLinks, links);
    }
    ProblemFiles files =
        ProblemFiles.of(network).notes(StandardError.notes()).warnings(warning -> {});
    files = files.alongside(Stream.concat(Stream.of(tables), Stream.ofNullable(options)).toList());
    for (Meaning column : columns) {
      files = files.column(column.name(), column.meaning());
    }
    for (Meaning sheet : sheets) {
      files = files.sheet(sheet.name(), sheet.meaning());
    }
    files = unit == null ? files : files.unit(unit);
    files = encoding == null ? files : files.encoding(encoding);
    return pairLinks ? files.pairLinks() : files;
  }

  /** What holds for a command's own tables too, such as the weights of a flow. */
  ReadOptions forTables() {
    return new ReadOptions(
        columns.stream().map(Meaning::assignment).toList(),
        sheets.stream().map(Meaning::assignment).toList(),
        Optional.empty(),
        Optional.ofNullable(encoding),
        false);
  }

  /** The kind of link, if an option names it. */
  Optional<LinkModel> statedLinks() {
    return Optional.ofNullable(links);
  }

  /** Starts a run's doubts. */
  Warnings doubts() {
    return new Warnings(strict, readAll);
  }

  /** Starts them with what was not read. */
  Warnings unread(ProblemData data) {
    // A solution or an earlier run's output may lie in the network's folder.
    Set<Path> named =
        spec.commandLine().getCommandSpec().args().stream()
            .flatMap(ReadingOptions::paths)
            .filter(path -> !data.files().contains(path))
            .map(OutputFiles::realPlace)
            .collect(Collectors.toSet());
    return doubts()
        .addUnread(
            data.unread().stream()
                .filter(
                    part ->
                        !(part.column().isEmpty()
                            && named.contains(OutputFiles.realPlace(part.file()))))
                .toList());
  }

  private static Stream<Path> paths(ArgSpec argument) {
    return argument.stringValues().stream()
        .filter(value -> ProblemOptions.namesPath(argument, value))
        .map(Path::of);
  }

  /** The doubts about how a network was read, and about its twins unless an option settles them. */
  Warnings warnings(ProblemData data) {
    Network network = data.network();
    Warnings warnings = unread(data).addAll(Message.behind(network.warnings()));
    if (links == null) {
      Twins.doubt(network).ifPresent(warnings::add);
    }
    statedLinks().flatMap(Provenance.of(network)::directionDoubt).ifPresent(warnings::add);
    return warnings;
  }

  /** The losses of writing a network, where the model that is lost has the links stated here. */
  List<String> withStatedLinks(List<String> losses, Network network) {
    List<Message> all = new ArrayList<>(Message.behind(losses));
    if (links != null) {
      Model implied = Provenance.of(network).model();
      ImpliedModel.loss(implied).ifPresent(all::remove);
      ImpliedModel.loss(implied.withLinks(links)).ifPresent(all::add);
    }
    return all.stream().map(Flags::text).toList();
  }

  /** These options as the whole record of a run's settings. */
  JsonObject json() {
    return addTo(new JsonObject().put("links", statedLinks().map(Words::of)));
  }

  /** Adds these options to a record of settings that already states the kind of link. */
  JsonObject addTo(JsonObject settings) {
    return settings
        .put("pairLinks", pairLinks)
        .put("column", columns.stream().map(Meaning::toString).toList())
        .put("sheet", sheets.stream().map(Meaning::toString).toList())
        .put("unit", unit)
        .put("encoding", Optional.ofNullable(encoding).map(Charset::name))
        .put("strict", strict)
        .put("readAll", readAll)
        .put("options", options);
  }
}
