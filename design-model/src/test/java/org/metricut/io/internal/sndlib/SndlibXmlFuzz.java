package org.metricut.io.internal.sndlib;

import java.io.IOException;
import java.util.List;

/** A target for scripts/fuzz.sh: SNDlib's XML networks, models and solutions. */
public final class SndlibXmlFuzz {
  private SndlibXmlFuzz() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    FuzzInput.read(
        data,
        List.of(
            SndlibNetworks::readXml,
            SndlibModels::readXml,
            file -> FuzzInput.verify(SndlibSolutions.read(file, true, Samples.PROBLEM))));
  }
}
