package org.metricut.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.problem.TablesReader;
import org.metricut.io.internal.table.PlainTable;
import org.metricut.model.Demand;
import org.metricut.model.Network;

/** A target for scripts/fuzz.sh: the input as each kind of table. Seed it with instances/alps. */
public final class TableFuzz {
  private static final Path LINKS =
      Fuzzing.write(
          "links.csv",
          """
          id,source,target,length_km
          frejus,Torino,Genève,298
          gotthard,Zürich,Milano,279
          simplon,Genève,Milano,371
          allgaeu,Zürich,München,312
          arlberg,Zürich,Innsbruck,286
          a,Basel,Zürich,88
          """
              .getBytes(StandardCharsets.UTF_8));
  private static final Network NETWORK = NetworkFiles.read(LINKS);
  private static final List<Demand> DEMANDS = List.of(Demand.of("a", "Basel", "Milano", 1));

  private TableFuzz() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) {
    Path file = Fuzzing.write("input", data);
    Reading reading = new Reading(note -> {});
    // Each reader gets the input that has a word of its header, or most runs would end at once.
    Map<String, Runnable> readers =
        Map.of(
            "id,so",
            () -> NetworkFiles.read(file),
            "lon",
            () -> ProblemFiles.of(LINKS).nodes(file).read(),
            "lat",
            () -> new TablesReader(reading).withNodes(NETWORK, file),
            "y,cost",
            () -> new TablesReader(reading).withModules(NETWORK, file),
            "protected",
            () -> new TablesReader(reading).withClasses(NETWORK, file),
            "ports",
            () -> new TablesReader(reading).withCards(NETWORK, file),
            "free",
            () -> new TablesReader(reading).withPorts(NETWORK, file),
            "group",
            () -> new TablesReader(reading).riskGroups(NETWORK, file),
            "weight",
            () -> TablesReader.weights(file, DEMANDS, reading),
            "name",
            () -> PlainTable.read(file, "manifest", "name", List.of("cost")));
    String text = new String(data, StandardCharsets.ISO_8859_1);
    List<String> words = readers.keySet().stream().filter(text::contains).sorted().toList();
    words.forEach(word -> Fuzzing.read(readers.get(word)));
    if (words.isEmpty()) {
      Fuzzing.read(() -> ProblemFiles.of(LINKS).traffic(List.of(file)).read());
    }
  }
}
