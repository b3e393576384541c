package org.metricut.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.metricut.io.Scratch.assertContains;
import static org.metricut.io.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metricut.model.Demand;
import org.metricut.model.Network;
import org.metricut.model.TrafficClass;

/** The latencies of links, and the limits on them and for failures. */
class LatencyTablesTest {
  private static final String LINKS = "from,to,capacity,km~A,B,10,100";
  private static final String LIMITED = " @traffic:from,to,demand,max_ms~A,B,1,9";

  @TempDir Path folder;

  private static double[] limits(Demand demand) {
    return Stream.of(demand.maxKm(), demand.maxMs(), demand.failureMaxKm(), demand.failureMaxMs())
        .mapToDouble(limit -> limit.orElse(0))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "latency_ms,1.5,1.5",
    "Latency (µs),1500,1.5",
    "Delay [s],0.002,2",
    "One-way delay,250 us,0.25",
    "RTT (ms),3,1.5",
    "Round-trip latency (ms),3,1.5",
    "latency_ms,n/a,"
  })
  void readsMillisecondsOneWay(String header, String cell, @Nullable Double ms) {
    assertEquals(
        ms == null ? OptionalDouble.empty() : OptionalDouble.of(ms),
        new Tables(folder, "from,to,capacity," + header + "~A,B,10," + cell + LIMITED)
            .clean()
            .network()
            .links()
            .get(0)
            .latencyMs());
  }

  @ParameterizedTest
  @CsvSource({
    "Delay,3,latency_ms (ms)",
    "latency_ms,<1,is not read",
    "Latency (ms),-1,is negative",
    "Latency (ms),3 km,is no time"
  })
  void aDoubtCountsOnlyOnceLatencyIsLimited(String header, String cell, String warning) {
    String links = "from,to,capacity,km," + header + "~A,B,10,5," + cell;
    assertEquals(
        OptionalDouble.empty(),
        new Tables(folder, links).clean().network().links().get(0).latencyMs());
    assertContains(Tables.warnings(new Tables(folder, links + LIMITED).read()), warning);
  }

  @Test
  void theUserMaySayTheUnit() {
    Tables tables = new Tables(folder, "from,to,capacity,RTT~A,B,10,3000");
    assertEquals(
        OptionalDouble.of(1.5),
        tables
            .files()
            .column("RTT", "latency_ms (us)")
            .read()
            .network()
            .links()
            .get(0)
            .latencyMs());
    assertEquals(
        OptionalDouble.of(3000),
        tables
            .files()
            .column("RTT", "latency_ms (as is)")
            .read()
            .network()
            .links()
            .get(0)
            .latencyMs());
    assertRefused(tables.files().column("RTT", "latency_ms (km)")::read, "(km) is no unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max_km,max_ms,failure_max_km,failure_max_ms | 1,2,3,4
          Max distance (m),Max RTT (ms),Max km in failure,Max latency (ms) (failure) | 1000,4,3,4
          """)
  void readsLimits(String headers, String cells) {
    Network network =
        new Tables(
                folder,
                "%s @traffic:from,to,demand,class,%s~A,B,1,gold,%s @classes:class,%2$s~gold,%3$s"
                    .formatted(LINKS, headers, cells))
            .clean()
            .network();
    assertArrayEquals(new double[] {1, 2, 3, 4}, limits(network.demands().get(0)));
    assertEquals(
        List.of(
            TrafficClass.named("gold")
                .withMaxKm(1)
                .withMaxMs(2)
                .withFailureMaxKm(3)
                .withFailureMaxMs(4)),
        network.classes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Max failover time (ms)",
        "Max outage (ms)",
        "Failover time limit (ms)",
        "Max failover delay (ms)",
        "Max time (ms)",
        "SLA (ms)",
        "Max jitter (ms)",
        "Max delay variation (ms)",
        "Max convergence time (ms)",
        "Restoration limit (ms)"
      })
  void anotherTimeIsNoLimit(String header) {
    Tables tables = new Tables(folder, LINKS + " @traffic:from,to,demand," + header + "~A,B,1,50");
    ProblemData data = tables.read();
    assertArrayEquals(new double[4], limits(data.network().demands().get(0)));
    ProblemData asked =
        Tables.follow(tables.files(), Tables.warnings(data), "(failure_)?max_ms").read();
    assertEquals(50, DoubleStream.of(limits(asked.network().demands().get(0))).sum());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Jitter (ms)", "Hold-off delay (ms)", "Failover time (ms)", "Time (ms)"})
  void anotherTimeIsNoLatency(String header) {
    Tables tables = new Tables(folder, "from,to,capacity,km," + header + "~A,B,10,5,50" + LIMITED);
    assertEquals(OptionalDouble.empty(), tables.read().network().links().get(0).latencyMs());
  }

  @Test
  void aBadCellLeavesTheOtherRowsRead() {
    ProblemData data =
        new Tables(
                folder,
                "from,to,capacity,km,latency_ms~A,B,10,5,<1~B,C,10,5,2~C,D,10,5,<1" + LIMITED)
            .read();
    assertEquals(OptionalDouble.of(2), data.network().links().get(1).latencyMs());
    assertEquals(List.of(), data.unread());
    assertContains(Tables.warnings(data), "line 2", "'<1'", "2 links");
  }

  @Test
  void rowsWithOtherLimitsStayApart() {
    List<Demand> demands =
        new Tables(
                folder,
                LINKS
                    + " @traffic:from,to,demand,max_ms,failure_max_km~A,B,1,5,~A,B,2,,~A,B,4,5,~A,B,8,5,70")
            .clean()
            .network()
            .demands();
    assertEquals(List.of(5.0, 2.0, 8.0), demands.stream().map(Demand::value).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Max latency (ms),12,max_km,a time", "Max latency (ms),12,failure_max_km,a time",
        "Reach (km),12,max_ms,a length",
    "Reach,12 km,max_ms,is no time", "Reach,12 ms,failure_max_km,known unit",
        "max_ms,0,max_ms,is no limit"
  })
  void kmAndMsAreNeverConfused(String header, String cell, String meaning, String fault) {
    Tables tables =
        new Tables(folder, LINKS + " @traffic:from,to,demand," + header + "~A,B,1," + cell);
    assertRefused(tables.files().column(header, meaning)::read, fault);
  }

  @ParameterizedTest
  @CsvSource({"km,Max latency (ms),<5", "km,Max latency,5", "vlan,Max latency (ms),5"})
  void aGuessedLimitRefusesNoFile(String length, String header, String cell) {
    ProblemData data =
        new Tables(
                folder,
                "from,to,capacity,%s~A,B,10,7 @traffic:from,to,demand,%s~A,B,1,%s"
                    .formatted(length, header, cell))
            .read();
    assertArrayEquals(
        new double[4], limits(data.toProblem().build().matrices().get(0).demands().get(0)));
    assertContains(Tables.warnings(data), header);
  }
}
