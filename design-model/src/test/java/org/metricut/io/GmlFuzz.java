package org.metricut.io;

import java.nio.file.Path;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.graph.GmlReader;

/** A target for scripts/fuzz.sh: GML. */
public final class GmlFuzz {
  private GmlFuzz() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) {
    Path file = Fuzzing.write("input", data);
    Fuzzing.read(() -> FileKind.of(file));
    Fuzzing.read(() -> GmlReader.read(file, new Reading(note -> {})));
  }
}
