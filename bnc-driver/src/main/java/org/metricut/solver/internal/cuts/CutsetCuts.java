package org.metricut.solver.internal.cuts;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.graph.internal.Graph;
import org.metricut.oracle.internal.Metric;
import org.metricut.parallel.internal.ParallelLoop;
import org.metricut.solver.Component;
import org.metricut.solver.internal.instance.CompiledScenario;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.master.Variables;
import org.metricut.solver.internal.run.TreeContext;

/**
 * Rounded cutset inequalities (Magnanti, Mirchandani and Vachani, 1995; Bienstock and Günlük,
 * 1996). The links around a set S of nodes must hold the traffic that crosses them:
 *
 * <pre>Σ links around S ceiling·u(e) ≥ traffic across S,</pre>
 *
 * <p>which is the metric inequality of lengths 1 on those links. Its strength comes from rounding
 * it to whole modules. The sets are found by {@link CutsetWalk}s, each in one scenario.
 */
final class CutsetCuts implements CutFamily {
  /** Walks times nodes squared: a smaller search is over before another thread has woken up. */
  private static final long WORTH_SHARING = 100_000;

  /** The fraction of walks that start from {@link WalkSeeds}. The rest find sets in new places. */
  private static final double SEEDED = 0.6;

  private final Instance instance;
  private final Graph graph;
  private final ParallelLoop threads;
  private final CutsetInequalities inequalities;
  private final SplittableRandom random;

  /** One for each thread. */
  private final List<CutsetWalk> walkers;

  private final boolean seedsWalks;
  private final WalkSeeds seeds;
  private int nextSeed;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record NodeSet(boolean[] inside, CompiledScenario scenario) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record WalkStart(CompiledScenario scenario, int[] nodes, SplittableRandom random) {}

  CutsetCuts(TreeContext context, Variables variables, SplittableRandom random) {
    this.random = random;
    threads = context.run.threads;
    instance = context.instance;
    graph = instance.graph;
    seedsWalks = context.strategy.cuts().seedsWalks();
    seeds = new WalkSeeds(graph, context.work);
    long[] nodeKey = random.longs(graph.nodes).toArray();
    double[] moduleSizes = MixedIntegerRounding.commonSizes(variables);
    walkers =
        context.work.byThread().stream()
            .map(meter -> new CutsetWalk(instance, meter, moduleSizes, nodeKey, seedsWalks))
            .toList();
    inequalities = new CutsetInequalities(instance, context.work, walkers.get(0));
  }

  @Override
  public String name() {
    return Component.CUTSET.label();
  }

  /** Makes the round's walks, each from another node and in a random scenario. */
  @Override
  public void separate(CutRound round) {
    int walks = round.effort.walks();
    List<WalkStart> starts = Stream.generate(this::nextStart).limit(walks).toList();
    ParallelLoop.Mapping<List<CutsetWalk.Found>> walk =
        (worker, i) -> {
          WalkStart start = starts.get(i);
          return walkers
              .get(worker)
              .walk(round.point, start.scenario(), start.nodes(), start.random());
        };
    List<List<CutsetWalk.Found>> results = map(walks, walk);
    LongOpenHashSet seen = new LongOpenHashSet();
    List<NodeSet> sets = new ArrayList<>();
    for (int i = 0; i < walks; i++) {
      CompiledScenario scenario = starts.get(i).scenario();
      for (CutsetWalk.Found found : results.get(i)) {
        if (seen.add(found.key() + scenario.original().matrix().name().hashCode())) {
          sets.add(new NodeSet(found.inside(), scenario));
        }
      }
    }
    List<Double> needs =
        map(
            sets.size(),
            (worker, i) -> walkers.get(worker).need(sets.get(i).inside(), sets.get(i).scenario()));
    for (int i = 0; i < sets.size(); i++) {
      NodeSet set = sets.get(i);
      int before = round.size();
      inequalities.offer(set.inside(), set.scenario(), needs.get(i), round);
      if (seedsWalks && round.size() > before) {
        seeds.add(set.inside(), set.scenario());
      }
    }
  }

  @Override
  public void onLengths(Metric metric, CompiledScenario scenario) {
    if (seedsWalks) {
      seeds.addClusters(metric, scenario);
    }
  }

  private <T> List<T> map(int count, ParallelLoop.Mapping<T> mapping) {
    return (long) count * graph.nodes * graph.nodes >= WORTH_SHARING
        ? threads.map(count, mapping)
        : IntStream.range(0, count).mapToObj(i -> mapping.run(0, i)).toList();
  }

  private WalkStart nextStart() {
    Optional<WalkSeeds.Seed> seed =
        seedsWalks && random.nextDouble() < SEEDED ? seeds.pick(random) : Optional.empty();
    if (seed.isPresent()) {
      return new WalkStart(
          seed.get().scenario(), seed.get().nodes().stream().toArray(), random.split());
    }
    CompiledScenario scenario = instance.searched.get(random.nextInt(instance.searched.size()));
    int[] failed = scenario.traffic().failedLinks;
    int node = nextSeed++ % graph.nodes;
    if (instance.searched.size() > 1 && failed.length > 0) {
      int e = failed[random.nextInt(failed.length)];
      node = random.nextBoolean() ? graph.linkSource[e] : graph.linkTarget[e];
    }
    return new WalkStart(scenario, new int[] {node}, random.split());
  }
}
