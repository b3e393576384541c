package org.metricut.report.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.metricut.io.internal.AtomicFile;
import org.metricut.report.internal.format.JsonObject;

/** What one kind of result gives a {@link org.metricut.report.Report}. Not thread-safe. */
public interface Content {
  /** A new object, to which the caller may add. */
  JsonObject json();

  /** One page that opens offline. */
  String html();

  default Optional<Supplier<byte[]>> workbook() {
    return Optional.empty();
  }

  default Optional<Supplier<byte[]>> csv() {
    return Optional.empty();
  }

  /** Why a workbook or a table is missing. */
  default String lack() {
    return "none of its kind has one";
  }

  /** The files that it was read from, which it must not replace. */
  default List<Path> inputs() {
    return List.of();
  }

  static byte[] utf8(AtomicFile.Body text) {
    StringWriter out = new StringWriter();
    try {
      text.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }
}
