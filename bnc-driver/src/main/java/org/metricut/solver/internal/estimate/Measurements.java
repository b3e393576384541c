package org.metricut.solver.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.metricut.model.Link;
import org.metricut.model.Network;

/**
 * What is measured, as flows on a graph that has one more vertex, for the world outside. Its edges
 * are the links, and then one from the outside to each site. Edge j has the rows 2j, forwards, and
 * 2j + 1, back. So a link's rows are its arcs, and a site's are its ingress and its egress.
 */
final class Measurements {
  final Network network;
  final ShortestPaths paths;
  final int rows;
  final int outside;

  private final double[] values;

  Measurements(Network network, ShortestPaths paths) {
    this.network = network;
    this.paths = paths;
    rows = paths.arcs + 2 * paths.nodes;
    outside = paths.nodes;
    values = new double[rows];
    for (int row = 0; row < rows; row += 2) {
      if (isLoad(row)) {
        values[row] = link(row).measuredLoad().orElse(Double.NaN);
        values[row + 1] = link(row).measuredReverseLoad().orElse(Double.NaN);
      } else {
        values[row] = network.ingress().getOrDefault(id(row), Double.NaN);
        values[row + 1] = network.egress().getOrDefault(id(row), Double.NaN);
      }
    }
  }

  /** A new array by row, with NaN for what is missing. */
  double[] values() {
    return values.clone();
  }

  double value(int row) {
    return values[row];
  }

  int count() {
    return (int) Arrays.stream(values).filter(Double::isFinite).count();
  }

  int missing() {
    return (int)
        IntStream.range(0, rows).filter(row -> exists(row) && Double.isNaN(values[row])).count();
  }

  /** The median of those that are not 0, which no gross error moves far. */
  double typical() {
    double[] sorted = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    return sorted.length == 0 ? 1 : sorted[(sorted.length - 1) / 2];
  }

  /** Whether a row is a total, or a direction of a link that is in service. */
  boolean exists(int row) {
    return !isLoad(row) || paths.inService(row);
  }

  boolean isLoad(int row) {
    return row < paths.arcs;
  }

  /** Whether a row is a total of a site that is an exit of some group. */
  boolean isAtExit(int row) {
    return !isLoad(row)
        && network.exitGroups().stream()
            .flatMap(group -> group.exits().stream())
            .anyMatch(exit -> exit.node().equals(id(row)));
  }

  int ingressRow(int node) {
    return paths.arcs + 2 * node;
  }

  int egressRow(int node) {
    return ingressRow(node) + 1;
  }

  /** The vertex that a row's traffic leaves. */
  int from(int row) {
    return isLoad(row) ? paths.tail(row) : row % 2 == 0 ? outside : (row - paths.arcs) / 2;
  }

  /** The vertex that it enters. */
  int to(int row) {
    return from(row ^ 1);
  }

  Link link(int row) {
    return network.links().get(row / 2);
  }

  String site(int node) {
    return network.nodes().get(node).id();
  }

  /** The id of a row's link or site. */
  String id(int row) {
    return isLoad(row) ? link(row).id() : site(to(row & ~1));
  }

  /** Such as "the load of link AB from B", or "the ingress of site A". */
  String name(int row) {
    return isLoad(row)
        ? "the load of link %s from %s".formatted(id(row), site(from(row)))
        : "the %s of site %s".formatted(row % 2 == 0 ? "ingress" : "egress", id(row));
  }
}
