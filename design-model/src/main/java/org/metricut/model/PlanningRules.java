package org.metricut.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Setting;

/** What a problem's periods, bundles and ports must meet, and the doubts about them. */
final class PlanningRules {
  static final int NAMES_SHOWN = 5;

  private PlanningRules() {}

  /** Periods with traffic of their own leave no room for a number of periods, or other traffic. */
  static void requireOneWay(Network network, boolean counted, boolean otherTraffic) {
    if (counted) {
      throw Message.format(
              "%sthe traffic is given for each period, and %s asks for periods too; leave out one of the two",
              Provenance.of(network).periodsAt().map(place -> place + ": ").orElse(""),
              Setting.PERIODS)
          .refusal();
    }
    if (otherTraffic) {
      throw new InputException("traffic is given both with periods and without; keep one");
    }
  }

  /** A growth or a protected share that could not be read is an error where it would count. */
  static void requireReadRules(Network network, boolean grows, List<Scenario> scenarios) {
    Provenance.TrafficFaults faults = Provenance.of(network).trafficFaults();
    Optional<Message> fault =
        faults
            .growth()
            .filter(any -> grows)
            .or(
                () ->
                    faults
                        .protectedShare()
                        .filter(any -> !scenarios.stream().allMatch(Scenario::isNormal)));
    if (fault.isPresent()) {
      throw fault.get().refusal();
    }
  }

  static void requireSupported(Network network, Model model, boolean uniformBundles) {
    if (model.capacities() == CapacityModel.LINEAR
        && (uniformBundles || network.equipment().countsPorts())) {
      throw Message.format(
              "%s whole modules, but capacities are linear; use %s",
              uniformBundles
                  ? Message.format("%s needs", Setting.UNIFORM_BUNDLES)
                  : Message.concat("cards and ports need"),
              Setting.CAPACITY.with(CapacityModel.MODULAR))
          .refusal();
    }
    List<String> unknown =
        network.links().stream()
            .filter(link -> link.installedCapacity() > 0 && link.memberSpeed().isEmpty())
            .map(Link::id)
            .toList();
    if (uniformBundles && !unknown.isEmpty()) {
      throw Message.format(
              "%s needs the member_speed of each link with installed capacity, but there is none for %s",
              Setting.UNIFORM_BUNDLES, Names.some(unknown, NAMES_SHOWN))
          .refusal();
    }
  }

  static List<Message> doubts(Problem problem) {
    Network network = problem.network();
    List<Message> doubts = new ArrayList<>();
    if (problem.discount() > 0 && skipsYears(problem.periods())) {
      doubts.add(
          Message.format(
              "the periods are not a year apart, but %s counts each as one step after the one before; give every year its traffic, or give the rate for a whole step",
              Setting.DISCOUNT));
    }
    Equipment equipment = network.equipment();
    if (equipment.cards().isEmpty() && !equipment.slots().isEmpty()) {
      doubts.add(
          Message.format(
              "the nodes' slots have no effect, since no cards are on sale; add %s",
              Setting.CARDS));
    }
    Stream<Double> speeds =
        Stream.concat(
            equipment.cards().stream().map(LineCard::speed),
            equipment.freePorts().values().stream().flatMap(free -> free.keySet().stream()));
    unsold(network, speeds)
        .ifPresent(
            list ->
                doubts.add(
                    Message.concat(
                        "no module fits the cards or ports of speed "
                            + list
                            + ", so they have no effect; check their unit")));
    if (problem.uniformBundles()) {
      Stream<Double> members =
          network.links().stream()
              .filter(link -> link.installedCapacity() > 0 && !link.frozen())
              .flatMap(link -> link.memberSpeed().stream().boxed());
      unsold(network, members)
          .ifPresent(
              list ->
                  doubts.add(
                      Message.concat(
                          "no module has the member speed "
                              + list
                              + ", so such bundles can grow only by being replaced")));
    }
    return doubts;
  }

  private static boolean skipsYears(List<PlanningPeriod> periods) {
    List<String> names = periods.stream().map(PlanningPeriod::name).toList();
    return names.stream().allMatch(name -> name.matches("(19|2[01])[0-9][0-9]"))
        && IntStream.range(1, names.size())
            .anyMatch(
                p -> Integer.parseInt(names.get(p)) != Integer.parseInt(names.get(p - 1)) + 1);
  }

  /** Those of the speeds that no module has, if anything is on sale. */
  private static Optional<String> unsold(Network network, Stream<Double> speeds) {
    List<Double> wanted = speeds.distinct().sorted().toList();
    List<Double> sold =
        network.links().stream()
            .filter(link -> !wanted.isEmpty())
            .flatMap(link -> link.modules().stream())
            .map(CapacityModule::capacity)
            .distinct()
            .toList();
    List<String> unsold =
        wanted.stream()
            .filter(speed -> sold.stream().noneMatch(size -> Numbers.same(size, speed)))
            .map(Numbers::plain)
            .toList();
    return sold.isEmpty() || unsold.isEmpty()
        ? Optional.empty()
        : Optional.of(Names.some(unsold, NAMES_SHOWN));
  }
}
