package org.metricut.io.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metricut.model.Link;
import org.metricut.model.internal.Message;

/** The loads, latency, failures and fibres of a link that is made of several rows. */
public final class LinkReadings {
  private LinkReadings() {}

  /**
   * Gives a bundle the sum of its members' loads, their largest latency, rate of failures and
   * repair time, and all their fibres.
   *
   * @param all its members, of which the first gives it its direction
   * @param carrying those that carry traffic
   * @param repeated whether each row gives the load of the whole bundle
   */
  public static void ofMembers(
      Link.Builder bundle, List<Link> all, List<Link> carrying, boolean repeated) {
    Link first = all.get(0);
    sum(carrying.stream().map(member -> loadFrom(first.source(), member)).toList(), repeated)
        .ifPresent(bundle::measuredLoad);
    sum(carrying.stream().map(member -> loadFrom(first.target(), member)).toList(), repeated)
        .ifPresent(bundle::measuredReverseLoad);
    unite(bundle, carrying, all);
  }

  /** The same for two directions. What a row says of its own direction prevails. */
  static Link ofPair(Link first, Link twin) {
    Link.Builder pair = first.toBuilder();
    if (first.measuredLoad().isEmpty()) {
      twin.measuredReverseLoad().ifPresent(pair::measuredLoad);
    }
    twin.measuredLoad().ifPresent(pair::measuredReverseLoad);
    unite(pair, List.of(first, twin), List.of(first, twin));
    return pair.build();
  }

  /**
   * Decides for a whole table whether members repeat the load of their bundle. They do not if any
   * two of a bundle differ. Equal loads may be either, so those are in doubt.
   *
   * @param bundles the members of each that carry traffic
   * @param totals whether members repeat the capacity of their bundle
   */
  public static boolean repeatLoads(
      List<List<Link>> bundles, boolean totals, String table, Reading reading) {
    boolean differ =
        bundles.stream()
            .flatMap(LinkReadings::loadsEachWay)
            .anyMatch(loads -> Set.copyOf(loads).size() > 1);
    boolean repeated = totals && !differ;
    List<String> alike =
        bundles.stream()
            .filter(
                members ->
                    loadsEachWay(members)
                        .anyMatch(
                            loads ->
                                loads.size() > 1
                                    && Set.copyOf(loads).size() == 1
                                    && loads.get(0) > 0))
            .map(members -> members.get(0).id())
            .toList();
    if (!alike.isEmpty() && (totals || !differ)) {
      reading
          .measured()
          .doubt(
              Message.format(
                  "%s: members have the same load, which %s, on %s. Keep one row for the bundle, with its whole load",
                  table,
                  repeated
                      ? "is counted once, but may be that of each"
                      : "is added up, but may be that of the whole bundle",
                  Reading.some(alike)));
    }
    return repeated;
  }

  private static Stream<List<Double>> loadsEachWay(List<Link> members) {
    return Stream.of(members.get(0).source(), members.get(0).target())
        .map(
            node ->
                members.stream()
                    .flatMapToDouble(member -> loadFrom(node, member).stream())
                    .boxed()
                    .toList());
  }

  /** A link with nothing of the kind that may differ between its two directions. */
  static Link.Builder levelled(Link link) {
    return link.toBuilder()
        .noMeasuredLoads()
        .latencyMs(0)
        .fibres(List.of())
        .failuresPerYear(0)
        .repairHours(0);
  }

  private static void unite(Link.Builder link, List<Link> carrying, List<Link> all) {
    largest(carrying, Link::latencyMs).ifPresent(link::latencyMs);
    largest(carrying, Link::failuresPerYear).ifPresent(link::failuresPerYear);
    largest(carrying, Link::repairHours).ifPresent(link::repairHours);
    link.fibres(all.stream().flatMap(row -> row.fibres().stream()).toList());
  }

  private static OptionalDouble largest(List<Link> rows, Function<Link, OptionalDouble> figure) {
    return rows.stream().flatMapToDouble(row -> figure.apply(row).stream()).max();
  }

  private static OptionalDouble loadFrom(String node, Link link) {
    return link.source().equals(node) ? link.measuredLoad() : link.measuredReverseLoad();
  }

  /** In decimals, so that 0.1 and 0.2 make 0.3. */
  private static OptionalDouble sum(List<OptionalDouble> loads, boolean repeated) {
    if (loads.stream().anyMatch(OptionalDouble::isEmpty)) {
      return OptionalDouble.empty();
    } else if (repeated) {
      return loads.get(0);
    }
    BigDecimal sum =
        loads.stream()
            .map(load -> BigDecimal.valueOf(load.orElseThrow()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return OptionalDouble.of(Math.min(sum.doubleValue(), Double.MAX_VALUE));
  }
}
