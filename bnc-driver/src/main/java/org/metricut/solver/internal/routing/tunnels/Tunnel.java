package org.metricut.solver.internal.routing.tunnels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A path, as resources from its commodity's source on. Under dedicated protection it is a working
 * path and then its backup, which are loaded alike. Immutable.
 */
public final class Tunnel {
  public final int[] resources;

  /** How many of the resources are the working path's. */
  public final int workingHops;

  /** A bit for each resource, modulo 64, which settles most questions without a look at them. */
  final long signature;

  /** Takes the array over. */
  public Tunnel(int[] resources, int workingHops) {
    this.resources = resources;
    this.workingHops = workingHops;
    long bits = 0;
    for (int r : resources) {
      bits |= 1L << r;
    }
    signature = bits;
  }

  /** A single path. */
  public static Tunnel of(int[] path) {
    return new Tunnel(path, path.length);
  }

  /** A working path with its backup. */
  public static Tunnel of(int[] working, int[] backup) {
    int[] both = Arrays.copyOf(working, working.length + backup.length);
    System.arraycopy(backup, 0, both, working.length, backup.length);
    return new Tunnel(both, working.length);
  }

  /** The working path. */
  public int[] working() {
    return Arrays.copyOf(resources, workingHops);
  }

  /** Empty unless it is a pair. */
  public int[] backup() {
    return Arrays.copyOfRange(resources, workingHops, resources.length);
  }

  /** Whether it loads a resource. */
  public boolean crosses(int resource) {
    if ((signature & 1L << resource) != 0) {
      for (int r : resources) {
        if (r == resource) {
          return true;
        }
      }
    }
    return false;
  }

  /** Its length under lengths by resource. */
  public double length(double[] lengths) {
    double sum = 0;
    for (int r : resources) {
      sum += lengths[r];
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tunnel tunnel
        && signature == tunnel.signature
        && Arrays.equals(resources, tunnel.resources);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(resources);
  }
}
