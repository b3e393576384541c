package org.metricut.generate;

import java.util.OptionalDouble;
import java.util.Random;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Require;
import org.metricut.model.internal.Setting;

/**
 * Makes test networks and gravity traffic, as {@code metricut generate} does. Its refusals name
 * that command's options, which have the names of the methods and arguments here.
 *
 * <p>It is immutable and safe to share between threads. Each setting returns a new generator, and
 * the same call gives the same network every time.
 */
public final class Generator {
  private static final int TRAFFIC_PER_NODE = 20;
  private static final int MOST_NODES = 10_000;
  private static final int MOST_LINKS = 1_000_000;

  private final long seed;
  private final OptionalDouble total;
  private final long demands;

  private Generator(long seed, OptionalDouble total, long demands) {
    this.seed = seed;
    this.total = total;
    this.demands = demands;
  }

  /** A generator with this seed and the default settings. */
  public static Generator seeded(long seed) {
    return new Generator(seed, OptionalDouble.empty(), Long.MAX_VALUE);
  }

  /** Sets the sum of all demands, up to the rounding of each. The default is 20 for each node. */
  public Generator total(double traffic) {
    return new Generator(
        seed, OptionalDouble.of(Require.positive(Setting.TOTAL, traffic)), demands);
  }

  /** Keeps only so many of the largest demands. The default is one for each ordered pair. */
  public Generator demands(long most) {
    Require.positive(Setting.DEMANDS, (double) most);
    return new Generator(seed, total, most);
  }

  /**
   * A network with modules and traffic, which survives the failure of any one link or node.
   *
   * @param nodes from 3 to 10,000
   * @param links from the number of nodes up to one for each pair, and at most a million
   * @throws InputException if a number is out of its range
   */
  public Network network(int nodes, int links) {
    requireWithin(Setting.NODE_COUNT.with(), nodes, 3, MOST_NODES);
    int mostLinks = Math.min(MOST_LINKS, nodes * (nodes - 1) / 2);
    requireWithin(
        Message.format("%s, for %s nodes,", Setting.LINK_COUNT, nodes), links, nodes, mostLinks);
    Random random = random();
    return withTraffic(RandomTopology.of(nodes, links, random), random);
  }

  /**
   * The topology with gravity traffic in place of its own demands.
   *
   * @throws InputException if it has no links, since only nodes that links join exchange traffic
   */
  public Network traffic(Network topology) {
    if (topology.links().isEmpty()) {
      throw new InputException("no links join any nodes; give a network with links");
    }
    return withTraffic(topology, random());
  }

  private Network withTraffic(Network topology, Random random) {
    double sum = total.orElse(TRAFFIC_PER_NODE * topology.nodes().size());
    return topology.toBuilder().demands(GravityTraffic.of(topology, sum, demands, random)).build();
  }

  /** Random is the same in every Java, but its first draw hardly varies with the seed. */
  private Random random() {
    return new Random(new Random(seed).nextLong());
  }

  private static void requireWithin(Message what, int value, int least, int most) {
    if (value < least || value > most) {
      throw Message.format("%s must be from %s to %s, but is %s", what, least, most, value)
          .refusal();
    }
  }
}
