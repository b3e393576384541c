package org.metricut.report.internal.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.UniqueNames;
import org.metricut.model.InputException;
import org.metricut.report.internal.result.StoredResult;

/** Finds the results among files and folders, and names each after its file. */
public final class ResultFiles {
  private ResultFiles() {}

  /**
   * The results by name, in the order given. A folder adds those that are not named by themselves.
   */
  public static Map<String, StoredResult> read(List<Path> paths, Consumer<String> warn) {
    Set<Path> named = paths.stream().map(ResultFiles::absolute).collect(Collectors.toSet());
    List<Path> files =
        paths.stream()
            .flatMap(
                path ->
                    Files.isDirectory(path)
                        ? inFolder(path, warn).stream()
                            .filter(file -> !named.contains(absolute(file)))
                        : Stream.of(path))
            .toList();
    UniqueNames names = new UniqueNames();
    Map<String, StoredResult> results = new LinkedHashMap<>();
    files.forEach(file -> results.put(names.claim(name(file, files)), ResultReader.read(file)));
    return results;
  }

  private static List<Path> inFolder(Path folder, Consumer<String> warn) {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> results =
          all.filter(file -> FileKind.ending(file).equals("json") && Files.isRegularFile(file))
              // The shell may just have made an empty file here, for our own output.
              .filter(file -> !stem(file).startsWith(".") && file.toFile().length() > 0)
              .sorted(Comparator.comparing(ResultFiles::stem))
              .filter(file -> isPlan(file, warn))
              .toList();
      if (results.isEmpty()) {
        throw new InputException(folder + ": this folder holds no result of a solve or a check");
      }
      return results;
    } catch (IOException e) {
      throw TextInput.unreadable(folder, e);
    }
  }

  /** A batch's other results are missed by the reader, unlike a solution or an old comparison. */
  private static boolean isPlan(Path file, Consumer<String> warn) {
    String command = ResultReader.commandOf(file);
    if (command.equals("risk") || command.equals("tune")) {
      warn.accept(
          "%s is left out, since it is a result of %s, and not of a solve or a check"
              .formatted(file.getFileName(), command));
    }
    return ResultReader.isPlan(command);
  }

  /** The file's name, after as many of its folders as tell it from the others. */
  private static String name(Path file, List<Path> all) {
    List<Path> others =
        all.stream().filter(other -> !absolute(other).equals(absolute(file))).toList();
    return IntStream.range(0, absolute(file).getNameCount())
        .filter(
            folders ->
                others.stream()
                    .noneMatch(other -> tail(other, folders).equals(tail(file, folders))))
        .mapToObj(folders -> tail(file, folders))
        .findFirst()
        .orElse(stem(file));
  }

  private static String tail(Path file, int folders) {
    Path whole = absolute(file);
    int last = whole.getNameCount() - 1;
    return IntStream.range(Math.max(0, last - folders), last)
            .mapToObj(i -> whole.getName(i) + "/")
            .collect(Collectors.joining())
        + stem(file);
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", "");
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
