package org.metricut.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.metricut.model.Network;

/** Reads and writes networks. {@link ProblemFiles} adds further matrices and risk groups. */
public final class NetworkFiles {
  private NetworkFiles() {}

  /**
   * Reads SNDlib native or XML, GML, GraphML, a links table, a workbook or a folder of tables.
   * Notes on what was left out or assumed are dropped.
   */
  public static Network read(Path path) {
    return read(path, note -> {});
  }

  /** As {@link #read(Path)}, with a note on each thing that was left out or assumed. */
  public static Network read(Path path, Consumer<String> notes) {
    ProblemData data = ProblemFiles.of(path).notes(notes).read();
    if (data.traffic().size() > 1) {
      notes.accept(path + ": only the first matrix is used, " + data.traffic().get(0).name());
    }
    if (!data.riskGroups().isEmpty()) {
      notes.accept(path + ": the risk groups are not used");
    }
    return data.network();
  }

  /** Writes in the format {@linkplain NetworkFormat#forName that the name asks for}. */
  public static List<String> write(Network network, Path target) {
    return write(network, target, NetworkFormat.forName(target));
  }

  /**
   * Writes a network. A failure leaves an old file whole.
   *
   * @return one sentence for each kind of thing that the format cannot hold
   */
  public static List<String> write(Network network, Path target, NetworkFormat format) {
    return new ProblemData(network, List.of(), List.of(), List.of()).write(target, format);
  }
}
