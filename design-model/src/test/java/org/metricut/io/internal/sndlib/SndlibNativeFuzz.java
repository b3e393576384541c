package org.metricut.io.internal.sndlib;

import java.io.IOException;
import java.util.List;

/** A target for scripts/fuzz.sh: SNDlib's native networks, models and solutions. */
public final class SndlibNativeFuzz {
  private SndlibNativeFuzz() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    FuzzInput.read(
        data,
        List.of(
            SndlibNetworks::readNative,
            SndlibModels::readNative,
            file -> FuzzInput.verify(SndlibSolutions.read(file, false, Samples.PROBLEM))));
  }
}
