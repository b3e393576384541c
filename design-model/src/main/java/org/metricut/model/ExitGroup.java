package org.metricut.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Require;

/**
 * Sites that can each take the same traffic, such as the peering sites or the caches. A demand may
 * name the group in place of its source or its target. Immutable.
 *
 * <p>In each scenario the traffic goes to those exits of the best priority that are left, by the
 * group's {@link Rule}. An exit is not left if it or its node has failed, or if the failure cuts it
 * off from the demand's other end whatever is built. Traffic is dropped only when none is left.
 */
public final class ExitGroup {
  /** How traffic is divided among exits of one priority. */
  public enum Rule {
    /** In proportion to their shares, or equally if those are all 0. */
    SHARE,
    /** All to the nearest, in km over today's links with nothing failed. */
    NEAREST
  }

  /** One site of a group. */
  public static final class Exit {
    private final String node;
    private final double share;
    private final int priority;

    private Exit(String node, double share, int priority) {
      this.node = node;
      this.share = share;
      this.priority = priority;
    }

    /** The id of its node. */
    public String node() {
      return node;
    }

    /** Its weight among the exits of its priority, under {@link Rule#SHARE}. */
    public double share() {
      return share;
    }

    /** The least goes first. */
    public int priority() {
      return priority;
    }

    private List<Object> fields() {
      return List.of(node, share, priority);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Exit exit && fields().equals(exit.fields());
    }

    @Override
    public int hashCode() {
      return node.hashCode();
    }

    @Override
    public String toString() {
      return "Exit" + fields();
    }
  }

  private final String name;
  private final Rule rule;
  private final List<Exit> exits;

  private ExitGroup(Builder builder) {
    name = Require.id("group of exits", builder.name);
    rule = builder.rule;
    exits = List.copyOf(builder.exits);
    Require.index("exit of group " + name, exits, Exit::node);
    if (exits.isEmpty()) {
      throw new InputException("group " + name + " has no exits");
    }
    if (exits.stream().allMatch(exit -> exit.share == 0)) {
      throw new InputException("the shares of group " + name + " are all 0");
    }
  }

  /** Starts a group without exits, whose rule is {@link Rule#SHARE}. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Unique among the network's groups and nodes. */
  public String name() {
    return name;
  }

  /** How its traffic is divided. */
  public Rule rule() {
    return rule;
  }

  /** In the order given, which settles a tie for the nearest. */
  public List<Exit> exits() {
    return exits;
  }

  private List<Object> fields() {
    return List.of(name, rule, exits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExitGroup group && fields().equals(group.fields());
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return "ExitGroup" + fields();
  }

  /** Collects a group's exits; {@link #build} checks them. */
  public static final class Builder {
    private final String name;
    private Rule rule = Rule.SHARE;
    private final List<Exit> exits = new ArrayList<>();

    private Builder(String name) {
      this.name = name;
    }

    /** Sets {@link ExitGroup#rule}. */
    public Builder rule(Rule rule) {
      this.rule = rule;
      return this;
    }

    /** Adds an exit with a share and a priority of 1. */
    public Builder exit(String node) {
      return exit(node, 1, 1);
    }

    /** Adds an exit. Its share must not be negative. */
    public Builder exit(String node, double share, int priority) {
      String what = "the share of exit " + node + " in group " + name;
      exits.add(new Exit(node, Require.nonNegative(what, share), priority));
      return this;
    }

    /** Returns the group, or throws {@link InputException}. */
    public ExitGroup build() {
      return new ExitGroup(this);
    }
  }
}
