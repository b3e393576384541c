package org.metricut.io.internal.problem;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.metricut.io.internal.LinkReadings;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.internal.Message;

/** Makes one link of the members of a bundle, and follows the faults of their metrics. */
final class MergedMembers {
  private final String table;
  private final Map<String, Message> faults;
  private final boolean repeatLoads;

  /** Takes the faults of the members' metrics, and whether each gives its whole bundle's load. */
  MergedMembers(String table, Map<String, Message> faults, boolean repeatLoads) {
    this.repeatLoads = repeatLoads;
    this.table = table;
    this.faults = new HashMap<>(faults);
  }

  /**
   * The bundle, with the id and ends of its first member. Members with nothing installed have a say
   * only where none has any.
   *
   * @param sharing how many members share the capacity that one states
   * @param total whether each member states the capacity of all
   */
  Link of(List<Link> all, int sharing, boolean total) {
    Link first = all.get(0);
    List<Link> members = withSay(all);
    Link.Builder bundle =
        Link.builder(first.id(), first.source(), first.target())
            .installedCapacity(
                total ? members.get(0).installedCapacity() : sum(members, Link::installedCapacity))
            .setupCost(sum(members, Link::setupCost))
            .installedCost(sum(members, Link::installedCost))
            .routingCost(members.stream().mapToDouble(Link::routingCost).max().orElse(0))
            .frozen(members.stream().anyMatch(Link::frozen))
            .metricLocked(all.stream().anyMatch(Link::metricLocked));
    members.stream().flatMapToDouble(m -> m.lengthKm().stream()).max().ifPresent(bundle::lengthKm);
    List<Double> speeds =
        members.stream()
            .map(m -> m.memberSpeed().orElse(m.installedCapacity() / sharing))
            .distinct()
            .toList();
    if (speeds.size() == 1 && speeds.get(0) > 0) {
      bundle.memberSpeed(speeds.get(0));
    }
    if (members.stream().map(Link::availableFrom).distinct().count() > 1) {
      throw new InputException(
          "%s: the members of the bundle %s differ in available_from; give them the same, or make the later ones a link of their own"
              .formatted(table, first.id()));
    }
    members.get(0).availableFrom().ifPresent(bundle::availableFrom);
    metric(all, members).ifPresent(bundle::metric);
    LinkReadings.ofMembers(bundle, all, members, repeatLoads);
    return bundle.build();
  }

  /** The members that decide what the bundle is like. */
  static List<Link> withSay(List<Link> all) {
    return orAll(orAll(all, member -> member.installedCapacity() > 0), member -> !isClosed(member));
  }

  private static boolean isClosed(Link member) {
    return member.frozen() && member.installedCapacity() == 0;
  }

  private static List<Link> orAll(List<Link> members, Predicate<Link> test) {
    return members.stream().anyMatch(test) ? members.stream().filter(test).toList() : members;
  }

  /** In decimals, so that 0.1 and 0.2 make 0.3. */
  private static double sum(List<Link> members, ToDoubleFunction<Link> value) {
    BigDecimal sum =
        members.stream()
            .map(member -> BigDecimal.valueOf(value.applyAsDouble(member)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return Math.min(sum.doubleValue(), Double.MAX_VALUE);
  }

  /** One row may give the metric for all. */
  private Optional<LinkMetric> metric(List<Link> all, List<Link> members) {
    Link first = all.get(0);
    Optional<Message> fault =
        members.stream().map(Link::id).filter(faults::containsKey).findFirst().map(faults::get);
    all.forEach(member -> faults.remove(member.id()));
    List<LinkMetric> metrics =
        (members.stream().anyMatch(member -> member.metric().isPresent()) ? members : all)
            .stream().flatMap(member -> seenFrom(first, member).stream()).distinct().toList();
    if (fault.isEmpty() && metrics.size() > 1) {
      fault =
          Optional.of(
              Message.format(
                  "%s: the members of the bundle %s have the metrics %s and %s; give them the same one",
                  table, first.id(), metrics.get(0), metrics.get(1)));
    }
    fault.ifPresent(text -> faults.put(first.id(), text));
    return fault.isPresent() ? Optional.empty() : metrics.stream().findFirst();
  }

  private static Optional<LinkMetric> seenFrom(Link first, Link member) {
    return member.source().equals(first.source())
        ? member.metric()
        : member
            .metric()
            .map(
                metric ->
                    new LinkMetric(
                        /* forward= */ metric.reverse(), /* reverse= */ metric.forward()));
  }

  /** By link, why it has no metric. */
  Map<String, Message> faults() {
    return faults;
  }
}
