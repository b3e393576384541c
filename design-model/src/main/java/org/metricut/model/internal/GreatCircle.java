package org.metricut.model.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.metricut.model.Coordinates;
import org.metricut.model.Link;
import org.metricut.model.Network;

/** Distances over the surface of the Earth. */
public final class GreatCircle {
  private static final double MEAN_RADIUS_KM = 6371.0088;

  private GreatCircle() {}

  /** The distance by the haversine formula, with the same last digit on every platform. */
  public static double km(Coordinates from, Coordinates to) {
    double north = StrictMath.sin(Math.toRadians(to.y() - from.y()) / 2);
    double east = StrictMath.sin(Math.toRadians(to.x() - from.x()) / 2);
    double shrink =
        StrictMath.cos(Math.toRadians(from.y())) * StrictMath.cos(Math.toRadians(to.y()));
    double haversine = Math.min(1, north * north + shrink * east * east);
    return 2 * MEAN_RADIUS_KM * StrictMath.asin(Math.sqrt(haversine));
  }

  /** A link's own length, or else the distance between its ends. */
  public static OptionalDouble lengthOf(Network network, Link link) {
    return link.lengthKm().isPresent() ? link.lengthKm() : km(network, link);
  }

  /** The distance between a link's ends, if both have a longitude and a latitude. */
  public static OptionalDouble km(Network network, Link link) {
    Optional<Coordinates> from =
        network.nodes().get(network.nodeIndex(link.source())).coordinates();
    Optional<Coordinates> to = network.nodes().get(network.nodeIndex(link.target())).coordinates();
    return network.geographical() && from.isPresent() && to.isPresent()
        ? OptionalDouble.of(km(from.get(), to.get()))
        : OptionalDouble.empty();
  }
}
