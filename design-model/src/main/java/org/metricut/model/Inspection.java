package org.metricut.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.metricut.model.internal.Connectivity;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.PriceChecks;
import org.metricut.model.internal.Provenance;
import org.metricut.model.internal.RepeatedLinks;
import org.metricut.model.internal.Suspicions;
import org.metricut.model.internal.Twins;

/**
 * What {@code metricut info} finds in a network. It also takes networks of which no {@link Problem}
 * can be built.
 *
 * <p>It is immutable and safe to share between threads. Each setting returns a new inspection, and
 * each finding is worked out when it is asked for.
 */
public final class Inspection {
  private final Network network;
  private final List<TrafficMatrix> matrices;
  private final Optional<LinkModel> statedLinks;

  private Inspection(
      Network network, List<TrafficMatrix> matrices, Optional<LinkModel> statedLinks) {
    this.network = network;
    this.matrices = matrices;
    this.statedLinks = statedLinks;
  }

  /** Inspects a network with its own demands. */
  public static Inspection of(Network network) {
    return new Inspection(Objects.requireNonNull(network), List.of(), Optional.empty());
  }

  /** Puts matrices in place of the network's demands. An empty list keeps those. */
  public Inspection traffic(List<TrafficMatrix> matrices) {
    matrices.forEach(matrix -> network.requireKnownNames(matrix.demands()));
    return new Inspection(network, List.copyOf(matrices), statedLinks);
  }

  /** States the kind of link, which settles the doubts about links listed in both directions. */
  public Inspection links(LinkModel kind) {
    return new Inspection(network, matrices, Optional.of(kind));
  }

  /**
   * The number of nodes in each component, largest first. Every link counts, in both directions.
   */
  public List<Integer> componentSizes() {
    return new Connectivity(network, link -> true).componentSizes();
  }

  /** The ids of the links whose failure splits a component, in the network's order. */
  public List<String> bridges() {
    return new Connectivity(network, link -> true).bridges();
  }

  /**
   * All that looks like a mistake, one sentence each. Unlike {@link Problem#warnings}, it includes
   * what is often meant, such as parallel links. The wording may change, and may name the command's
   * options.
   */
  public List<String> warnings() {
    Set<Message> found = new LinkedHashSet<>(Provenance.of(network).warnings());
    if (statedLinks.isEmpty()) {
      Twins.doubt(network).ifPresent(found::add);
    }
    statedLinks.flatMap(Provenance.of(network)::directionDoubt).ifPresent(found::add);
    List<List<Demand>> traffic =
        matrices.isEmpty()
            ? List.of(network.demands())
            : matrices.stream().map(TrafficMatrix::demands).toList();
    found.addAll(Suspicions.all(network, traffic));
    found.addAll(PriceChecks.all(network));
    found.addAll(RepeatedLinks.parallel(network));
    if (statedLinks.isEmpty() && Provenance.of(network).model().links() != LinkModel.DIRECTED) {
      found.addAll(RepeatedLinks.twins(network, statedLinks));
    }
    return Message.strings(found);
  }
}
