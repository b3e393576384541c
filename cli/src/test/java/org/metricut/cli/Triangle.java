package org.metricut.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Tables of three sites in a ring. AB and BC are 10 km long, and CA 15. Nothing is on sale. */
public record Triangle(Path folder) {
  public static Triangle in(Path parent, double capacity) throws IOException {
    return new Triangle(Files.createTempDirectory(parent, "triangle"))
        .table(
            "links",
            "id,source,target,capacity,length_km",
            "AB,A,B," + capacity + ",10",
            "BC,B,C," + capacity + ",10",
            "CA,C,A," + capacity + ",15");
  }

  /** Each as source, target and value. */
  public Triangle demands(String... rows) throws IOException {
    return table("traffic", "source,target,demand", String.join("\n", rows));
  }

  public Triangle table(String name, String... lines) throws IOException {
    Files.writeString(folder.resolve(name + ".csv"), String.join("\n", lines) + "\n");
    return this;
  }

  public CommandRun run(String command, Object... more) {
    return CommandRun.of(Stream.concat(Stream.of(command, folder), Stream.of(more)).toArray());
  }
}
