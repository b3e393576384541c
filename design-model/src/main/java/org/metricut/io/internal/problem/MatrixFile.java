package org.metricut.io.internal.problem;

import java.nio.file.Path;
import java.util.List;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.table.CsvWriter;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.Network;
import org.metricut.model.TrafficMatrix;

/** One matrix as a table that stands by itself, and so states its unit in each row. */
public final class MatrixFile {
  private final TrafficWriter writer;
  private final String unit;

  public MatrixFile(Network network, TrafficMatrix matrix) {
    writer =
        new TrafficWriter(
            network.toBuilder().demands(matrix.demands()).build(), List.of(), List.of());
    unit =
        RateUnit.parseShort(network.meta().getOrDefault(Units.RATE_KEY, ""))
            .map(RateUnit::label)
            .orElse("");
  }

  /** One sentence for each kind of thing that the table cannot hold. */
  public List<String> losses() {
    return writer.losses();
  }

  /** Writes it whole or not at all. */
  public void write(Path file) {
    AtomicFile.write(
        file, out -> writer.traffic().optional("unit", row -> unit).writeTo(new CsvWriter(out)));
  }
}
