package org.metricut.io.internal.sndlib;

import org.metricut.io.internal.Token;

/** The versions of SNDlib's formats that we can read. */
final class Versions {
  private Versions() {}

  static void requireKnown(Token version) {
    if (!version.is("1") && !version.text().startsWith("1.")) {
      throw version.error(
          "SNDlib format version " + version.quoted() + " is not known; use version 1.0");
    }
  }
}
