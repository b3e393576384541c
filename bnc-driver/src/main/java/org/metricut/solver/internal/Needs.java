package org.metricut.solver.internal;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import org.metricut.model.Design;
import org.metricut.model.Scenario;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.Tolerances;
import org.metricut.solver.Need;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.run.RoutedDesign;

/**
 * Finds the scenario that needs each purchase: one that does not fit if a module of it is left out,
 * or failing that, all of it. Only the scenarios that load the link beyond what would be left are
 * tried, the normal ones first and then the fullest.
 */
final class Needs {
  private final Instance instance;
  private final RoutedDesign.Verified verified;
  private final double[] capacity;
  private final BiPredicate<CompiledScenario, double[]> refutes;
  private final Object2IntMap<Scenario> positions = new Object2IntOpenHashMap<>();
  private boolean stopped;

  private record Found(String link, int period, String scenario, boolean proved) implements Need {}

  /**
   * Takes a design with its loads.
   *
   * @param refutes whether a scenario is shown not to fit capacities. It may throw {@link
   *     Meter.Stopped}, and is then not asked again.
   */
  Needs(
      Instance instance,
      RoutedDesign.Verified verified,
      BiPredicate<CompiledScenario, double[]> refutes) {
    this.instance = instance;
    this.verified = verified;
    this.refutes = refutes;
    instance.problem.scenarios().forEach(scenario -> positions.put(scenario, positions.size()));
    capacity = Instance.capacities(instance.problem, verified.solution().design());
  }

  /** By period, in the network's order. A purchase that carries nothing has none. */
  List<Need> find() {
    Design design = verified.solution().design();
    List<Design> orders = design.periods().isEmpty() ? List.of(design) : design.periods();
    List<Need> needs = new ArrayList<>();
    for (int e = 0; e < instance.links; e++) {
      SortedMap<Double, Double> bought =
          orders.get(e / instance.graph.links).modules(instance.link(e).id());
      if (!bought.isEmpty()) {
        double module =
            bought.firstKey() * Math.min(1, bought.getOrDefault(bought.firstKey(), 1.0));
        of(e, module).ifPresent(needs::add);
      }
    }
    return List.copyOf(needs);
  }

  private Optional<Need> of(int e, double module) {
    int links = instance.graph.links;
    double before = e < links ? instance.installed[e] : capacity[e - links];
    List<CompiledScenario> fullestFirst =
        instance.scenarios.stream()
            .filter(c -> c.original().period() == e / links && need(c, e) > 0)
            .sorted(Comparator.comparingDouble(c -> -need(c, e)))
            .toList();
    Optional<CompiledScenario> proved =
        DoubleStream.of(Math.max(before, capacity[e] - module), before)
            .distinct()
            .mapToObj(less -> refuting(fullestFirst, e, less))
            .filter(Optional::isPresent)
            .map(Optional::orElseThrow)
            .findFirst();
    return proved
        .or(() -> fullestFirst.stream().findFirst())
        .map(
            c ->
                new Found(
                    instance.link(e).id(), e / links, c.original().name(), proved.isPresent()));
  }

  private double need(CompiledScenario scenario, int e) {
    return verified
            .verification()
            .load(positions.getInt(scenario.original()), e % instance.graph.links)
        / scenario.ceiling();
  }

  private Optional<CompiledScenario> refuting(
      List<CompiledScenario> fullestFirst, int e, double less) {
    double[] reduced = capacity.clone();
    reduced[e] = less;
    try {
      return fullestFirst.stream()
          .filter(c -> !stopped && need(c, e) > less * (1 + Tolerances.PRECISION))
          .sorted(Comparator.comparing(c -> !c.original().isNormal()))
          .filter(c -> refutes.test(c, reduced))
          .findFirst();
    } catch (Meter.Stopped late) {
      stopped = true;
      return Optional.empty();
    }
  }
}
