package org.metricut.model.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.model.LinkModel;
import org.metricut.model.Model;
import org.metricut.model.Network;

/**
 * What a network's files said beyond the network itself. It travels with the network and its
 * copies, but is no part of its value.
 *
 * @param warnings doubts about how the files were read
 * @param twins what to make of links that are listed in both directions
 * @param markedDirected whether a graph file calls its edges directed
 * @param model the model that the format implies
 * @param outOfService the links whose status leaves them without capacity
 * @param metricFaults by link, the error to raise if its unreadable IGP metric is ever needed
 * @param periodsAt the file and line that first give traffic a period
 * @param directionDoubt the warning to give if links are one-way, where their source was guessed
 * @param places the file and line of each order, and of each period's budget by its name
 */
public record Provenance(
    List<Message> warnings,
    Twins.Treatment twins,
    boolean markedDirected,
    Model model,
    Set<String> outOfService,
    FormerNames formerNames,
    Map<String, Message> metricFaults,
    Optional<String> periodsAt,
    TrafficFaults trafficFaults,
    Optional<Message> directionDoubt,
    MeasurementFaults measurementFaults,
    Map<Object, String> places) {
  /**
   * What is wrong with the measured loads and totals, which no design needs.
   *
   * @param error the first cell that could not be read, and was left empty
   * @param doubts the warnings to give wherever measurements are used
   */
  public record MeasurementFaults(Optional<Message> error, List<Message> doubts) {
    /** All is well. */
    public static final MeasurementFaults NONE = new MeasurementFaults(Optional.empty(), List.of());

    /** The warnings for a run that compares a network's loads, if it has any, and refuses none. */
    public static List<String> inComparison(Network network) {
      MeasurementFaults faults = of(network).measurementFaults();
      boolean loaded =
          network.links().stream()
              .anyMatch(
                  link ->
                      link.measuredLoad().isPresent() || link.measuredReverseLoad().isPresent());
      return Message.strings(
          loaded
              ? Stream.concat(faults.error.stream(), faults.doubts.stream()).toList()
              : List.of());
    }
  }

  /** The errors to raise if the demands' own growth or protected share is ever needed. */
  public record TrafficFaults(Optional<Message> growth, Optional<Message> protectedShare) {
    /** All could be read. */
    public static final TrafficFaults NONE = new TrafficFaults(Optional.empty(), Optional.empty());

    /** The first fault of each kind. */
    public TrafficFaults or(TrafficFaults later) {
      return new TrafficFaults(growth.or(later::growth), protectedShare.or(later::protectedShare));
    }
  }

  /** That of a network built in code. */
  public static final Provenance NONE =
      new Provenance(
          List.of(), Twins.Treatment.ACCEPT, false, Model.DEFAULT, Set.of(), FormerNames.NONE);

  private static @Nullable Access access;

  /** How the readers reach a field that is not in {@link Network}'s public API. */
  public interface Access {
    /** The network's provenance. */
    Provenance get(Network network);

    /** The same network with another provenance. */
    Network with(Network network, Provenance provenance);
  }

  /** Copies the collections. */
  public Provenance {
    warnings = List.copyOf(warnings);
    outOfService = Set.copyOf(outOfService);
    metricFaults = Map.copyOf(metricFaults);
    places = Map.copyOf(places);
  }

  /** That of a network whose traffic has not been read yet. */
  public Provenance(
      List<Message> warnings,
      Twins.Treatment twins,
      boolean markedDirected,
      Model model,
      Set<String> outOfService,
      FormerNames formerNames,
      Map<String, Message> metricFaults,
      Optional<String> periodsAt) {
    this(
        warnings,
        twins,
        markedDirected,
        model,
        outOfService,
        formerNames,
        metricFaults,
        periodsAt,
        TrafficFaults.NONE,
        Optional.empty(),
        MeasurementFaults.NONE,
        Map.of());
  }

  /** That of a file with no unreadable metric. */
  public Provenance(
      List<Message> warnings,
      Twins.Treatment twins,
      boolean markedDirected,
      Model model,
      Set<String> outOfService,
      FormerNames formerNames) {
    this(
        warnings,
        twins,
        markedDirected,
        model,
        outOfService,
        formerNames,
        Map.of(),
        Optional.empty());
  }

  /** That of a file in which nothing was renamed or out of service, before any warning. */
  public static Provenance ofFormat(Twins.Treatment twins, Model model) {
    return new Provenance(List.of(), twins, false, model, Set.of(), FormerNames.NONE);
  }

  /** The same with the places of orders and budgets. */
  public Provenance withPlaces(Map<Object, String> all) {
    return new Provenance(
        warnings,
        twins,
        markedDirected,
        model,
        outOfService,
        formerNames,
        metricFaults,
        periodsAt,
        trafficFaults,
        directionDoubt,
        measurementFaults,
        all);
  }

  /** The start of a message about one of the {@link #places}; empty for what no file gave. */
  public String at(Object given) {
    return places.containsKey(given) ? places.get(given) + ": " : "";
  }

  /** The same with other warnings. */
  public Provenance withWarnings(List<Message> all) {
    return new Provenance(
        all,
        twins,
        markedDirected,
        model,
        outOfService,
        formerNames,
        metricFaults,
        periodsAt,
        trafficFaults,
        directionDoubt,
        measurementFaults,
        places);
  }

  /** The same with other former names. */
  public Provenance withFormerNames(FormerNames names) {
    return new Provenance(
        warnings,
        twins,
        markedDirected,
        model,
        outOfService,
        names,
        metricFaults,
        periodsAt,
        trafficFaults,
        directionDoubt,
        measurementFaults,
        places);
  }

  /** The same with other unreadable metrics. */
  public Provenance withMetricFaults(Map<String, Message> faults) {
    return new Provenance(
        warnings,
        twins,
        markedDirected,
        model,
        outOfService,
        formerNames,
        faults,
        periodsAt,
        trafficFaults,
        directionDoubt,
        measurementFaults,
        places);
  }

  /** The same, with the place at which the traffic has periods, and its unreadable cells. */
  public Provenance withTraffic(Optional<String> place, TrafficFaults faults) {
    return new Provenance(
        warnings,
        twins,
        markedDirected,
        model,
        outOfService,
        formerNames,
        metricFaults,
        place,
        faults,
        directionDoubt,
        measurementFaults,
        places);
  }

  /** The same, with a doubt about which end of the links is the source. */
  public Provenance withDirectionDoubt(Optional<Message> doubt) {
    return new Provenance(
        warnings,
        twins,
        markedDirected,
        model,
        outOfService,
        formerNames,
        metricFaults,
        periodsAt,
        trafficFaults,
        doubt,
        measurementFaults,
        places);
  }

  /** The same, with what is wrong with the measurements. */
  public Provenance withMeasurementFaults(MeasurementFaults faults) {
    return new Provenance(
        warnings,
        twins,
        markedDirected,
        model,
        outOfService,
        formerNames,
        metricFaults,
        periodsAt,
        trafficFaults,
        directionDoubt,
        faults,
        places);
  }

  /** The doubts about direction that count for this kind of link. */
  public Optional<Message> directionDoubt(LinkModel links) {
    return directionDoubt.filter(doubt -> links == LinkModel.DIRECTED);
  }

  /** Called by {@link Network} as it is loaded, and so before any network exists. */
  public static void grant(Access granted) {
    access = granted;
  }

  /** A network's provenance. */
  public static Provenance of(Network network) {
    return Objects.requireNonNull(access).get(network);
  }

  /** The same network with this provenance. */
  public Network attachTo(Network network) {
    return Objects.requireNonNull(access).with(network, this);
  }
}
