package org.metricut.solver.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Numbers;
import org.metricut.solver.LoadComparison.Contradiction;

/**
 * Finds the measurements that contradict the others, and the noise in the rest. It asks only the
 * {@link Balances}, so a poor prior cannot make a measurement look wrong.
 *
 * <p>The grossest fault is named and set aside, and then all is judged again, which clears its
 * neighbours. A wrong load upsets the balance at both ends of its link, and a wrong total at one
 * site. A balance sees only the difference of the two directions, so both are set aside.
 */
final class Audit {
  /** Counters that are read at different times commonly differ by this, which is never named. */
  static final double PLAIN_NOISE = 0.05;

  /** Of a thousand sound balances, one is this many deviations out in under 1% of networks. */
  static final double DEVIATIONS = 4.5;

  /** Evidence of this many deviations decides between two explanations. */
  private static final double LIKELY = 2;

  /** However exact the others are, a measurement may have this error. */
  private static final double LEAST_NOISE = 0.01;

  /** The median of a few skews can be this many times too small by chance. */
  private static final double CHANCE = 5;

  /** Fewer balances than this say nothing of the noise. */
  private static final int FEWEST_BALANCES = 3;

  /** The median size of a normal error, in deviations. */
  private static final double MEDIAN_ERROR = 0.6745;

  /** No noise is off by this factor. A unit a thousand times too small is, from 1% of capacity. */
  private static final double GROSS = 10;

  /** Capacities judge loads only if this share of the loads is within them. */
  private static final double MOSTLY = 0.75;

  /** A load below this share of a typical one may be the routers' own traffic. */
  private static final double NEGLIGIBLE = 0.01;

  private record Fault(List<String> links, List<String> nodes, String message)
      implements Contradiction {}

  private final Measurements measured;
  private final double negligible;
  private final Optional<String> mixedUnits;
  private final List<Contradiction> found = new ArrayList<>();

  /** By row, what the balances rest on, or NaN. */
  private final double[] known;

  private final double[] trusted;
  private Balances balances;

  Audit(Measurements measured) {
    this.measured = measured;
    negligible = NEGLIGIBLE * measured.typical();
    trusted = measured.values();
    known = measured.values();
    Arrays.setAll(known, row -> Double.isNaN(known[row]) && !measured.exists(row) ? 0 : known[row]);
    mixedUnits = MixedUnits.ofTotalsAndLoads(measured);
    if (mixedUnits.isPresent()) {
      // Every balance would be out, and sound links would get the blame.
      found.add(new Fault(List.of(), List.of(), mixedUnits.get()));
      Arrays.fill(known, measured.paths.arcs, measured.rows, Double.NaN);
      Arrays.fill(trusted, measured.paths.arcs, measured.rows, Double.NaN);
    }
    balances = new Balances(measured, known);
    findLoadsFarAboveCapacity();
    boolean more = true;
    while (more) {
      more = findExcess(measured::isLoad) || findImbalance() || findExcess(this::isPlainTotal);
    }
    findLoadsOffAllPaths();
  }

  /** The contradiction of the totals as a whole with the loads, if there is one. */
  Optional<String> mixedUnits() {
    return mixedUnits;
  }

  List<Contradiction> contradictions() {
    return List.copyOf(found);
  }

  /** A new array by row, with NaN for what is missing or was set aside. */
  double[] trusted() {
    return trusted.clone();
  }

  /** The root mean square of the skews that are left. */
  OptionalDouble noise() {
    return balances.struck().mapToDouble(balances::skew).map(z -> z * z).average().stream()
        .map(Math::sqrt)
        .findAny();
  }

  /** This finds a load in another unit even where there is no balance. */
  private void findLoadsFarAboveCapacity() {
    int[] loads =
        IntStream.range(0, measured.paths.arcs)
            .filter(arc -> known[arc] > 0 && measured.exists(arc))
            .toArray();
    if (Arrays.stream(loads).filter(arc -> known[arc] <= capacity(arc)).count()
        < MOSTLY * loads.length) {
      return;
    }
    for (int arc : loads) {
      if (known[arc] > GROSS * capacity(arc)) {
        blame(
            arc,
            "%s is %s, but its capacity is %s; is it in another unit?"
                .formatted(measured.name(arc), text(known[arc]), text(capacity(arc))));
      }
    }
  }

  private double capacity(int arc) {
    return measured.link(arc).installedCapacity();
  }

  /** At an exit, nearly all traffic may rightly stay at the site. */
  private boolean isPlainTotal(int row) {
    return !measured.isLoad(row) && !measured.isAtExit(row);
  }

  /** Two directions that are alike and both far too large upset no balance. */
  private boolean findExcess(IntPredicate among) {
    Optional<Integer> largest =
        balances
            .crossing()
            .filter(row -> known[row] > GROSS * (balances.most(row) + negligible))
            .filter(among)
            .boxed()
            .max(Comparator.comparingDouble(row -> known[row]));
    largest.ifPresent(
        row ->
            blame(
                row,
                "%s is %s, but the measurements around it account for only %s; is it in another unit?"
                    .formatted(measured.name(row), text(known[row]), text(balances.most(row)))));
    return largest.isPresent();
  }

  private boolean findImbalance() {
    Optional<Integer> worst =
        balances.struck().boxed().max(Comparator.comparingDouble(balances::skew));
    if (worst.isEmpty()) {
      return false;
    }
    int region = worst.get();
    List<Integer> edges =
        balances.crossing().filter(row -> balances.from(row) == region).boxed().toList();
    int suspect = edges.stream().max(Comparator.comparingDouble(balances::support)).orElseThrow();
    double[] others = balances.skewsBut(region, balances.to(suspect)).sorted().toArray();
    double noise =
        others.length < FEWEST_BALANCES ? PLAIN_NOISE : others[others.length / 2] / MEDIAN_ERROR;
    double allowed = Math.max(Math.max(noise, LEAST_NOISE), Math.min(PLAIN_NOISE, CHANCE * noise));
    if (balances.skew(region) <= DEVIATIONS * allowed) {
      return false;
    }
    double margin = LIKELY * Math.max(noise, LEAST_NOISE);
    boolean borneOut = balances.support(suspect) > margin * margin;
    Optional<Integer> swapped =
        edges.stream()
            .filter(row -> balances.skewIfSwapped(row) < margin && balances.support(row) >= 0)
            .filter(row -> !borneOut || balances.to(row) == balances.to(suspect))
            .min(Comparator.comparingDouble(balances::skewIfSwapped));
    if (swapped.isPresent()) {
      blameSwap(swapped.get() & ~1);
    } else if (borneOut) {
      blameLinks(edges.stream().filter(row -> balances.to(row) == balances.to(suspect)).toList());
    } else if (!findExcess(
        row ->
            !measured.isLoad(row)
                && (balances.from(row) == region || balances.to(row) == region))) {
      blameSites(region);
    }
    return true;
  }

  private void blameSwap(int row) {
    blame(
        row,
        (measured.isLoad(row)
                ? "the loads of link %s, %s and %s back, balance with the others only the other way round; are they swapped?"
                : "the ingress and egress of site %s, %s and %s, balance with its links only the other way round; are they swapped?")
            .formatted(measured.id(row), text(known[row]), text(known[row + 1])));
  }

  /** Takes the rows from one region to another, which no balance tells apart. */
  private void blameLinks(List<Integer> rows) {
    List<String> ids = rows.stream().map(measured::id).toList();
    int first = rows.get(0) & ~1;
    String loads =
        ids.size() == 1
            ? "link %s, %s and %s back,"
                .formatted(ids.get(0), text(known[first]), text(known[first + 1]))
            : "one of the links " + Names.some(ids, Doubts.MOST_NAMES);
    found.add(
        new Fault(
            ids,
            List.of(),
            "the loads of %s do not balance with the others at either end".formatted(loads)));
    rows.forEach(this::setAside);
  }

  private void blameSites(int region) {
    int[] sites = balances.sitesOf(region).toArray();
    List<String> ids = Arrays.stream(sites).mapToObj(measured::site).toList();
    found.add(
        new Fault(
            List.of(),
            ids,
            "%s not balance: by the totals and the links' loads, %s comes in and %s goes out"
                .formatted(
                    ids.size() == 1
                        ? "site " + ids.get(0) + " does"
                        : "the sites " + Names.some(ids, Doubts.MOST_NAMES) + " together do",
                    text(balances.in(region)),
                    text(balances.out(region)))));
    int row = measured.ingressRow(sites[0]);
    if (sites.length == 1) {
      setAside(row);
    } else {
      // Most of their totals are sound, and may be all that is known of them. So they still count.
      known[row] = Double.NaN;
      balances = new Balances(measured, known);
    }
  }

  /** Such a load may be true, and so stays in the balances. But no traffic can explain it. */
  private void findLoadsOffAllPaths() {
    for (int arc = 0; arc < measured.paths.arcs; arc++) {
      if (trusted[arc] > 0 && !measured.paths.isUsed(arc)) {
        if (trusted[arc] > negligible) {
          found.add(
              fault(
                  arc,
                  "%s is %s, but %s"
                      .formatted(
                          measured.name(arc),
                          text(trusted[arc]),
                          measured.exists(arc)
                              ? "no shortest path takes it; are these the network's metrics?"
                              : "the link is not in service that way")));
        }
        trusted[arc] = Double.NaN;
      }
    }
  }

  private void blame(int row, String message) {
    found.add(fault(row, message));
    setAside(row);
  }

  private Fault fault(int row, String message) {
    List<String> id = List.of(measured.id(row));
    return measured.isLoad(row)
        ? new Fault(id, List.of(), message)
        : new Fault(List.of(), id, message);
  }

  private void setAside(int row) {
    for (int side : new int[] {row, row ^ 1}) {
      known[side] = Double.NaN;
      trusted[side] = Double.NaN;
    }
    balances = new Balances(measured, known);
  }

  private static String text(double amount) {
    return Numbers.rounded(amount);
  }
}
