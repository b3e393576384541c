package org.metricut.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.metricut.model.internal.Exits;
import org.metricut.model.internal.Require;

/**
 * A state that the design must carry: a traffic matrix, the links that are down, and the share of
 * capacity that may be used.
 *
 * <p>The scenarios that {@link Problem} makes are named {@code normal}, {@code link:ID}, {@code
 * node:ID}, {@code group:NAME}, {@code exit:GROUP/NODE}, {@code works:LINK} and {@code
 * works:LINK+FAILURE}. With several matrices, {@code @MATRIX} follows, and with periods
 * {@code @period:NAME}.
 */
public final class Scenario {
  /** The name of the state in which nothing fails. */
  public static final String NORMAL = "normal";

  private final String name;
  private final TrafficMatrix matrix;
  private final Set<String> failedLinks;
  private final Set<String> failedNodes;
  private final Set<String> failedExits;
  private final Set<String> skippedDemands;
  private final double share;
  private final int period;

  private Scenario(Builder builder) {
    name = Require.id("scenario", builder.name);
    matrix = builder.matrix;
    period = builder.period;
    failedLinks = copy(builder.failedLinks);
    failedNodes = copy(builder.failedNodes);
    failedExits = copy(builder.failedExits);
    skippedDemands = copy(builder.skippedDemands);
    share = Require.ceiling("the usable share in scenario " + name, builder.share);
  }

  /** The same under another ceiling, which may be above 1. */
  Scenario(Scenario other, double share) {
    name = other.name;
    matrix = other.matrix;
    period = other.period;
    failedLinks = other.failedLinks;
    failedNodes = other.failedNodes;
    failedExits = other.failedExits;
    skippedDemands = other.skippedDemands;
    this.share = share;
  }

  private static Set<String> copy(Set<String> names) {
    return names.isEmpty()
        ? Collections.emptySet()
        : Collections.unmodifiableSet(new LinkedHashSet<>(names));
  }

  /** Starts a scenario in which nothing fails and all capacity may be used. */
  public static Builder builder(String name, TrafficMatrix matrix) {
    return new Builder(name, matrix);
  }

  Builder toBuilder(String newName, TrafficMatrix traffic, int inPeriod) {
    Builder copy = new Builder(newName, traffic).share(share);
    copy.period = inPeriod;
    copy.failedLinks.addAll(failedLinks);
    copy.failedNodes.addAll(failedNodes);
    copy.failedExits.addAll(failedExits);
    return copy.skip(skippedDemands);
  }

  /** Unique within its problem; solutions file their routings under it. */
  public String name() {
    return name;
  }

  /** Its position in {@link Problem#periods}; 0 if there are none. */
  public int period() {
    return period;
  }

  /**
   * The traffic, including the demands that this scenario does not {@linkplain #carries carry}. In
   * a problem's failures, each demand has only its {@linkplain TrafficClass#protectedShare
   * protected share}, and goes to the {@linkplain ExitGroup exits} that are left.
   */
  public TrafficMatrix matrix() {
    return matrix;
  }

  /** The links that are down. In a problem's scenarios these include the links at failed nodes. */
  public Set<String> failedLinks() {
    return failedLinks;
  }

  /** The nodes that are down. */
  public Set<String> failedNodes() {
    return failedNodes;
  }

  /** The exits that are down while their nodes are up, each as {@code GROUP/NODE}. */
  public Set<String> failedExits() {
    return failedExits;
  }

  /**
   * The ids of the demands left out because they are cut off: under {@link
   * Problem.Builder#skipDisconnected}, during works, or when no exit is left for them.
   */
  public Set<String> skippedDemands() {
    return skippedDemands;
  }

  /** The ceiling: the share of each link's capacity that may be used, in (0, 1]. */
  public double share() {
    return share;
  }

  /** Whether nothing fails. */
  public boolean isNormal() {
    return failedLinks.isEmpty() && failedNodes.isEmpty() && failedExits.isEmpty();
  }

  /** Whether a demand of the matrix must be routed: it is not skipped and its ends are up. */
  public boolean carries(Demand demand) {
    return (skippedDemands.isEmpty() || !skippedDemands.contains(demand.id()))
        && (failedNodes.isEmpty()
            || !(failedNodes.contains(demand.source()) || failedNodes.contains(demand.target())));
  }

  @Override
  public String toString() {
    return name;
  }

  /** Collects a scenario's values; {@link #build} checks them. */
  public static final class Builder {
    private final String name;
    private final TrafficMatrix matrix;
    private final Set<String> failedLinks = new LinkedHashSet<>();
    private final Set<String> failedNodes = new LinkedHashSet<>();
    private final Set<String> failedExits = new LinkedHashSet<>();
    private final Set<String> skippedDemands = new LinkedHashSet<>();
    private double share = 1;
    private int period;

    private Builder(String name, TrafficMatrix matrix) {
      this.name = name;
      this.matrix = matrix;
    }

    /** Takes a link down. */
    public Builder failLink(String id) {
      failedLinks.add(id);
      return this;
    }

    /** Takes a node down, with its links and the demands that start or end there. */
    public Builder failNode(String id) {
      failedNodes.add(id);
      return this;
    }

    /** Takes an exit of a group down. Its node stays up. */
    public Builder failExit(String group, String node) {
      failedExits.add(Exits.name(group, node));
      return this;
    }

    /** Sets {@link Scenario#share}. */
    public Builder share(double share) {
      this.share = share;
      return this;
    }

    Builder skip(Collection<String> demands) {
      skippedDemands.addAll(demands);
      return this;
    }

    /** Returns the scenario, or throws {@link InputException}. */
    public Scenario build() {
      return new Scenario(this);
    }
  }
}
