package org.metricut.io.internal.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.metricut.io.internal.unit.Heading;
import org.metricut.model.Link;
import org.metricut.model.internal.Numbers;

/**
 * Tells whether the rows of a bundle each give their own capacity. Exports often repeat that of the
 * whole bundle instead.
 *
 * @param header that of the capacity
 * @param installed the members that have a capacity
 * @param counts how many members each of those says there are; 1 if it does not say
 * @param rows the number of all members, planned and retired ones too
 */
record MemberCapacities(Heading header, List<Link> installed, List<Double> counts, int rows) {
  /**
   * Whether all give one capacity, and the header, their count or their speed makes it the total.
   */
  boolean repeatTotal() {
    if (installed.stream().map(Link::installedCapacity).distinct().count() != 1) {
      return false;
    }
    return MemberRows.BUNDLE.wording().isMentionedIn(header)
        || (Bundles.namesTotal(header) && !eachHasPorts(1))
        || IntStream.of(rows, installed.size())
            .filter(size -> size > 1)
            .anyMatch(
                size -> eachHasPorts(size) || counts.stream().allMatch(count -> count == size));
  }

  /** Whether the header speaks of a total, or rows give more than their one port can carry. */
  boolean mayRepeatTotal() {
    return installed.size() > 1
        && (Bundles.namesTotal(header)
            || MemberRows.BUNDLE.wording().isMentionedIn(header)
            || installed.stream()
                .allMatch(
                    member ->
                        member.memberSpeed().orElse(Double.MAX_VALUE)
                            < member.installedCapacity()));
  }

  private boolean eachHasPorts(int ports) {
    return installed.stream()
        .allMatch(
            member ->
                Numbers.same(ports * member.memberSpeed().orElse(0), member.installedCapacity()));
  }
}
