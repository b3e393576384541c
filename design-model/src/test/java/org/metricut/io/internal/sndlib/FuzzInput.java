package org.metricut.io.internal.sndlib;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.metricut.model.InputException;
import org.metricut.model.Solution;
import org.metricut.verify.Verifier;

/** Hands a fuzzer's bytes to readers, which may only give a result or an input error. */
final class FuzzInput {
  private static final Path FILE = scratchFile();

  private FuzzInput() {}

  static void read(byte[] data, List<Consumer<Path>> readers) throws IOException {
    // Some file systems flush to disk whenever a file is overwritten in place.
    Files.deleteIfExists(FILE);
    Files.write(FILE, data);
    for (Consumer<Path> reader : readers) {
      try {
        reader.accept(FILE);
      } catch (InputException e) {
        if (!e.getMessage().startsWith(FILE.toString())) {
          throw new AssertionError("the message does not name the file", e);
        }
      }
    }
  }

  /** Whatever reads as a solution must also get a verdict. */
  static void verify(Solution solution) {
    Verifier.verify(Samples.PROBLEM, solution);
  }

  private static Path scratchFile() {
    try {
      Path file = Files.createTempFile("metricut-fuzz", "");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
