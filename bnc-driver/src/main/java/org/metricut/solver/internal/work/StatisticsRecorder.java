package org.metricut.solver.internal.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.metricut.oracle.internal.Step;
import org.metricut.solver.Statistics;

/** A run's counters, and its time by component. For the searching thread only. */
public final class StatisticsRecorder {
  private final Map<String, Long> cuts = new TreeMap<>();
  private final Map<String, Long> designs = new TreeMap<>();
  private final Map<String, Long> nanos = new TreeMap<>();
  private final List<ToLongFunction<Step>> oracles = new ArrayList<>();
  private long branched;
  private long checked;
  private double epsilon;
  private String current = "setup";
  private long since = System.nanoTime();

  /** Starts with the counters that scripts can rely on finding. */
  public StatisticsRecorder() {
    cuts.put(Step.FPTAS.label(), 0L);
  }

  /** Counts a cut given to the engine. */
  public void countCut(String origin) {
    cuts.merge(origin, 1L, Long::sum);
  }

  /** Takes an oracle, whose calls of each step count from now on. */
  public void countCallsOf(ToLongFunction<Step> oracle) {
    oracles.add(oracle);
  }

  /** Keeps the counts of the oracles so far, and lets go of them, as they are large. */
  public void dropOracles() {
    Map<Step, Long> calls = new EnumMap<>(Step.class);
    Arrays.stream(Step.values()).forEach(step -> calls.put(step, calls(step)));
    oracles.clear();
    oracles.add(step -> calls.getOrDefault(step, 0L));
  }

  private long calls(Step step) {
    return oracles.stream().mapToLong(oracle -> oracle.applyAsLong(step)).sum();
  }

  /** Adds the counts of another worker on this run's tree. */
  public void countWorker(StatisticsRecorder other) {
    branched += other.branched;
    checked += other.checked;
    noteEpsilon(other.epsilon);
    other.cuts.forEach((origin, count) -> cuts.merge(origin, count, Long::sum));
    oracles.addAll(other.oracles);
  }

  /** Counts a node that was branched, and whether the oracle judged its last point. */
  public void countBranching(boolean judged) {
    branched++;
    checked += judged ? 1 : 0;
  }

  /** Notes the overload that the oracle was allowed to pass. */
  public void noteEpsilon(double used) {
    epsilon = Math.max(epsilon, used);
  }

  /** Counts an improving design. */
  public void countDesign(String origin) {
    designs.merge(origin, 1L, Long::sum);
  }

  /** Books the time of an action to a component, less what it books to others. */
  public <T> T time(String component, Supplier<T> action) {
    String outer = switchTo(component);
    try {
      return action.get();
    } finally {
      switchTo(outer);
    }
  }

  /** The same for an action without a result. */
  public void time(String component, Runnable action) {
    String outer = switchTo(component);
    try {
      action.run();
    } finally {
      switchTo(outer);
    }
  }

  private String switchTo(String component) {
    long now = System.nanoTime();
    nanos.merge(current, now - since, Long::sum);
    since = now;
    String outer = current;
    current = component;
    return outer;
  }

  /** The figures as they stand. */
  public Statistics statistics(long nodes, int scenarios) {
    switchTo(current);
    Map<String, Long> calls = new LinkedHashMap<>();
    for (Step step : Step.values()) {
      calls.put(step.label(), calls(step));
    }
    Map<String, Duration> times = new TreeMap<>();
    nanos.forEach((component, spent) -> times.put(component, Duration.ofNanos(spent)));
    return new Snapshot(
        nodes,
        branched,
        checked,
        epsilon,
        copy(calls),
        copy(cuts),
        copy(designs),
        copy(times),
        scenarios);
  }

  /** For the log: the cuts and designs so far, and the parts that took longest first. */
  public String summary() {
    switchTo(current);
    List<String> times =
        nanos.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(part -> part.getKey() + "=" + part.getValue() / 1_000_000)
            .toList();
    return "cuts " + cuts + ", designs " + designs + ", milliseconds " + times;
  }

  private static <V> Map<String, V> copy(Map<String, V> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  private record Snapshot(
      long nodes,
      long nodesBranched,
      long nodesChecked,
      double oracleEpsilon,
      Map<String, Long> oracleCalls,
      Map<String, Long> cuts,
      Map<String, Long> designs,
      Map<String, Duration> times,
      int scenariosSearched)
      implements Statistics {}
}
