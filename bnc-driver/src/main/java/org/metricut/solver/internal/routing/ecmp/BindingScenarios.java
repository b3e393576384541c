package org.metricut.solver.internal.routing.ecmp;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.Scenario;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;

/**
 * The scenarios that annealing works on, where there are far more than can bind. Its settings are
 * <em>screened</em> now and then: routed in all scenarios, which gives their true score. The worst
 * scenario of each link then joins, as do a few in which traffic is stranded.
 */
final class BindingScenarios {
  /** Stranded demands mostly have one cause, which these few are enough to show. */
  private static final int STRANDED_AT_ONCE = 10;

  private final RoutedSetting whole;
  private final SearchSpace space;
  private final List<Scenario> all;
  private final BitSet binding = new BitSet();

  /** The best setting that has been screened, with its true score. */
  Scored best;

  /** Starts with those that bind in a routing of all scenarios, which it goes on to move. */
  BindingScenarios(RoutedSetting whole, SearchSpace space) {
    this.whole = whole;
    this.space = space;
    all = whole.instance.problem.scenarios();
    IntStream.range(0, all.size()).filter(s -> all.get(s).isNormal()).forEach(binding::set);
    best = Scored.of(whole, space);
    screen(best.setting());
  }

  List<Scenario> scenarios() {
    return binding.stream().mapToObj(all::get).toList();
  }

  /** About the most work that a screening takes. */
  long work() {
    return whole.routing().workToBuild();
  }

  /** Returns whether any scenario has joined. */
  boolean screen(MetricSetting setting) {
    whole.moveTo(setting);
    best = best.or(Scored.of(whole, space));
    int before = binding.cardinality();
    LoadTable loads = whole.loads();
    IntStream.range(0, whole.instance.arcs.resources)
        .map(loads::worstScenario)
        .forEach(binding::set);
    IntStream.range(0, all.size())
        .filter(s -> loads.stranded(s) > 0 && !binding.get(s))
        .limit(STRANDED_AT_ONCE)
        .forEach(binding::set);
    return binding.cardinality() > before;
  }
}
