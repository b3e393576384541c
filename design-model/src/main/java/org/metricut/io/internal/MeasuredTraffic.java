package org.metricut.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.Provenance.MeasurementFaults;
import org.metricut.model.internal.Setting;

/**
 * Keeps the measured loads and totals apart while a problem is read. No design needs them, so they
 * must not choose the problem's unit, and what is wrong with them waits for a run that uses them.
 */
public final class MeasuredTraffic {
  private static final String LOADS = "the links' loads";
  private static final String TOTALS = "the nodes' totals";

  private final Reading problem;
  private final Reading loads;
  private final Reading totals;
  private final List<Message> doubts = new ArrayList<>();
  private Optional<Message> error = Optional.empty();

  MeasuredTraffic(Reading problem) {
    this.problem = problem;
    loads = problem.aside();
    totals = problem.aside();
  }

  /** Has the unit of the links' loads until {@link #settle}. */
  public Reading loads() {
    return loads;
  }

  /** The same for the nodes' ingress and egress. */
  public Reading totals() {
    return totals;
  }

  /** Records why a measurement is left out. */
  public void fault(Message fault) {
    if (error.isEmpty()) {
      error = Optional.of(fault);
      problem.note(Message.format("not every measurement can be used: %s", fault));
    }
  }

  /** Records a doubt that counts only where measurements are used. */
  public void doubt(Message doubt) {
    doubts.add(doubt);
  }

  /** The network with its measurements in the problem's unit, once all else is read. */
  public Network settle(Network network) {
    boolean loaded =
        network.links().stream()
            .anyMatch(
                link -> link.measuredLoad().isPresent() || link.measuredReverseLoad().isPresent());
    Network settled = network;
    if (loaded || !network.ingress().isEmpty() || !network.egress().isEmpty()) {
      Network.Builder copy = network.toBuilder();
      if (loaded) {
        problem.directionDoubt().ifPresent(doubts::add);
        DoubleUnaryOperator load = conversion(LOADS, loads);
        copy.links(network.links().stream().map(link -> converted(link, load)).toList());
      }
      if (!network.ingress().isEmpty() || !network.egress().isEmpty()) {
        DoubleUnaryOperator total = conversion(TOTALS, totals);
        network.ingress().forEach((node, rate) -> copy.ingress(node, total.applyAsDouble(rate)));
        network.egress().forEach((node, rate) -> copy.egress(node, total.applyAsDouble(rate)));
      }
      settled = copy.build();
    }
    return Provenance.of(settled)
        .withMeasurementFaults(new MeasurementFaults(error, List.copyOf(doubts)))
        .attachTo(settled);
  }

  private static Link converted(Link link, DoubleUnaryOperator load) {
    Link.Builder copy = link.toBuilder();
    link.measuredLoad().ifPresent(rate -> copy.measuredLoad(load.applyAsDouble(rate)));
    link.measuredReverseLoad()
        .ifPresent(rate -> copy.measuredReverseLoad(load.applyAsDouble(rate)));
    return copy.build();
  }

  private DoubleUnaryOperator conversion(String what, Reading own) {
    doubts.addAll(own.warnings());
    doubts.addAll(own.units().doubts(() -> Double.NaN));
    Optional<RateUnit> stated = own.units().rate();
    Optional<RateUnit> wanted =
        problem.units().rate().or(loads.units()::rate).or(totals.units()::rate);
    if (wanted.isPresent() && (stated.isEmpty() || problem.units().rate().isEmpty())) {
      doubts.add(
          Message.format(
              "only one side states a unit: %s is assumed for %s. Name the unit in the header, or with %s",
              wanted.get().label(),
              stated.isEmpty() ? what : "the capacities and the traffic",
              Setting.UNIT));
    }
    if (stated.isEmpty() || stated.equals(wanted)) {
      return rate -> rate;
    }
    RateUnit unit = wanted.orElseThrow();
    problem.note("%s: converted from %s to %s".formatted(what, stated.get().label(), unit.label()));
    return rate -> Math.min(Double.MAX_VALUE, stated.get().in(unit, rate));
  }
}
