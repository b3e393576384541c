package org.metricut.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;

/** The optima of {@link WideProblems} without routing costs, for traffic times a factor. */
record ExactOptimum(Problem problem, double factor) {
  /**
   * With splittable flows. On four nodes, and wherever all traffic has one source, these fit
   * exactly when every cut has the capacity for what must cross it.
   */
  OptionalDouble splittable() {
    List<Link> links = problem.network().links();
    List<double[]> needs = new ArrayList<>();
    for (Scenario scenario : problem.scenarios()) {
      for (int set = 1; set < 1 << problem.network().nodes().size(); set += 2) {
        int bits = set;
        Predicate<String> inside = node -> (bits >> problem.network().nodeIndex(node) & 1) == 1;
        double[] need = new double[links.size() + 1];
        for (int e = 0; e < links.size(); e++) {
          Link link = links.get(e);
          boolean crosses =
              inside.test(link.source()) != inside.test(link.target())
                  && (inside.test(link.source()) || problem.model().links() != LinkModel.DIRECTED);
          need[e] = crosses && !scenario.failedLinks().contains(link.id()) ? 1 : 0;
        }
        need[links.size()] =
            scenario.matrix().demands().stream()
                .filter(demand -> inside.test(demand.source()) != inside.test(demand.target()))
                .mapToDouble(Demand::volume)
                .sum();
        if (needs.stream().noneMatch(known -> Arrays.equals(known, need))) {
          needs.add(need);
        }
      }
    }
    return cheapest(links, needs);
  }

  /** With each demand on one path, in normal operation: the best of all choices. */
  double singlePath() {
    return singlePath(0, new double[problem.network().links().size()][2]);
  }

  private double singlePath(int next, double[][] load) {
    List<Link> links = problem.network().links();
    List<Demand> demands = problem.scenarios().get(0).matrix().demands();
    if (next == demands.size()) {
      double cost = 0;
      for (int e = 0; e < load.length; e++) {
        boolean apart = problem.model().links() == LinkModel.BIDIRECTED;
        double need = apart ? Math.max(load[e][0], load[e][1]) : load[e][0] + load[e][1];
        cost += cheapest(List.of(links.get(e)), List.of(new double[] {1, need})).orElseThrow();
      }
      return cost;
    }
    Demand demand = demands.get(next);
    double best = Double.POSITIVE_INFINITY;
    for (List<String> path :
        SimplePaths.between(links, problem.model().links(), demand.source(), demand.target())) {
      double[][] more = Arrays.stream(load).map(double[]::clone).toArray(double[][]::new);
      String at = demand.source();
      for (String id : path) {
        int e = problem.network().linkIndex(id);
        boolean forward = links.get(e).source().equals(at);
        more[e][forward ? 0 : 1] += demand.volume();
        at = forward ? links.get(e).target() : links.get(e).source();
      }
      best = Math.min(best, singlePath(next + 1, more));
    }
    return best;
  }

  /**
   * The least cost at which sets of links have their capacities. A need marks its links with 1, and
   * ends with the traffic. Each link has three variables: two modules and its opening.
   */
  private OptionalDouble cheapest(List<Link> links, List<double[]> needs) {
    CapacityModel model = problem.model().capacities();
    int n = 3 * links.size();
    double[] cost = new double[n];
    double[] size = new double[n];
    boolean[] whole = new boolean[n];
    double most = needs.stream().mapToDouble(need -> need[links.size()]).max().orElseThrow();
    double sunk = 0;
    List<double[]> rows = new ArrayList<>();
    for (int e = 0; e < links.size(); e++) {
      Link link = links.get(e);
      int open = 3 * e + 2;
      whole[open] = true;
      sunk += link.installedCapacity() > 0 ? link.setupCost() : 0;
      cost[open] = link.installedCapacity() > 0 ? 0 : link.setupCost();
      double[] one = new double[n + 1];
      one[n] = -1;
      int j = 3 * e;
      for (CapacityModule module : problem.modulesOnSale(link)) {
        cost[j] = module.cost();
        size[j] = module.capacity();
        whole[j] = model != CapacityModel.LINEAR;
        one[j] = -1;
        if (cost[open] > 0) {
          double[] opened = new double[n + 1];
          opened[open] = Math.ceil(most / size[j]);
          opened[j] = -1;
          rows.add(opened);
        }
        j++;
      }
      if (model == CapacityModel.EXPLICIT) {
        rows.add(one);
      }
    }
    for (double[] need : needs) {
      double[] row = new double[n + 1];
      row[n] = factor * need[links.size()];
      for (int e = 0; e < links.size(); e++) {
        row[n] -= need[e] * links.get(e).installedCapacity();
      }
      for (int j = 0; j < n; j++) {
        row[j] = need[j / 3] * (whole[j] ? Math.min(size[j], row[n]) : size[j]);
      }
      if (row[n] > 0) {
        rows.add(row);
      }
    }
    double constant = sunk;
    return new ExactCover(cost, whole).solve(rows).stream().map(own -> own + constant).findAny();
  }
}
