package org.metricut.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.graph.GraphmlReader;

/**
 * A target for scripts/fuzz.sh: GraphML and workbooks. Changes to a zip file seldom get past its
 * checksums, so input with form feeds is cut at them into a workbook's parts, and zipped here.
 */
public final class GraphmlAndWorkbookFuzz {
  private static final List<String> PARTS =
      List.of("_rels/.rels", "_rels/b.xml.rels", "b.xml", "t.xml", "s.xml", "1.xml", "2.xml");

  private GraphmlAndWorkbookFuzz() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    String text = new String(data, StandardCharsets.ISO_8859_1);
    if (text.startsWith("PK") || text.contains("\f")) {
      Path book = Fuzzing.write("input", text.startsWith("PK") ? data : zip(text));
      Fuzzing.read(() -> NetworkFiles.read(book));
    } else {
      Path graph = Fuzzing.write("input", data);
      Fuzzing.read(() -> GraphmlReader.read(graph, new Reading(note -> {})));
    }
  }

  static byte[] zip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(0);
      String[] parts = text.split("\f", PARTS.size());
      for (int i = 0; i < parts.length; i++) {
        zip.putNextEntry(new ZipEntry(PARTS.get(i)));
        zip.write(parts[i].getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }
}
