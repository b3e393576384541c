package org.metricut.cli.terminal;

import org.metricut.report.internal.format.Release;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. */
public final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"metricut " + Release.number()};
  }
}
