package org.metricut.solver.internal.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.metricut.solver.Component;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.routing.Workers;
import org.metricut.solver.internal.run.Context;
import org.metricut.solver.internal.run.Standings;

/**
 * Decides when each heuristic runs. Each earns a share of the work that the rest of the search
 * does, which shrinks while it finds nothing. Work is counted, not timed, so that runs repeat.
 */
public final class Schedule {
  /** Roughly a millisecond of work. */
  static final long MILLISECOND = 1_000_000;

  private static final double ROUNDING_SHARE = 0.15;
  private static final double LOCAL_SEARCH_SHARE = 0.6;
  private static final double SUB_MIP_SHARE = 0.3;

  /** A share halves after this much fruitless work, plus the given part of the whole run's. */
  private static final long PATIENCE = 300 * MILLISECOND;

  private static final double PATIENCE_SHARE = 0.1;

  /** No share shrinks below this part of itself. */
  private static final double LEAST_PART = 0.15;

  /** Capacities up to this far towards the next purchase may be rounded down. */
  private static final double HIGHEST_THRESHOLD = 0.6;

  /** Trimming may take this many times the work of the rounding before it, or a fixed amount. */
  private static final int TRIM_FACTOR = 3;

  private static final long LEAST_TRIM = 100 * MILLISECOND;
  private static final long SUB_MIP_SETUP = 10 * MILLISECOND;
  private static final long SUB_MIP_WORK = 500 * MILLISECOND;

  private final Context context;
  private final Workers workers;
  private final Standings standings;
  private final SplittableRandom random;
  private final Rerouting rerouting;
  private final Restarts localSearch;
  private final List<Account> accounts = new ArrayList<>();
  private long spent;
  private long otherWork;

  private static final class Account {
    final Component component;
    final double share;
    final Consumer<Point> body;

    /**
     * The credit needed to run. It keeps a heuristic from delaying a large problem's first cuts.
     */
    long price;

    double credit;
    long sinceSuccess;

    Account(Component component, double share, long price, Consumer<Point> body) {
      this.component = component;
      this.share = share;
      this.price = price;
      this.body = body;
    }
  }

  /** Sets up the heuristics that are switched on and suit the problem. The first design is done. */
  public Schedule(
      Context context, SplittableRandom random, Optional<Neighbourhoods.Searcher> searcher) {
    this.context = context;
    this.random = random;
    ScenarioOracle oracle = context.oracle();
    workers = oracle.workers;
    standings = context.standings();
    rerouting = new Rerouting(oracle, standings, random);
    localSearch = new Restarts(oracle, standings, random);
    // Rounding routes every scenario as the first design did, but a few times over.
    accounts.add(new Account(Component.ROUNDING, ROUNDING_SHARE, 3 * workers.work(), this::round));
    if (!oracle.instance.linear) {
      accounts.add(
          new Account(
              Component.LOCAL_SEARCH, LOCAL_SEARCH_SHARE, 0, point -> localSearch.advance()));
      searcher
          .map(tree -> new Neighbourhoods(oracle.instance, tree, random))
          .ifPresent(
              neighbourhoods ->
                  accounts.add(
                      new Account(
                          Component.SUB_MIP,
                          SUB_MIP_SHARE,
                          SUB_MIP_WORK / 5,
                          point -> search(neighbourhoods, point))));
    }
    accounts.removeIf(account -> !context.uses(account.component));
  }

  /** Runs the heuristics that have earned it, or only rounding while the point still moves fast. */
  public void run(Point point, long engineWork, boolean moving) {
    long now = engineWork + workers.work() - spent;
    double patience = PATIENCE + PATIENCE_SHARE * now;
    for (Account account : accounts) {
      account.credit +=
          (now - otherWork)
              * account.share
              * Math.max(LEAST_PART, patience / (patience + account.sinceSuccess));
      if (account.credit > account.price
          && (!moving || account.component == Component.ROUNDING)
          && !standings.closed()) {
        long before = workers.work();
        double cost = standings.cost();
        context.ledger().time(account.component.label(), () -> account.body.accept(point));
        long used = workers.work() - before;
        account.credit -= used;
        account.price = Math.min(account.price, used);
        account.sinceSuccess = standings.cost() < cost ? 0 : account.sinceSuccess + used;
        spent += used;
      }
    }
    otherWork = now;
  }

  private void round(Point point) {
    String origin = Component.ROUNDING.label();
    long start = workers.work();
    rerouting
        .round(point.capacity, random.nextDouble(HIGHEST_THRESHOLD), origin)
        .ifPresent(
            design -> {
              long limit =
                  workers.work() + Math.max(LEAST_TRIM, TRIM_FACTOR * (workers.work() - start));
              localSearch.suggest(rerouting.trim(design, point.capacity, limit, origin));
            });
  }

  private void search(Neighbourhoods neighbourhoods, Point point) {
    context.oracle().spend(SUB_MIP_SETUP);
    standings
        .best()
        .ifPresent(best -> neighbourhoods.search(best, point, workers.work() + SUB_MIP_WORK));
  }
}
