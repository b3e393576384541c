package org.metricut.io;

import java.nio.file.Path;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.sndlib.SndlibModels;
import org.metricut.model.InputException;
import org.metricut.model.Model;

/** SNDlib model files. A file that cannot be read or written is an {@link InputException}. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Reads a native or XML model, told apart by content. It may be one that we cannot solve. */
  public static Model read(Path file) {
    return Syntax.ofContent(file) == Syntax.XML
        ? SndlibModels.readXml(file)
        : SndlibModels.readNative(file);
  }

  /**
   * Writes XML if the name ends in {@code .xml}, else native; compressed if {@code .gz} follows. A
   * failure leaves the old file.
   */
  public static void write(Path file, Model model) {
    if (Syntax.ofName(file) == Syntax.XML) {
      AtomicFile.writeAsNamed(file, out -> SndlibModels.writeXml(model, out));
    } else {
      AtomicFile.writeAsNamed(file, out -> SndlibModels.writeNative(model, out));
    }
  }
}
