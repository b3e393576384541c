package org.metricut.solver.internal.routing.ecmp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.oracle.internal.Meter;
import org.metricut.solver.internal.instance.Instance;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpInstance;
import org.metricut.solver.internal.routing.ecmp.loads.EcmpRouting;
import org.metricut.solver.internal.routing.ecmp.loads.LoadTable;

/** A setting that changes step by step, with its loads and its score. For one thread. */
final class RoutedSetting {
  /** Past this many links, routing afresh is quicker than changing them one by one. */
  private static final int MOST_SINGLE_CHANGES = 12;

  final EcmpInstance instance;
  final Goal goal;
  final Meter meter;

  /** The setting, with the changes on trial. Only this class writes them. */
  final int[] metric;

  final boolean[] open;
  final int periods;
  private final int[] from;
  private final List<LinkState> trial = new ArrayList<>();
  private EcmpRouting routing;

  /** One link of a setting. */
  record LinkState(int link, boolean open, int from, int forward, int reverse) {
    static LinkState of(MetricSetting setting, int link) {
      int[] metric = setting.metric;
      return new LinkState(
          link, setting.open[link], setting.from[link], metric[2 * link], metric[2 * link + 1]);
    }
  }

  RoutedSetting(EcmpInstance instance, MetricSetting start, Goal goal, Meter meter) {
    this.instance = instance;
    this.goal = goal;
    this.meter = meter;
    metric = start.metric.clone();
    open = start.open.clone();
    from = start.from.clone();
    periods = Instance.periodsOf(instance.problem);
    routing = new EcmpRouting(instance, start.inService(instance.arcs), meter);
  }

  EcmpRouting routing() {
    return routing;
  }

  /** The loads of all scenarios, with what is on trial. */
  LoadTable loads() {
    routing.finish();
    return routing.loads();
  }

  MetricSetting setting() {
    return new MetricSetting(metric, open, from);
  }

  Score score() {
    routing.finish();
    return estimate();
  }

  /** A quick guess at the score, in which failures move the traffic that they moved before. */
  Score estimate() {
    meter.spend(100 + 3L * instance.arcs.resources);
    return goal.score(routing.loads());
  }

  /** Changes a link on trial. */
  void set(int link, boolean isOpen, int forward, int reverse) {
    set(new LinkState(link, isOpen, from[link], forward, reverse));
  }

  /** The same, in all periods. After a stop in the middle, only {@link #takeBack} is of use. */
  void set(LinkState to) {
    int link = to.link();
    trial.add(state(link));
    write(to);
    for (int period = 0; period < periods; period++) {
      boolean serves = to.open() && period >= to.from();
      routing.set(
          period * open.length + link,
          serves ? to.forward() : EcmpRouting.CLOSED,
          serves ? to.reverse() : EcmpRouting.CLOSED);
    }
  }

  private void write(LinkState to) {
    open[to.link()] = to.open();
    from[to.link()] = to.from();
    metric[2 * to.link()] = to.forward();
    metric[2 * to.link() + 1] = to.reverse();
  }

  /** Has a link in service for the last so many periods, on trial. With 0 it is closed. */
  void serve(int link, int lastPeriods) {
    int first = lastPeriods == 0 ? 0 : periods - lastPeriods;
    set(new LinkState(link, lastPeriods > 0, first, metric[2 * link], metric[2 * link + 1]));
  }

  /** The number of periods in which a link is in service. */
  int served(int link) {
    return open[link] ? periods - from[link] : 0;
  }

  /** Opens a closed link, or closes an open one, on trial. */
  void toggle(int link) {
    set(link, !open[link], metric[2 * link], metric[2 * link + 1]);
  }

  /** Gives a link the metrics that it has in another setting, on trial. */
  void copyMetrics(int link, MetricSetting from) {
    set(link, open[link], from.metric[2 * link], from.metric[2 * link + 1]);
  }

  private LinkState state(int link) {
    return new LinkState(link, open[link], from[link], metric[2 * link], metric[2 * link + 1]);
  }

  /** The links on trial, as they are now. */
  List<LinkState> onTrial() {
    return trial.stream().map(LinkState::link).distinct().map(this::state).toList();
  }

  void keep() {
    // In this order, a stop in the middle leaves the change on trial in both.
    routing.commit();
    trial.clear();
  }

  void takeBack() {
    for (int i = trial.size() - 1; i >= 0; i--) {
      write(trial.get(i));
    }
    trial.clear();
    routing.rollBack();
  }

  /** Keeps what is on trial if it is taken, and else takes it back. Says which. */
  boolean settle(boolean taken) {
    if (taken) {
      keep();
    } else {
      takeBack();
    }
    return taken;
  }

  /** Drops what is on trial, and goes to another setting. */
  void moveTo(MetricSetting target) {
    takeBack();
    List<LinkState> differing =
        IntStream.range(0, open.length)
            .mapToObj(link -> LinkState.of(target, link))
            .filter(to -> !to.equals(state(to.link())))
            .toList();
    if (differing.size() > MOST_SINGLE_CHANGES) {
      routing = new EcmpRouting(instance, target.inService(instance.arcs), meter);
      differing.forEach(this::write);
      return;
    }
    for (LinkState to : differing) {
      set(to);
      keep();
    }
  }
}
