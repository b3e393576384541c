package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.metricut.model.InputException;
import org.metricut.model.Network;

/** A test's folder of input files, and the notes from reading them. */
final class Scratch {
  static final Path ROOT = Path.of(System.getProperty("metricut.root", ".."));
  static final Path SHARED = ROOT.resolve("../shared/data");

  final List<String> notes = new ArrayList<>();
  private final Path folder;

  Scratch(Path folder) {
    this.folder = folder;
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Path file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path file(String name, byte[] bytes) {
    try {
      Files.createDirectories(path(name).getParent());
      return Files.write(path(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path workbook(String name, Consumer<Workbook> content) throws IOException {
    try (OutputStream out = Files.newOutputStream(path(name));
        Workbook book = new Workbook(out, "test", "1.0")) {
      content.accept(book);
    }
    return path(name);
  }

  /** Adds a sheet of comma-separated lines, in which numbers are stored as numbers. */
  static Worksheet sheet(Workbook book, String name, String lines) {
    Worksheet sheet = book.newWorksheet(name);
    List<String> rows = lines.replace("\uFEFF", "").lines().toList();
    for (int row = 0; row < rows.size(); row++) {
      String[] cells = rows.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?[\\d.]+")) {
          sheet.value(row, column, Double.parseDouble(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  ProblemFiles files(Path network) {
    return ProblemFiles.of(network).notes(notes::add);
  }

  Network network(String name, String text) {
    return NetworkFiles.read(file(name, text), notes::add);
  }

  void assertNoted(String part) {
    assertContains(String.join("\n", notes), part);
  }

  static void assertRefused(Runnable reading, String... parts) {
    assertContains(assertThrows(InputException.class, reading::run).getMessage(), parts);
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), "no '" + part + "' in: " + text);
    }
  }
}
