package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.metricut.io.Scratch.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.io.internal.table.PlainTable;
import org.metricut.model.internal.Limits;

/** Limits on input, and what keeps output from doing harm. */
class FileSafetyTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path target = new Scratch(folder).file("out.txt", "old");
    assertRefused(
        () ->
            AtomicFile.write(
                target,
                out -> {
                  out.write("new".repeat(100_000));
                  throw new IOException("disk full");
                }),
        "out.txt: cannot be written: disk full");
    assertEquals("old", Files.readString(target));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(target), left.toList());
    }
  }

  @Test
  void anInterruptedThreadStillWrites() throws IOException {
    Thread.currentThread().interrupt();
    AtomicFile.write(folder.resolve("best.txt"), out -> out.write("design"));
    assertTrue(Thread.interrupted());
    assertEquals("design", Files.readString(folder.resolve("best.txt")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreSeenThrough() throws IOException {
    Path input = new Scratch(folder).file("in.txt", "old");
    Path alias = Files.createSymbolicLink(folder.resolve("alias.txt"), input);
    assertRefused(() -> AtomicFile.requireWritable(alias, List.of(input)), "overwrite the input");
    AtomicFile.write(alias, out -> out.write("new"));
    assertEquals("new", Files.readString(input));
  }

  @Test
  void refusesTargetsThatCannotBeWritten() {
    assertRefused(() -> AtomicFile.requireWritable(folder, List.of()), "this is a folder");
    assertRefused(() -> AtomicFile.requireWritable(folder.resolve("a/b"), List.of()), "no folder");
    assertRefused(() -> NetworkFormat.forName(folder.resolve("a.xlsx")), "cannot be written as");
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    StringWriter text = new StringWriter();
    new CsvWriter(text).row("=1+1", "+A", "-B", "@C", "'=D", "a,b", -1.5, 1e-7, null);
    assertEquals("'=1+1,'+A,'-B,'@C,''=D,\"a,b\",-1.5,0.0000001,\n", text.toString());
  }

  @Test
  void aPlainTableRespellsOnlyItsNumbers() {
    Path file =
        new Scratch(folder)
            .file("m.csv", "Runs\nName;Network;growth;gap\n1,5;a.txt;1,5;0,5 %\nb;b.txt;;soon\n");
    PlainTable table = PlainTable.read(file, "manifest", "network", List.of("growth", "gap"));
    assertEquals(List.of("1,5", "a.txt", "1.5", "0.5%"), table.rows().get(0).cells());
    assertEquals(List.of("b", "b.txt", "", "soon"), table.rows().get(1).cells());
    assertEquals(file + ", line 4", table.rows().get(1).place());
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the file would not be sparse")
  void refusesAnOversizedFileUnread() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES.most() + 1);
    }
    assertRefused(() -> NetworkFiles.read(folder.resolve("big")), "bytes are more than the limit");
  }

  @Test
  void refusesRunawayInput() {
    Scratch scratch = new Scratch(folder);
    String endless = "x".repeat(1_200_000);
    assertRefused(() -> scratch.network("a", endless), "line 1", "characters in one line");
    assertRefused(() -> scratch.network("a", "from,to\nA,\"" + endless), "line 2", "characters in");
    assertRefused(() -> scratch.network("a", "graph [ a \"" + endless), "characters in one line");
    assertRefused(() -> scratch.network("a", "from,to" + ",".repeat(20_000)), "columns are more");
    assertRefused(() -> scratch.network("a", "graph [ " + "a [ ".repeat(9999)), "nesting");
    assertRefused(() -> scratch.network("a", "<graphml>" + "<a>".repeat(9999)), "nesting");
    Path links = scratch.file("l.csv", "from,to\n" + "A,B\n".repeat(10_000));
    Path modules = scratch.file("m.csv", "capacity,cost\n" + "1,1\n".repeat(5001));
    assertRefused(() -> scratch.files(links).modules(modules).read(), "line 5002", "on sale");
  }
}
