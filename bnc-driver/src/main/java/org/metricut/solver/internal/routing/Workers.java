package org.metricut.solver.internal.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metricut.model.internal.Slices;
import org.metricut.oracle.internal.Meter;
import org.metricut.oracle.internal.RoutabilityOracle;
import org.metricut.oracle.internal.Step;
import org.metricut.solver.internal.instance.Instance;

/** Threads with an oracle each. Tasks run in fixed batches, so that timing changes no result. */
public final class Workers implements AutoCloseable {
  private final List<RoutabilityOracle> oracles;
  private final ExecutorService executor;

  /** Work for one item of a batch. */
  @FunctionalInterface
  public interface Task<T> {
    /** Does the item with the oracle of the thread that it runs on. */
    T run(RoutabilityOracle oracle, int item);
  }

  /** The calling thread is one of the workers. The others start when first needed. */
  public Workers(Instance instance, int threads, BooleanSupplier stop) {
    double[] preference = instance.byResource(instance.unitCosts(), 1);
    oracles =
        Stream.generate(
                () -> new RoutabilityOracle(instance.commodities, preference, new Meter(stop)))
            .limit(threads)
            .toList();
    executor =
        Executors.newFixedThreadPool(
            Math.max(1, threads - 1),
            task -> {
              Thread thread = new Thread(task, "metricut-oracle");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** The number of threads. */
  public int count() {
    return oracles.size();
  }

  /** The calling thread's oracle. */
  public RoutabilityOracle own() {
    return oracles.get(0);
  }

  /** Gives each thread scratch space of its own, to be looked up by the thread's oracle. */
  public <T> Function<RoutabilityOracle, T> perThread(Function<Meter, T> make) {
    List<T> made = oracles.stream().map(oracle -> make.apply(oracle.meter())).toList();
    return oracle -> made.get(oracles.indexOf(oracle));
  }

  /** The work of all threads so far. */
  public long work() {
    long work = 0;
    for (RoutabilityOracle oracle : oracles) {
      work += oracle.meter().work();
    }
    return work;
  }

  /** How often a step has run on any thread. */
  public long calls(Step step) {
    return oracles.stream().mapToLong(oracle -> oracle.calls(step)).sum();
  }

  /** Runs the items 0 … count − 1 to their end, and returns their results in that order. */
  public <T> List<T> map(int count, Task<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Consumer<RoutabilityOracle> drain =
        oracle -> {
          for (int item = next.getAndIncrement(); item < count; item = next.getAndIncrement()) {
            results.set(item, task.run(oracle, item));
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (RoutabilityOracle oracle :
        oracles.subList(1, Math.max(1, Math.min(count, oracles.size())))) {
      others.add(CompletableFuture.runAsync(() -> drain.accept(oracle), executor));
    }
    try {
      drain.accept(own());
    } finally {
      next.set(count);
      Slices.awaitAll(others);
    }
    List<T> list = new ArrayList<>(count);
    for (int item = 0; item < count; item++) {
      list.add(results.get(item));
    }
    return list;
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }
}
