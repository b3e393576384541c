package org.metricut.solver.internal.routing.tunnels;

import java.util.Arrays;

/** The tunnels of one connection in one state, each with a number of its units. Immutable. */
public final class Route {
  public static final Route NONE = new Route(new Tunnel[0], new long[0]);

  public final Tunnel[] tunnels;
  public final long[] units;

  /** The signatures of all its tunnels. */
  final long signature;

  private Route(Tunnel[] tunnels, long[] units) {
    this.tunnels = tunnels;
    this.units = units;
    long bits = 0;
    for (Tunnel tunnel : tunnels) {
      bits |= tunnel.signature;
    }
    signature = bits;
  }

  /** A copy of the routes of all states. */
  static Route[][] copyOf(Route[][] routes) {
    return Arrays.stream(routes).map(Route[]::clone).toArray(Route[][]::new);
  }

  private int position(Tunnel tunnel) {
    int i = 0;
    while (i < tunnels.length && !tunnels[i].equals(tunnel)) {
      i++;
    }
    return i;
  }

  /** The units on a tunnel. */
  public long on(Tunnel tunnel) {
    int i = position(tunnel);
    return i < units.length ? units[i] : 0;
  }

  /** The units on all of them. */
  public long total() {
    long total = 0;
    for (long own : units) {
      total += own;
    }
    return total;
  }

  /** The units of both routes. */
  public Route plus(Route other) {
    Route sum = this;
    for (int i = 0; i < other.units.length; i++) {
      sum = sum.plus(other.tunnels[i], other.units[i]);
    }
    return sum;
  }

  /** The route with more units on a tunnel, or with fewer. */
  public Route plus(Tunnel tunnel, long change) {
    int i = position(tunnel);
    int count = i == units.length ? i + 1 : units.length;
    if (i < units.length && units[i] + change == 0 && --count == 0) {
      return NONE;
    }
    Tunnel[] newTunnels = Arrays.copyOf(tunnels, count);
    long[] newUnits = Arrays.copyOf(units, count);
    if (count >= units.length) {
      newTunnels[i] = tunnel;
      newUnits[i] += change;
    } else if (i < count) {
      newTunnels[i] = tunnels[count];
      newUnits[i] = units[count];
    }
    return new Route(newTunnels, newUnits);
  }
}
