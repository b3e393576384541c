package org.metricut.io.internal.sndlib;

import java.io.IOException;
import java.util.List;
import org.metricut.io.internal.json.JsonSolutionReader;

/** A target for scripts/fuzz.sh: solutions in our JSON form. */
public final class JsonSolutionFuzz {
  private JsonSolutionFuzz() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    FuzzInput.read(
        data,
        List.of(
            file -> FuzzInput.verify(JsonSolutionReader.read(file, Samples.PROBLEM)),
            file -> JsonSolutionReader.readDesign(file, Samples.NETWORK, List.of())));
  }
}
