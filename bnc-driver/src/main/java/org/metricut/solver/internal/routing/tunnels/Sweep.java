package org.metricut.solver.internal.routing.tunnels;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Moves parts of a layout, taken at random, wherever that lowers its charge. */
record Sweep(Layout layout, SplittableRandom random) {
  /** Makes any overload dearer than any detour. */
  private static final double FIRM = 1e9;

  /**
   * A part that may be split moves as a whole half of the time, and else is halved up to so many
   * times: no one path may have room for all of it.
   */
  private static final int MOST_HALVINGS = 6;

  /** Works up to a limit on the layout's meter. A layout without overloads gets none. */
  void run(long workLimit) {
    Loads loads = layout.loads;
    boolean fits = loads.overloads() == 0;
    loads.firmness = fits ? FIRM : 1;
    try {
      while (layout.meter.work() < workLimit) {
        Part part = pick();
        int mark = layout.mark();
        loads.charge = 0;
        boolean gained =
            part != null
                && layout.move(part, some(part), Layout.ANYWHERE)
                && loads.charge < -1e-9 * layout.usualNeed * layout.price[0]
                && (!fits || loads.overloads() == 0);
        if (!gained) {
          layout.undoTo(mark);
        }
      }
    } finally {
      loads.firmness = 1;
    }
  }

  /** A random part, or null: most connections have no backup in most failures. */
  @Nullable Part pick() {
    layout.meter.spend(30);
    State state = layout.scheme.states.get(random.nextInt(layout.scheme.states.size()));
    if (state.size() == 0) {
      return null;
    }
    int k = random.nextInt(state.size());
    Tunnel[] tunnels = layout.routes[state.index][k].tunnels;
    return tunnels.length == 0 ? null : new Part(state, k, tunnels[random.nextInt(tunnels.length)]);
  }

  /** Some or all of a part's units, in round amounts. */
  long some(Part part) {
    long units = layout.unitsOn(part);
    long grain = part.state().connection(part.k()).grain();
    return units < 2 * grain || random.nextBoolean()
        ? units
        : grain * Math.max(1, (units / grain) >> (1 + random.nextInt(MOST_HALVINGS)));
  }
}
