package org.metricut.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metricut.io.internal.FileKind;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.UniqueNames;
import org.metricut.io.internal.problem.GivenMatrix;
import org.metricut.io.internal.problem.TablesReader;
import org.metricut.model.Demand;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;

/** Reads traffic matrices for a network, from tables and SNDlib files. */
final class TrafficFiles {
  private TrafficFiles() {}

  static List<GivenMatrix> read(
      List<Path> files, Network network, TablesReader tables, Reading reading) {
    List<GivenMatrix> matrices = new ArrayList<>();
    UniqueNames names = new UniqueNames();
    long demands = 0;
    for (Path file : files) {
      String stem = FileKind.stem(file).isBlank() ? "traffic" : FileKind.stem(file);
      for (GivenMatrix matrix : read(file, network, tables, reading)) {
        String name = matrix.name();
        if (name.isEmpty() || !names.reserve(name)) {
          name = names.claim(name.isEmpty() ? stem : stem + "_" + name);
        }
        demands += matrix.size();
        Limits.DEMANDS.check(demands, file.toString());
        matrices.add(matrix.named(name));
      }
    }
    return matrices;
  }

  private static List<GivenMatrix> read(
      Path file, Network network, TablesReader tables, Reading reading) {
    FileKind kind = FileKind.of(file, reading);
    if (kind.isTabular()) {
      try {
        return tables.traffic(file, network);
      } catch (InputException e) {
        throw FileKind.ending(file).equals("demands")
            ? Message.format(
                    "%s. A REPETITA .demands file must start with a line such as 'DEMANDS 2' and then 'label src dest bw'",
                    Message.of(e))
                .refusal(e)
            : e;
      }
    }
    List<Demand> demands = SingleFiles.traffic(file, kind, network, reading);
    tables.periods().without(file.toString());
    try {
      // Building checks that the demands name nothing that the network lacks.
      return List.of(GivenMatrix.of(network.toBuilder().demands(demands).build().demands()));
    } catch (InputException e) {
      throw Message.format("%s: %s", file, Message.of(e)).refusal(e);
    }
  }
}
