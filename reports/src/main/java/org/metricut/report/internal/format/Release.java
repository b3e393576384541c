package org.metricut.report.internal.format;

/** The release, which the build writes into a resource. */
public final class Release {
  private Release() {}

  public static String number() {
    return Resources.text(Release.class, "version.txt").strip();
  }
}
