package org.metricut.solver.internal.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import org.metricut.solver.SolverSettings;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Point;
import org.metricut.solver.internal.master.Tune;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.run.Candidate;
import org.metricut.solver.internal.run.Ledger;
import org.metricut.solver.internal.run.Standings;

/**
 * Decides when each heuristic runs. Each may use a share of the work that the rest of the search
 * has done, which shrinks while it finds nothing. Work is counted, not timed, so that runs repeat.
 */
public final class Schedule {
  private final Instance instance;
  private final ScenarioOracle oracle;
  private final Standings standings;
  private final Ledger ledger;
  private final SplittableRandom random;
  private final Rerouting rerouting;
  private final LocalSearch localSearch;
  private final Neighbourhoods neighbourhoods;
  private final List<Account> accounts = new ArrayList<>();
  private long spent;
  private long otherWork;
  private boolean running;
  private double searchedFrom = Double.NaN;
  private @Nullable Candidate lastRounded;

  private static final class Account {
    final Component component;
    final double share;
    final long price;
    final Consumer<Point> body;
    double credit;
    long sinceSuccess;

    Account(Component component, double share, long price, Consumer<Point> body) {
      this.component = component;
      this.share = share;
      this.price = price;
      this.body = body;
    }
  }

  /** Sets up the heuristics that are switched on and suit the problem. */
  public Schedule(
      ScenarioOracle oracle,
      SolverSettings settings,
      Standings standings,
      Ledger ledger,
      SplittableRandom random,
      Neighbourhoods.Searcher searcher) {
    this.oracle = oracle;
    this.standings = standings;
    this.ledger = ledger;
    this.random = random;
    instance = oracle.instance;
    rerouting = new Rerouting(oracle, standings, random);
    localSearch = new LocalSearch(oracle, standings, random);
    neighbourhoods = new Neighbourhoods(instance, searcher, random);
    accounts.add(new Account(Component.ROUNDING, Tune.d("hRound", 0.15), 0, this::round));
    if (!instance.linear) {
      accounts.add(
          new Account(Component.LOCAL_SEARCH, Tune.d("hLocal", 0.3), 0, point -> searchLocally()));
    }
    if (!instance.linear && settings.engine() == Engine.SCIP) {
      accounts.add(
          new Account(
              Component.SUB_MIP,
              Tune.d("hSub", 0.3),
              (long) Tune.d("subPrice", 1e8),
              this::searchNeighbourhood));
    }
    accounts.removeIf(account -> settings.disabled().contains(account.component));
  }

  /**
   * Runs the heuristics that have earned it. While the root still moves fast, only rounding does.
   */
  public void run(Point point, long engineWork, boolean early) {
    if (running) {
      return;
    }
    running = true;
    long now = engineWork + oracle.workers.work() - spent;
    for (Account account : accounts) {
      double patience = Tune.d("patience", 0.1) * now + Tune.d("patience0", 3e8);
      account.credit +=
          (now - otherWork)
              * account.share
              * Math.max(Tune.d("hFloor", 0.15), patience / (patience + account.sinceSuccess));
      if (account.credit > account.price
          && (!early || account.component == Component.ROUNDING)
          && !standings.closed()) {
        long before = oracle.workers.work();
        double cost = standings.cost();
        ledger.time(account.component.label(), () -> account.body.accept(point));
        long used = oracle.workers.work() - before;
        account.credit -= used;
        account.sinceSuccess = standings.cost() < cost ? 0 : account.sinceSuccess + used;
        spent += used;
      }
    }
    otherWork = now;
    running = false;
  }

  private void round(Point point) {
    String origin = Component.ROUNDING.label();
    long start = oracle.workers.work();
    rerouting
        .round(point.capacity, random.nextDouble(Tune.d("thr", 0.6)), origin)
        .ifPresent(
            design -> {
              long limit =
                  oracle.workers.work()
                      + Math.max(
                          (long) Tune.d("trim0", 1e8),
                          (long) (Tune.d("trimF", 3) * (oracle.workers.work() - start)));
              lastRounded = rerouting.trim(design, point.capacity, limit, origin);
            });
  }

  private long localWork;
  private long localLimit = (long) Tune.d("lsRestart", 2e8);

  private void searchLocally() {
    Optional<Candidate> best = standings.best();
    if (best.isEmpty()) {
      return;
    }
    if (best.get().cost < searchedFrom || Double.isNaN(searchedFrom)) {
      localSearch.restartFrom(best.get());
      localWork = 0;
    } else if (localWork > localLimit) {
      localSearch.restartFrom(
          lastRounded != null && random.nextDouble() < Tune.d("lsFresh", 0.5)
              ? lastRounded
              : best.get());
      localWork = 0;
      localLimit += localLimit / 10;
    }
    long slice = (long) Tune.d("lsSlice", 2e7);
    double before = standings.cost();
    boolean alive = localSearch.run(oracle.workers.work() + slice);
    localWork = !alive ? Long.MAX_VALUE / 2 : standings.cost() < before ? 0 : localWork + slice;
    searchedFrom = standings.cost();
  }

  private void searchNeighbourhood(Point point) {
    oracle.spend(10_000_000);
    standings
        .best()
        .ifPresent(
            best ->
                neighbourhoods.search(
                    best, point, oracle.workers.work() + (long) Tune.d("subWork", 5e8)));
  }
}
