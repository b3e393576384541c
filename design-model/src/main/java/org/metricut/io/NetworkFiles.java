package org.metricut.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.metricut.io.internal.problem.LinkFibres;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;

/**
 * Reads and writes networks. {@link ProblemFiles} adds further matrices, periods and risk groups.
 */
public final class NetworkFiles {
  private NetworkFiles() {}

  /**
   * Reads a network in any format, or a workbook or folder of tables. Notes on what was left out or
   * assumed are dropped; {@link Network#warnings} has the doubts that could change an answer.
   */
  public static Network read(Path path) {
    return read(path, note -> {});
  }

  /** As {@link #read(Path)}, with each note and each warning sent to a listener. */
  public static Network read(Path path, Consumer<String> notes) {
    ProblemData data = ProblemFiles.of(path).notes(notes).read();
    List<String> dropped = new ArrayList<>();
    if (data.traffic().size() > 1) {
      dropped.add(
          path
              + (data.periods().size() > 1 ? ": the traffic has periods, but" : ":")
              + " only the first matrix is used, "
              + data.traffic().get(0).name()
              + "; ProblemFiles reads them all");
    }
    if (!LinkFibres.otherGroups(data.riskGroups(), data.network()).isEmpty()) {
      dropped.add(path + ": the risk groups are not used; ProblemFiles reads them");
    }
    dropped.forEach(notes);
    List<Message> all = new ArrayList<>(Message.behind(data.warnings()));
    all.addAll(Message.behind(dropped));
    return Provenance.of(data.network()).withWarnings(all).attachTo(data.network());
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
    return new ProblemData(
            network, List.of(), List.of(), List.of(), Map.of(), List.of(), List.of(), List.of())
        .write(target, format);
  }
}
