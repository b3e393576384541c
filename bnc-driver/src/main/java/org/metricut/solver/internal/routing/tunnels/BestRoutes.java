package org.metricut.solver.internal.routing.tunnels;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.supply.Purchase;

/**
 * The cheapest design that the {@link DesignSearch} has seen. Adding up a witness takes far longer
 * than a trial, so the incumbent hears of it only now and then.
 */
final class BestRoutes {
  /** The work between two offers, for each connection and row: many times that of a witness. */
  private static final long OFFER_PERIOD = 1000;

  private final Run run;
  private final TunnelScheme scheme;
  private final Consumer<RoutedDesign> results;
  private @Nullable Found best;
  private boolean offered;
  private long nextOffer;

  /** A design as the search holds it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Found(Purchase[] purchases, Route[][] routes, double cost) {}

  BestRoutes(Run run, TunnelScheme scheme, Consumer<RoutedDesign> results) {
    this.results = results;
    this.run = run;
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
    if (run.incumbent.best().isPresent()) {
      RoutedDesign design = run.incumbent.best().orElseThrow();
      Route[][] routes = ((TunnelWitness) design.witness).routes;
      note(
          design.cost * (1 + Tolerances.PRECISION),
          () -> new Found(design.purchases, routes, design.cost));
    }
    return Optional.ofNullable(best);
  }

  /** Offers it if that would end the run, or if it is time after this much work. */
  void offerIfDue(long work) {
    double enough = run.incumbent.bound() * (1 + run.incumbent.gap());
    if (best != null && !offered && (best.cost() <= enough || work >= nextOffer)) {
      nextOffer = work + offerPeriod();
      offer();
    }
  }

  long offerPeriod() {
    return OFFER_PERIOD * scheme.rows.length * scheme.states.get(0).size();
  }

  /** Drops its own best, whose cost may no longer hold. */
  void forget() {
    best = null;
  }

  /** It counts no work, so it can follow a stop. */
  void offer() {
    Found design = best;
    if (design != null && !offered && design.cost() < run.incumbent.cost()) {
      TunnelWitness witness = new TunnelWitness(scheme, design.routes());
      results.accept(new RoutedDesign(run.objective, design.purchases(), witness));
    }
    offered = true;
  }
}
