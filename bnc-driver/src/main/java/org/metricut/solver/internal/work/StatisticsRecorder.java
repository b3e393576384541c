package org.metricut.solver.internal.work;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.metricut.oracle.internal.Step;
import org.metricut.solver.Statistics;

/** A run's counters, and its time by component. For the searching thread only. */
public final class StatisticsRecorder {
  private final Map<String, Long> cuts = new TreeMap<>();
  private final Map<String, Long> designs = new TreeMap<>();
  private final Map<String, Long> nanos = new TreeMap<>();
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

  /** Counts the cuts of another run, which this one has started. */
  public void countCuts(Map<String, Long> more) {
    more.forEach((origin, count) -> cuts.merge(origin, count, Long::sum));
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
  public Statistics statistics(long nodes, Map<String, Long> oracleCalls, int scenarios) {
    switchTo(current);
    Map<String, Duration> times = new TreeMap<>();
    nanos.forEach((component, spent) -> times.put(component, Duration.ofNanos(spent)));
    return new Snapshot(
        nodes, copy(oracleCalls), copy(cuts), copy(designs), copy(times), scenarios);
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
      Map<String, Long> oracleCalls,
      Map<String, Long> cuts,
      Map<String, Long> designs,
      Map<String, Duration> times,
      int scenariosSearched)
      implements Statistics {}
}
