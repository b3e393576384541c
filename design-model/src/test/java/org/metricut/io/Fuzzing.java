package org.metricut.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.metricut.model.InputException;

/** Hands a fuzzer's bytes to readers, which may only give a result or an error naming a file. */
final class Fuzzing {
  private static final Path FOLDER = folder();

  private Fuzzing() {}

  static Path write(String name, byte[] data) {
    Path file = FOLDER.resolve(name);
    try {
      if (!Files.deleteIfExists(file)) {
        file.toFile().deleteOnExit();
      }
      return Files.write(file, data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void read(Runnable reader) {
    try {
      reader.run();
    } catch (InputException e) {
      if (!e.getMessage().startsWith(FOLDER.toString())) {
        throw new AssertionError("the message does not name the file", e);
      }
    }
  }

  private static Path folder() {
    try {
      Path folder = Files.createTempDirectory("metricut-fuzz");
      folder.toFile().deleteOnExit();
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
