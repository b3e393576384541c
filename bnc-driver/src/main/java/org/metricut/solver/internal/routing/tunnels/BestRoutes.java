package org.metricut.solver.internal.routing.tunnels;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Component;
import org.metricut.solver.internal.run.Incumbent;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.RunContext;
import org.metricut.solver.internal.supply.Purchase;

/**
 * The cheapest design that the {@link DesignSearch} has seen. Adding up a witness takes far longer
 * than a trial, so the incumbent hears of it only now and then.
 */
final class BestRoutes {
  /** The work between two offers, for each connection and row: many times that of a witness. */
  private static final long OFFER_PERIOD = 1000;

  private final RunContext context;
  private final TunnelScheme scheme;
  private @Nullable Found best;
  private boolean offered;
  private long nextOffer;

  /** A design as the search holds it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Found(Purchase[] purchases, Route[][] routes, double cost) {}

  BestRoutes(RunContext context, TunnelScheme scheme) {
    this.context = context;
    this.scheme = scheme;
  }

  /** Takes a design if it is cheaper, and only then asks for it. */
  void note(double cost, Supplier<Found> design) {
    if (best == null || cost < best.cost() * (1 - 1e-9)) {
      best = design.get();
      offered = false;
    }
  }

  /** The best of its own and the incumbent, which may come from elsewhere. */
  Optional<Found> get() {
    context
        .incumbent()
        .best()
        .ifPresent(
            design ->
                note(
                    design.cost * (1 + Tolerances.PRECISION),
                    () ->
                        new Found(
                            design.purchases,
                            ((TunnelWitness) design.witness).routes,
                            design.cost)));
    return Optional.ofNullable(best);
  }

  /** Offers it if that would end the run, or if it is time after this much work. */
  void offerIfDue(long work) {
    double enough = context.incumbent().bound() * (1 + context.settings().gap());
    if (best != null && !offered && (best.cost() <= enough || work >= nextOffer)) {
      nextOffer = work + OFFER_PERIOD * scheme.rows.length * scheme.states.get(0).size();
      offer();
    }
  }

  /** It counts no work, so it can follow a stop. */
  void offer() {
    Found design = best;
    Incumbent incumbent = context.incumbent();
    if (design != null && !offered && design.cost() < incumbent.cost()) {
      TunnelWitness witness = new TunnelWitness(scheme, design.routes());
      String origin = Component.TUNNEL_SEARCH.label();
      incumbent.offer(new RoutedDesign(context.objective(), design.purchases(), witness), origin);
      incumbent.offer(RoutedDesign.covering(context.objective(), witness), origin);
    }
    offered = true;
  }
}
