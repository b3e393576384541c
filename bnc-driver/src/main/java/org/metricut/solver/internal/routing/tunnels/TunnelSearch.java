package org.metricut.solver.internal.routing.tunnels;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.Component;
import org.metricut.solver.StopReason;
import org.metricut.solver.internal.flows.SplittableOracle;
import org.metricut.solver.internal.flows.SplittableRouting;
import org.metricut.solver.internal.flows.Witness;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.FinishBudget;
import org.metricut.solver.internal.routing.RoutingSearch;
import org.metricut.solver.internal.run.Job;
import org.metricut.solver.internal.run.RoutedDesign;
import org.metricut.solver.internal.run.Run;
import org.metricut.solver.internal.search.BranchAndCut;
import org.metricut.solver.internal.search.FirstRouting;
import org.metricut.solver.internal.supply.Purchase;

/**
 * The search for designs with tunnels. Branch-and-cut on splittable flows gives the bound, and a
 * {@link DesignSearch} beside it starts from its designs. If the tree ends and a gap is left, that
 * search goes on, beside the {@link PathMipJob} if the problem is small.
 */
final class TunnelSearch extends RoutingSearch {
  /** The usual time to write and verify the paths of one demand in one scenario. */
  private static final Duration VERIFYING = Duration.ofNanos(1300);

  private final Meter meter;
  private final TunnelScheme scheme;
  private final BranchAndCut tree;
  private @Nullable DesignSearch search;
  private Optional<PathMipJob> mip = Optional.empty();

  TunnelSearch(Run run, TunnelScheme.Kind kind) {
    super(run);
    meter = run.work.byThread().get(0);
    scheme = kind.open(run.instance, meter);
    tree = BranchAndCut.beside(run, this::propose);
  }

  @Override
  public void firstDesign() {
    double[] largest = run.supply.capacity(run.supply.largest());
    new Obstacles(scheme, meter, largest, false)
        .find()
        .ifPresentOrElse(run::refute, () -> tree.start().ifPresent(this::begin));
  }

  private void begin(FirstRouting first) {
    long paths =
        run.instance.problem.scenarios().stream()
            .mapToLong(scenario -> scenario.matrix().demands().size())
            .sum();
    FinishBudget.reserve(run, first.verifyingTime());
    search =
        new DesignSearch(
            run, scheme, first.context(), design -> offer(design, Component.TUNNEL_SEARCH.label()));
    search.open(first.flows());
    FinishBudget.reserve(run, VERIFYING.multipliedBy(paths));
  }

  @Override
  public List<Job> jobs() {
    DesignSearchJob local = new DesignSearchJob(run, tree, Objects.requireNonNull(search));
    mip =
        Optional.of(
            new PathMipJob(
                run, scheme, tree, local, design -> offer(design, Component.PATH_MIP.label())));
    return List.of(tree, mip.get(), local);
  }

  @Override
  public StopReason exhausted() {
    return mip.filter(PathMipJob::isAtNodeLimit).isPresent()
        ? StopReason.NODE_LIMIT
        : super.exhausted();
  }

  @Override
  public String strategy() {
    return "tunnels %s; %s beside the bound%s"
        .formatted(
            scheme.rules(),
            run.uses(Component.TUNNEL_SEARCH) ? "local search" : "repairs",
            run.uses(Component.PATH_MIP) ? ", then the path MIP if the paths are few" : "");
  }

  /** It starts from the best design's routes, and failing that from splittable flows. */
  @Override
  public Optional<RoutedDesign> route(Purchase[] purchases) {
    double[] capacity = run.supply.capacity(purchases);
    Optional<Witness> present = run.incumbent.best().map(best -> best.witness);
    return present
        .filter(witness -> witness.fits(capacity))
        .or(() -> flows().fit(capacity, false).flatMap(split -> fit(capacity, present, split)))
        .map(witness -> new RoutedDesign(run.objective, purchases, witness));
  }

  private Optional<Witness> fit(double[] capacity, Optional<Witness> near, Witness split) {
    return near.map(witness -> ((TunnelWitness) witness).routes)
        .flatMap(routes -> fit(capacity, start -> start.layout.restore(routes)))
        .or(() -> fit(capacity, start -> start.starts.fill(start.starts.near(split.flows()))));
  }

  private Optional<Witness> fit(double[] capacity, Consumer<Fitting> start) {
    Fitting fitting = new Fitting(scheme, meter, run.settings.seed());
    fitting.turnTo(capacity);
    start.accept(fitting);
    fitting.fitBriefly();
    return Optional.<Witness>of(fitting.witness()).filter(witness -> witness.fits(capacity));
  }

  private SplittableRouting flows() {
    return tree.start().orElseThrow().context().routing;
  }

  @Override
  public Witness tidy(RoutedDesign best, FinishBudget budget) {
    Witness witness = best.witness;
    double[] capacity = best.capacity();
    Instance instance = scheme.instance;
    double[] peak = witness.peakLoads();
    double[] paidFor = capacity.clone();
    // A peak load that has a cost must not rise, even by the tolerance.
    for (int c = 0; c < instance.ceilings.length; c++) {
      for (int link = 0; link < instance.graph.links; link++) {
        int e = instance.firstLinkUnder[c] + link;
        paidFor[e] =
            instance.routingCost[e] > 0
                ? Math.min(paidFor[e], peak[e] / instance.ceilings[c])
                : paidFor[e];
      }
    }
    budget.allowTime();
    Route[][] routes = ((TunnelWitness) witness).routes;
    Witness tidied =
        new TunnelWitness(
            scheme, new Tidying(scheme, meter, routes, paidFor).run(meter.work() + budget.work()));
    double[] after = tidied.peakLoads();
    double dearer =
        IntStream.range(0, peak.length)
            .mapToDouble(e -> instance.routingCost[e] * (after[e] - peak[e] * (1 + 1e-13)))
            .sum();
    return tidied.fits(capacity) && dearer <= 0
        ? tidied
        : new TunnelWitness(scheme, new Tidying(scheme, meter, routes, paidFor).run(0));
  }

  @Override
  public boolean refutes(CompiledScenario scenario, double[] capacity, RoutedDesign best) {
    SplittableOracle oracle = flows().oracle;
    return oracle.refutes(
        scenario, capacity, oracle.startOf(scheme.instance.dominating[scenario.index()]));
  }
}
