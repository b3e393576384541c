package org.metricut.cli;

import picocli.CommandLine.IVersionProvider;

/** The release, which the build writes into a resource. */
final class Version implements IVersionProvider {
  static String number() {
    return Resources.text("version.txt").strip();
  }

  @Override
  public String[] getVersion() {
    return new String[] {"metricut " + number()};
  }
}
