package org.metricut.verify;

import static org.metricut.model.internal.Numbers.rounded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.PathFlow;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.Solution;
import org.metricut.verify.WorkingPaths.Connection;
import org.metricut.verify.WorkingPaths.Routed;
import org.metricut.verify.WorkingPaths.Working;

/**
 * 1+1 protection: a connection has one working path and one backup, which no failure hits together,
 * and both load their links at all times.
 *
 * <p>A solution shows a backup only in the failures that use it. So all scenarios are read first;
 * after that any thread may ask for loads.
 */
final class DedicatedProtection {
  private final Problem problem;
  private final double tolerance;
  private final WorkingPaths workingPaths;

  /** Where each connection was first seen on its working path, and on its backup. */
  private final Map<Connection, Routed> firstWorking = new HashMap<>();

  private final Map<Connection, Routed> firstBackup = new HashMap<>();

  /** Where a demand was first seen on its backup, in the failures of its own matrix. */
  private final IdentityHashMap<Working, Routed> ownBackup = new IdentityHashMap<>();

  /** The most that a demand sends over each path in any scenario. */
  private final IdentityHashMap<Working, Map<List<String>, Double>> sent = new IdentityHashMap<>();

  private final IdentityHashMap<Working, List<Reserved>> reserved = new IdentityHashMap<>();

  /** Traffic on the sides of links that a path crosses. */
  private static final class Reserved {
    final int[] sides;
    final double volume;

    Reserved(int[] sides, double volume) {
      this.sides = sides;
      this.volume = volume;
    }

    void addUnlessDown(boolean[] failed, double[] sideLoads) {
      for (int side : sides) {
        if (failed[side >> 1]) {
          return;
        }
      }
      for (int side : sides) {
        sideLoads[side] += volume;
      }
    }
  }

  /** Tests the rules that span scenarios. */
  DedicatedProtection(Problem problem, Solution solution, double tolerance, Faults faults) {
    this.problem = problem;
    this.tolerance = tolerance;
    workingPaths = new WorkingPaths(problem, solution);
    for (Scenario scenario : problem.scenarios()) {
      workingPaths.forEachRouted(scenario, routed -> check(routed, faults));
    }
    PathTracer tracer = new PathTracer(problem, tolerance);
    problem.scenarios().stream()
        .filter(Scenario::isNormal)
        .flatMap(scenario -> workingPaths.of(scenario).stream())
        .forEach(working -> reserved.put(working, reserve(working, tracer)));
  }

  private void check(Routed routed, Faults faults) {
    if (routed.isUnchanged() && !routed.scenario().isNormal()) {
      return;
    }
    Working working = routed.working();
    Map<List<String>, Double> most = sent.computeIfAbsent(working, none -> new LinkedHashMap<>());
    routed.whole().paths().forEach(path -> most.merge(path, routed.whole().on(path), Math::max));
    if (routed.whole().paths().size() > 1 || working.volumes.paths().size() > 1) {
      // A split is a fault of its own, and leaves no one path to compare.
      return;
    }
    if (routed.scenario().isNormal()) {
      isAsFirst(routed, firstWorking, "working path", faults);
    } else if (!PathVolumes.isDown(only(working.volumes), routed.scenario())) {
      routed.keepsWorkingFlow(tolerance, faults);
    } else if (!routed.whole().paths().equals(working.volumes.paths())
        && isAsFirst(routed, firstBackup, "backup path", faults)) {
      checkBackup(routed, faults);
    }
  }

  private static List<String> only(PathVolumes volumes) {
    return volumes.paths().iterator().next();
  }

  private static boolean isAsFirst(
      Routed routed, Map<Connection, Routed> firsts, String what, Faults faults) {
    Routed first = firsts.computeIfAbsent(routed.working().connection, none -> routed);
    boolean same = first.whole().paths().equals(routed.whole().paths());
    if (!same) {
      faults.add(
          () ->
              "%s takes %s, but %s in scenario %s; under dedicated protection it has one %s"
                  .formatted(
                      routed.name(),
                      only(routed.whole()),
                      only(first.whole()),
                      first.scenario().name(),
                      what));
    }
    return same;
  }

  private void checkBackup(Routed routed, Faults faults) {
    List<String> backup = only(routed.whole());
    if (PathVolumes.isDown(backup, routed.scenario())) {
      List<String> working = only(routed.working().volumes);
      String how =
          backup.stream()
              .filter(working::contains)
              .findFirst()
              .map(link -> "they share link " + link)
              .orElse("the failure hits both");
      faults.add(
          () ->
              "%s needs diverse paths under dedicated protection, but has %s and %s; %s"
                  .formatted(routed.name(), working, backup, how));
    }
    Routed first = ownBackup.computeIfAbsent(routed.working(), none -> routed);
    double here = routed.whole().total();
    double there = first.whole().total();
    if (Math.abs(here - there) > tolerance * routed.demand().volume()) {
      int unit = routed.demand().routingUnit();
      faults.add(
          () ->
              "%s sends %s over its backup, but %s in scenario %s; under dedicated protection it has one backup flow"
                  .formatted(
                      routed.name(),
                      rounded(here / unit),
                      rounded(there / unit),
                      first.scenario().name()));
    }
  }

  private List<Reserved> reserve(Working working, PathTracer tracer) {
    Map<List<String>, Double> most = new LinkedHashMap<>(sent.getOrDefault(working, Map.of()));
    Routed backup = firstBackup.get(working.connection);
    if (backup != null && !ownBackup.containsKey(working) && most.size() == 1) {
      // A matrix without failures of its own loads the connection's backup all the same.
      most.putIfAbsent(only(backup.whole()), working.demand.volume());
    }
    List<Reserved> paths = new ArrayList<>();
    most.forEach(
        (path, volume) ->
            paths.add(
                new Reserved(
                    tracer.trace(working.demand, List.of(new PathFlow(1, path))).sides, volume)));
    return paths;
  }

  /**
   * Each link's load: both paths of the demands that the scenario carries, unless they are down.
   */
  double[] loads(Scenario scenario) {
    boolean[] failed = new boolean[problem.network().links().size()];
    scenario.failedLinks().forEach(id -> failed[problem.network().linkIndex(id)] = true);
    double[] sideLoads = new double[2 * failed.length];
    List<Working> all = workingPaths.of(scenario);
    for (int k = 0; k < all.size(); k++) {
      if (scenario.carries(scenario.matrix().demands().get(k))) {
        for (Reserved path : reserved.getOrDefault(all.get(k), List.of())) {
          path.addUnlessDown(failed, sideLoads);
        }
      }
    }
    return LoadAdder.byLink(sideLoads, problem.model().links());
  }
}
