package org.metricut.solver.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Numbers;

/** The warnings of an estimate. */
final class Doubts {
  static final int MOST_NAMES = 5;

  /** Measurements that disagree by more than this are hardly of one time and unit. */
  private static final double MUCH_NOISE = 3 * Audit.PLAIN_NOISE;

  /** A misfit below this share of a typical measurement changes no plan. */
  private static final double SMALL_MISFIT = 0.1;

  /** Less than this share of all traffic staying at its site may be an effect of noise. */
  private static final double LITTLE_LOCAL = 0.01;

  /** No usable prior expects this many times a link's load in both directions. */
  private static final double IDLE = 50;

  private final Measurements measured;
  private final Audit audit;
  private final double[] simulated;
  private final List<String> found = new ArrayList<>();

  Doubts(Measurements measured, Audit audit, double[] simulated) {
    this.measured = measured;
    this.audit = audit;
    this.simulated = simulated;
  }

  /** Takes the estimate by column. */
  List<String> about(List<Demand> given, Prior prior, double[] amounts) {
    aboutMeasurements();
    aboutMisfit();
    aboutIdleLinks(prior);
    if (Math.max(prior.scale, 1 / prior.scale) >= Prior.OTHER_UNIT) {
      found.add(
          "the prior is far from the scale of the measurements, and was multiplied by %s; the estimate is in their unit"
              .formatted(Numbers.rounded(prior.scale)));
    }
    BitSet routed = prior.matrix.seenBy(row -> true);
    routed.or(prior.matrix.ownSiteColumns());
    IntFunction<String> id = k -> given.get(k).id();
    OwnSiteTraffic own = new OwnSiteTraffic(given, prior, amounts);
    list(
        "the totals seem to leave out the traffic between an exit and its own site, so that is not measured, and follows the prior",
        own.at(prior.uncounted).mapToObj(id));
    list(
        "traffic between an exit and its own site that is estimated far below the prior, and crosses the links if the exit fails; do ingress and egress count all of it? The demands",
        own.farBelowPrior().mapToObj(id));
    list(
        "demands of the prior that have no path today, so that no measurement counts them",
        IntStream.range(0, given.size()).filter(k -> !routed.get(k)).mapToObj(id));
    list(
        "demands of the prior that are left out, as the measurements leave them no traffic",
        IntStream.range(0, given.size()).filter(k -> amounts[k] == 0).mapToObj(id));
    double all = Arrays.stream(amounts).sum();
    IntPredicate lacking = k -> prior.isSeed(k) && !prior.isLocal(k);
    list(
        "the measurements call for %s of traffic between pairs that the prior lacks, which is added with no class"
            .formatted(Numbers.rounded(sum(amounts, lacking))),
        largestFirst(amounts, lacking)
            .map(k -> measured.site(prior.source(k)) + " to " + measured.site(prior.target(k))));
    double local = sum(amounts, prior::isLocal);
    if (local > LITTLE_LOCAL * all) {
      list(
          "the totals hold %s more than the links carry, which is taken to stay at its site and is left out"
              .formatted(Numbers.rounded(local)),
          largestFirst(amounts, prior::isLocal).map(k -> measured.site(prior.source(k))));
    }
    return List.copyOf(found);
  }

  private void aboutMeasurements() {
    list(
        "measurements that contradict the others",
        audit.contradictions().stream()
            .flatMap(
                fault ->
                    Stream.concat(
                        fault.links().stream().map(id -> "link " + id),
                        fault.nodes().stream().map(id -> "site " + id)))
            .distinct());
    double noise = audit.noise().orElse(0);
    if (noise > MUCH_NOISE) {
      found.add(
          "the measurements disagree by about %s%% each; are loads and totals of one time, in one unit, and the right way round?"
              .formatted(Math.round(100 * noise)));
    }
  }

  /** What balances may still not fit the routing, as unequal loads on equal parallel links. */
  private void aboutMisfit() {
    double[] values = audit.trusted();
    double[] misfit = new double[values.length];
    Arrays.setAll(misfit, row -> Math.abs(simulated[row] - values[row]));
    double share = Audit.DEVIATIONS * Audit.PLAIN_NOISE;
    double least = SMALL_MISFIT * measured.typical();
    list(
        "measurements that the estimate does not meet, perhaps as the network routes otherwise",
        largestFirst(misfit, row -> misfit[row] > least + share * values[row]).map(measured::name));
  }

  /** Two directions that are alike and both far too small upset no balance. */
  private void aboutIdleLinks(Prior prior) {
    double[] values = audit.trusted();
    double[] expected = prior.matrix.simulate(prior.amounts);
    IntPredicate idle =
        arc ->
            values[arc] * IDLE < expected[arc] && expected[arc] > SMALL_MISFIT * measured.typical();
    list(
        "links with next to no load where the prior expects much, perhaps as they were down or are in another unit",
        IntStream.range(0, measured.paths.arcs)
            .filter(arc -> arc % 2 == 0 && idle.test(arc) && idle.test(arc + 1))
            .mapToObj(measured::id));
  }

  private static double sum(double[] amounts, IntPredicate among) {
    return IntStream.range(0, amounts.length).filter(among).mapToDouble(k -> amounts[k]).sum();
  }

  private static Stream<Integer> largestFirst(double[] amounts, IntPredicate among) {
    return IntStream.range(0, amounts.length)
        .filter(k -> amounts[k] > 0 && among.test(k))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -amounts[k]));
  }

  private void list(String what, Stream<String> names) {
    List<String> all = names.toList();
    if (!all.isEmpty()) {
      found.add(what + ": " + Names.some(all, MOST_NAMES));
    }
  }
}
