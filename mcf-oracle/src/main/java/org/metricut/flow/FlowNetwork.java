package org.metricut.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Links with capacities and commodities with demands, on the nodes 0 … n − 1. Links and commodities
 * are numbered from 0 in the order they were added. Either may be parallel to another.
 */
public final class FlowNetwork {
  /**
   * A link.
   *
   * @param source the node where the forward direction starts
   * @param target the node where it ends
   * @param capacity the most it carries
   */
  public record Link(int source, int target, double capacity) {}

  /**
   * Traffic between two nodes.
   *
   * @param source the node that sends
   * @param target the node that receives
   * @param demand the amount that a concurrent flow multiplies; a total flow ignores it
   */
  public record Commodity(int source, int target, double demand) {}

  private final int nodes;
  private final LinkKind kind;
  private final List<Link> links;
  private final List<Commodity> commodities;

  private FlowNetwork(Builder builder) {
    nodes = builder.nodes;
    kind = builder.kind;
    links = List.copyOf(builder.links);
    commodities = List.copyOf(builder.commodities);
  }

  /** Starts a network with this many nodes. */
  public static Builder builder(int nodes, LinkKind kind) {
    return new Builder(nodes, kind);
  }

  /** The number of nodes. */
  public int nodes() {
    return nodes;
  }

  /** The kind of all links. */
  public LinkKind kind() {
    return kind;
  }

  /** The links by number. */
  public List<Link> links() {
    return links;
  }

  /** The commodities by number. */
  public List<Commodity> commodities() {
    return commodities;
  }

  /** Collects links and commodities, and refuses a bad one at once. */
  public static final class Builder {
    private final int nodes;
    private final LinkKind kind;
    private final List<Link> links = new ArrayList<>();
    private final List<Commodity> commodities = new ArrayList<>();

    private Builder(int nodes, LinkKind kind) {
      if (nodes < 0) {
        throw new IllegalArgumentException(
            "the number of nodes is " + nodes + ", but must not be negative");
      }
      this.nodes = nodes;
      this.kind = Objects.requireNonNull(kind, "kind");
    }

    /** Adds a link. */
    public Builder link(int source, int target, double capacity) {
      int number = links.size();
      requireNode(source, "link", number);
      requireNode(target, "link", number);
      links.add(
          new Link(source, target, Arguments.amount(capacity, "the capacity of link", number)));
      return this;
    }

    /** Adds a commodity between two different nodes. */
    public Builder commodity(int source, int target, double demand) {
      int number = commodities.size();
      requireNode(source, "commodity", number);
      requireNode(target, "commodity", number);
      if (source == target) {
        throw new IllegalArgumentException(
            "commodity " + number + " starts and ends at node " + source);
      }
      commodities.add(
          new Commodity(
              source, target, Arguments.amount(demand, "the demand of commodity", number)));
      return this;
    }

    /** The network so far. */
    public FlowNetwork build() {
      return new FlowNetwork(this);
    }

    private void requireNode(int node, String owner, int number) {
      if (node < 0 || node >= nodes) {
        throw new IllegalArgumentException(
            owner + " " + number + " names node " + node + ", outside 0 to " + (nodes - 1));
      }
    }
  }
}
