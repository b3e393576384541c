package org.metricut.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.SideConstraint;

/** Prices plans under shortest-path routing by brute force, from {@link ReferenceEcmp}'s loads. */
final class ReferencePlans {
  static final double NONE = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final List<Link> links;

  ReferencePlans(Problem problem) {
    this.problem = problem;
    links = problem.network().links();
  }

  List<Link> candidates() {
    return links.stream()
        .filter(link -> link.installedCapacity() == 0 && !problem.modulesOnSale(link).isEmpty())
        .toList();
  }

  /** The least cost over all sets of candidates, under these metrics. */
  double optimum(Map<String, LinkMetric> metrics) {
    List<Link> candidates = candidates();
    double best = NONE;
    for (int set = 0; set < 1 << candidates.size(); set++) {
      Map<String, LinkMetric> inService = new HashMap<>();
      for (Link link : links) {
        int position = candidates.indexOf(link);
        if (link.installedCapacity() > 0 || (position >= 0 && (set >> position) % 2 == 1)) {
          inService.put(link.id(), metrics.get(link.id()));
        }
      }
      best = Math.min(best, cost(inService));
    }
    return best;
  }

  /** The least cost with capacity on no links but these. */
  double cost(Map<String, LinkMetric> inService) {
    double[] missing = new double[links.size()];
    double[] peak = new double[links.size()];
    for (Scenario scenario : problem.scenarios()) {
      ReferenceEcmp routed = new ReferenceEcmp(problem, inService, scenario);
      if (!routed.stranded.isEmpty()) {
        return NONE;
      }
      for (int e = 0; e < peak.length; e++) {
        peak[e] = Math.max(peak[e], routed.linkLoad(e));
        double need = routed.linkLoad(e) / scenario.share() * (1 - 1e-9);
        missing[e] = Math.max(missing[e], need - links.get(e).installedCapacity());
      }
    }
    double cost = 0;
    for (int e = 0; e < peak.length; e++) {
      Link link = links.get(e);
      cost += link.routingCost() * peak[e] + (link.installedCapacity() > 0 ? fixed(link) : 0);
      if (problem.constraints().isEmpty() && missing[e] > 0) {
        cost += cheapest(problem.modulesOnSale(link), missing[e]) + opening(link);
      }
    }
    return problem.constraints().isEmpty() ? cost : cost + constrained(inService, missing);
  }

  private double fixed(Link link) {
    return link.installedCost() + (problem.model().fixedCharge() ? link.setupCost() : 0);
  }

  private double opening(Link link) {
    return link.installedCapacity() > 0 ? 0 : fixed(link);
  }

  private double cheapest(List<CapacityModule> modules, double missing) {
    if (missing <= 0 || modules.isEmpty()) {
      return missing <= 0 ? 0 : NONE;
    }
    CapacityModule last = modules.get(modules.size() - 1);
    List<CapacityModule> others = modules.subList(0, modules.size() - 1);
    double best = cheapest(others, missing);
    switch (problem.model().capacities()) {
      case LINEAR -> best = Math.min(best, last.cost() * missing / last.capacity());
      case EXPLICIT -> best = Math.min(best, last.capacity() >= missing ? last.cost() : NONE);
      default -> {
        for (int count = 1; (count - 1) * last.capacity() < missing; count++) {
          best =
              Math.min(
                  best, count * last.cost() + cheapest(others, missing - count * last.capacity()));
        }
      }
    }
    return best;
  }

  private double constrained(Map<String, LinkMetric> inService, double[] missing) {
    Loader.loadNativeLibraries();
    MPSolver mip = MPSolver.createSolver("SCIP");
    try {
      Map<List<Object>, MPVariable> counts = new HashMap<>();
      for (int e = 0; e < missing.length; e++) {
        if (inService.containsKey(links.get(e).id())) {
          describe(mip, links.get(e), missing[e], counts);
        }
      }
      for (SideConstraint constraint : problem.constraints()) {
        MPConstraint row = mip.makeConstraint(constraint.lower(), constraint.upper());
        for (SideConstraint.Term term : constraint.terms()) {
          MPVariable count = counts.get(List.of(term.link(), term.moduleCapacity()));
          if (count != null) {
            row.setCoefficient(count, row.getCoefficient(count) + term.coefficient());
          }
        }
      }
      mip.setSolverSpecificParametersAsString("limits/gap = 0\nnumerics/feastol = 1e-9");
      return mip.solve() == MPSolver.ResultStatus.OPTIMAL ? mip.objective().value() : NONE;
    } finally {
      mip.delete();
    }
  }

  private void describe(
      MPSolver mip, Link link, double missing, Map<List<Object>, MPVariable> counts) {
    CapacityModel model = problem.model().capacities();
    MPVariable opened = mip.makeBoolVar("");
    mip.objective().setCoefficient(opened, opening(link));
    MPConstraint enough = mip.makeConstraint(missing > 0 ? 1 : 0, NONE);
    MPConstraint onlyIfOpened = mip.makeConstraint(-NONE, 0);
    onlyIfOpened.setCoefficient(opened, model == CapacityModel.EXPLICIT ? -1 : -500);
    for (CapacityModule module : problem.modulesOnSale(link)) {
      MPVariable count = mip.makeVar(0, NONE, model != CapacityModel.LINEAR, "");
      counts.put(List.of(link.id(), module.capacity()), count);
      mip.objective().setCoefficient(count, module.cost());
      enough.setCoefficient(count, missing > 0 ? module.capacity() / missing : 0);
      onlyIfOpened.setCoefficient(count, 1);
    }
  }
}
