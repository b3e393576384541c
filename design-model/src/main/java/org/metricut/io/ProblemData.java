package org.metricut.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.metricut.io.internal.AtomicFile;
import org.metricut.io.internal.FixedExits;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.problem.LinkFibres;
import org.metricut.io.internal.problem.TablesWriter;
import org.metricut.io.internal.sndlib.SndlibNetworks;
import org.metricut.model.ExitGroup;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Order;
import org.metricut.model.PlanningPeriod;
import org.metricut.model.Problem;
import org.metricut.model.RiskGroup;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.Unread;
import org.metricut.model.internal.ImpliedModel;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Provenance;

/** What a set of files says about a problem. Immutable. */
public final class ProblemData {
  private final Network network;
  private final List<TrafficMatrix> traffic;
  private final List<PlanningPeriod> periods;
  private final List<RiskGroup> riskGroups;
  private final Map<String, Double> budgets;
  private final List<Order> orders;
  private final List<Path> files;
  private final List<Unread> unread;

  ProblemData(
      Network network,
      List<TrafficMatrix> traffic,
      List<PlanningPeriod> periods,
      List<RiskGroup> riskGroups,
      Map<String, Double> budgets,
      List<Order> orders,
      List<Path> files,
      List<Unread> unread) {
    this.network = network;
    this.traffic = List.copyOf(traffic);
    this.periods = List.copyOf(periods);
    this.riskGroups = List.copyOf(riskGroups);
    this.budgets = Collections.unmodifiableMap(new LinkedHashMap<>(budgets));
    this.orders = List.copyOf(orders);
    this.files = List.copyOf(files);
    this.unread = List.copyOf(unread);
  }

  /**
   * The network. If its own tables have several matrices or periods, its demands are those of the
   * first.
   */
  public Network network() {
    return network;
  }

  /**
   * The matrices that take the place of the network's demands; empty if those are the traffic. With
   * {@link #periods}, they are those of all periods, named {@code PERIOD} or {@code MATRIX@PERIOD}.
   */
  public List<TrafficMatrix> traffic() {
    return traffic;
  }

  /**
   * The periods that the traffic names, in order, each with its matrices; empty if it names none.
   */
  public List<PlanningPeriod> periods() {
    return periods;
  }

  /** The groups of links that fail together, with one for each fibre that links list. */
  public List<RiskGroup> riskGroups() {
    return riskGroups;
  }

  /** What {@link ProblemFiles#budgets} gave, by the period's name and in the unit of the prices. */
  public Map<String, Double> budgets() {
    return budgets;
  }

  /** What {@link ProblemFiles#orders} gave, row by row. */
  public List<Order> orders() {
    return orders;
  }

  /** Every file that was read, those in folders included. No output should overwrite one. */
  public List<Path> files() {
    return files;
  }

  /**
   * The doubts about how the files were read, each of which could change an answer. {@link
   * Problem#warnings} has these and the doubts about what was read.
   */
  public List<String> warnings() {
    return network.warnings();
  }

  /**
   * Each column, attribute, sheet or folder's file that was neither read nor set to {@code ignore}.
   * Show them beside any result, or forbid them with {@link ProblemFiles#readAll}.
   */
  public List<Unread> unread() {
    return unread;
  }

  /** Starts a problem with this network, traffic, periods, risk groups, budgets and orders. */
  public Problem.Builder toProblem() {
    Problem.Builder problem = Problem.builder(network).riskGroups(riskGroups);
    budgets.forEach(problem::budget);
    orders.forEach(problem::order);
    if (!periods.isEmpty()) {
      return problem.trafficByPeriod(periods);
    }
    return traffic.isEmpty() ? problem : problem.traffic(traffic);
  }

  /**
   * Writes all that the format can hold, but never over one of {@link #files}.
   *
   * @return one sentence for each kind of thing that the format cannot hold
   */
  public List<String> write(Path target, NetworkFormat format) {
    List<Message> losses =
        new ArrayList<>(
            Message.behind(
                format == NetworkFormat.TABLES
                    ? new TablesWriter(network, traffic, periods, otherGroups())
                        .write(target, files)
                    : writeSndlib(target, format)));
    unreadMetrics().ifPresent(losses::add);
    if (!budgets.isEmpty() || !orders.isEmpty()) {
      losses.add(
          Message.concat("Budgets and orders are left out, since they are no part of a network"));
    }
    Provenance.TrafficFaults faults = Provenance.of(network).trafficFaults();
    Stream.concat(faults.growth().stream(), faults.protectedShare().stream())
        .forEach(
            fault ->
                losses.add(
                    Message.format(
                        "Cells that cannot be read are left empty. The first: %s", fault)));
    Provenance.of(network)
        .measurementFaults()
        .error()
        .ifPresent(
            fault ->
                losses.add(
                    Message.format(
                        "Measurements that cannot be read are left out. The first: %s", fault)));
    ImpliedModel.loss(Provenance.of(network).model()).ifPresent(losses::add);
    return Message.strings(losses);
  }

  private List<RiskGroup> otherGroups() {
    return LinkFibres.otherGroups(riskGroups, network);
  }

  private Optional<Message> unreadMetrics() {
    Map<String, Message> faults = Provenance.of(network).metricFaults();
    List<String> links =
        network.links().stream()
            .filter(link -> link.metric().isEmpty() && faults.containsKey(link.id()))
            .map(Link::id)
            .toList();
    return links.stream()
        .findFirst()
        .map(
            first ->
                Message.format(
                    "IGP metrics that cannot be read are left out: %s. The first: %s",
                    Reading.some(links), faults.get(first)));
  }

  private List<String> writeSndlib(Path target, NetworkFormat format) {
    AtomicFile.requireWritable(target, files);
    Network first =
        traffic.isEmpty() ? network : network.toBuilder().demands(traffic.get(0).demands()).build();
    Network whole = FixedExits.of(first, Provenance.of(network).model().links());
    List<String> losses = new ArrayList<>();
    if (!network.exitGroups().isEmpty()) {
      losses.add(
          "SNDlib holds no exits: traffic is divided among them as while nothing fails, and no longer moves, for "
              + Reading.some(network.exitGroups().stream().map(ExitGroup::name).toList()));
    }
    if (format == NetworkFormat.XML) {
      losses.addAll(SndlibNetworks.xmlLosses(whole));
      AtomicFile.write(target, out -> SndlibNetworks.writeXml(whole, out));
    } else {
      losses.addAll(SndlibNetworks.nativeLosses(whole));
      AtomicFile.write(target, out -> SndlibNetworks.writeNative(whole, out));
    }
    if (!periods.isEmpty()) {
      losses.add(
          "SNDlib holds no periods: left out "
              + Reading.some(periods.stream().map(PlanningPeriod::name).toList())
              + ", but for the traffic of "
              + traffic.get(0).name());
    }
    if (traffic.size() > 1) {
      List<String> rest = traffic.stream().skip(1).map(TrafficMatrix::name).toList();
      losses.add(
          "SNDlib holds one traffic matrix: kept %s, left out %s"
              .formatted(traffic.get(0).name(), Reading.some(rest)));
    }
    if (!otherGroups().isEmpty()) {
      List<String> names = otherGroups().stream().map(RiskGroup::name).toList();
      losses.add("SNDlib holds no risk groups: left out " + Reading.some(names));
    }
    return losses;
  }
}
