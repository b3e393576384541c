package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.solver.internal.instance.Case;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.ScenarioOracle;
import org.metricut.solver.internal.routing.Workers;

/** Sends out walks over node sets, and offers the cutsets that they find. */
final class CutsetSearch {
  /** Walks times nodes squared: less is over before another thread has woken up. */
  private static final long WORTH_SHARING = 100_000;

  private final Instance instance;
  private final Graph graph;
  private final Workers workers;
  private final Cutsets cutsets;
  private final SplittableRandom random;
  private final Function<RoutabilityOracle, CutsetWalk> walkers;
  private int nextSeed;

  private record Start(Case scenario, int node, SplittableRandom random) {}

  CutsetSearch(
      ScenarioOracle oracle, Cutsets cutsets, double[] moduleSizes, SplittableRandom random) {
    this.cutsets = cutsets;
    this.random = random;
    workers = oracle.workers;
    instance = oracle.instance;
    graph = instance.graph;
    long[] nodeKey = random.longs(graph.nodes).toArray();
    walkers = workers.perThread(meter -> new CutsetWalk(instance, meter, moduleSizes, nodeKey));
  }

  /** Makes a number of walks, each from another node and in a random scenario. */
  void separate(Candidates candidates, int walks) {
    List<Start> starts = Stream.generate(this::nextStart).limit(walks).toList();
    Workers.Task<List<CutsetWalk.Found>> walk =
        (worker, i) -> {
          Start start = starts.get(i);
          return walkers
              .apply(worker)
              .walk(candidates.point, start.scenario(), start.node(), start.random());
        };
    List<List<CutsetWalk.Found>> results =
        (long) walks * graph.nodes * graph.nodes >= WORTH_SHARING
            ? workers.map(walks, walk)
            : IntStream.range(0, walks).mapToObj(i -> walk.run(workers.own(), i)).toList();
    LongOpenHashSet seen = new LongOpenHashSet();
    for (int i = 0; i < walks; i++) {
      Case scenario = starts.get(i).scenario();
      for (CutsetWalk.Found found : results.get(i)) {
        if (seen.add(found.key() + scenario.scenario().matrix().name().hashCode())) {
          cutsets.offer(found.inside(), scenario, candidates);
        }
      }
    }
  }

  private Start nextStart() {
    Case scenario = instance.searched.get(random.nextInt(instance.searched.size()));
    int[] failed = scenario.traffic().failedLinks;
    int node = nextSeed++ % graph.nodes;
    if (instance.searched.size() > 1 && failed.length > 0) {
      int e = failed[random.nextInt(failed.length)];
      node = random.nextBoolean() ? graph.linkSource[e] : graph.linkTarget[e];
    }
    return new Start(scenario, node, random.split());
  }
}
