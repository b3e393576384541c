package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.SpendTerms;
import org.metricut.solver.internal.supply.SupplyColumns.Level;
import org.metricut.solver.internal.supply.SupplyColumns.Restriction;
import org.metricut.solver.internal.supply.SupplyColumns.Variable;

/**
 * The master's variables for {@link UniformBundles}. A link chooses at most one <em>level</em>: a
 * speed, with one of its first few counts of members. Each level is a binary whose size is all that
 * it adds, so a replacement is a module like any other to the cuts, and rounds as well. Behind a
 * speed's last level, a whole number counts further members.
 */
final class BundleColumns extends LinkColumns {
  /**
   * The levels of a speed. Most bundles grow by no more members than this, and each further level
   * would be another variable in every period.
   */
  private static final int LEVELS = 3;

  /** By link and module: the variable of its first level, and the number of its levels. */
  private final int[][] firstLevel;

  private final int[][] levelCount;
  private final BitSet further = new BitSet();

  BundleColumns(Supply supply) {
    super(supply);
    firstLevel = new int[instance.links][];
    levelCount = new int[instance.links][];
    for (int e = 0; e < instance.links; e++) {
      int modules = bundles(e).modules.size();
      firstLevel[e] = new int[modules];
      levelCount[e] = new int[modules];
      for (int j = 0; j < modules; j++) {
        addVariables(e, j);
      }
      firstModule[e + 1] = variables.size();
    }
  }

  private UniformBundles bundles(int link) {
    return (UniformBundles) supply.catalogue(link);
  }

  private void addVariables(int e, int j) {
    UniformBundles bundles = bundles(e);
    double counts = Math.max(0, bundles.most[j] - bundles.fewest[j] + 1);
    // A bundle is seldom replaced by many slower members, so those get no more than they must.
    int levels = (int) Math.min(counts, bundles.fewest[j] > LEVELS ? 1 : LEVELS);
    firstLevel[e][j] = variables.size();
    levelCount[e][j] = levels;
    for (int i = 0; i < levels; i++) {
      Purchase level = bundles.bundle(j, bundles.fewest[j] + i);
      variables.add(new Variable(e, level.capacity, level.cost, 1, true));
    }
    if (counts > levels) {
      double most = Double.isFinite(counts) ? counts - levels : supply.limits().limit(e, j);
      further.set(variables.size());
      variables.add(new Variable(e, bundles.size(j), bundles.weight * bundles.cost(j), most, true));
    }
  }

  /** The variable of a module's further members, or NONE. */
  private int further(int link, int module) {
    int j = firstLevel[link][module] + levelCount[link][module];
    return levelCount[link][module] > 0 && further.get(j) ? j : NONE;
  }

  @Override
  int gate(int variable) {
    return further.get(variable) ? variable - 1 : NONE;
  }

  @Override
  List<Level> levels(int link, int module) {
    int fewest = (int) bundles(link).fewest[module];
    return IntStream.range(0, levelCount[link][module])
        .mapToObj(i -> new Level(firstLevel[link][module] + i, fewest + i))
        .toList();
  }

  @Override
  Map<Integer, Double> count(int link, int module) {
    Map<Integer, Double> terms = new HashMap<>();
    levels(link, module).forEach(level -> terms.put(level.variable(), (double) level.members()));
    if (further(link, module) != NONE) {
      terms.put(further(link, module), 1.0);
    }
    return terms;
  }

  @Override
  Map<Integer, Double> price(int link) {
    Map<Integer, Double> terms = new HashMap<>();
    for (int j = 0; j < firstLevel[link].length; j++) {
      for (Level level : levels(link, j)) {
        terms.put(level.variable(), bundles(link).bundle(j, level.members()).price);
      }
      if (further(link, j) != NONE) {
        terms.put(further(link, j), bundles(link).cost(j));
      }
    }
    return terms;
  }

  @Override
  double count(int link, int module, double[] values) {
    double count = further(link, module) == NONE ? 0 : values[further(link, module)];
    for (int i = 0; i < levelCount[link][module]; i++) {
      count += (bundles(link).fewest[module] + i) * values[firstLevel[link][module] + i];
    }
    return count;
  }

  @Override
  List<Restriction> restrictions(int link) {
    List<Restriction> restrictions = new ArrayList<>();
    Map<Integer, Double> levels = new HashMap<>();
    for (int j = firstModule[link]; j < firstModule[link + 1]; j++) {
      if (further.get(j)) {
        restrictions.add(
            Restriction.atLeast(0, Map.of(gate(j), variables.get(j).upper(), j, -1.0)));
      } else {
        levels.put(j, -1.0);
      }
    }
    // Levels stay, so what holds in the last period holds in all.
    if (link >= instance.lastPeriod() && levels.size() > 1) {
      restrictions.add(Restriction.atLeast(-1, levels));
    }
    return restrictions;
  }

  @Override
  List<Restriction> staying(int link, int later) {
    List<Restriction> restrictions = new ArrayList<>();
    int step = firstModule[later] - firstModule[link];
    for (int module = 0; module < firstLevel[link].length; module++) {
      Map<Integer, Double> atLeast = new HashMap<>();
      for (int i = levelCount[link][module] - 1; i >= 0; i--) {
        atLeast.put(firstLevel[link][module] + i, -1.0);
        atLeast.put(firstLevel[later][module] + i, 1.0);
        restrictions.add(Restriction.atLeast(0, Map.copyOf(atLeast)));
      }
      int more = further(link, module);
      if (more != NONE) {
        restrictions.add(Restriction.atLeast(0, Map.of(more + step, 1.0, more, -1.0)));
      }
    }
    return restrictions;
  }

  /** A constraint that asks for a small replacement would ask for what is not on sale. */
  @Override
  List<Restriction> restrictions(SideConstraint constraint, Map<Integer, Double> spend) {
    for (SideConstraint.Term term : SpendTerms.modules(constraint)) {
      UniformBundles bundles = bundles(supply.linkOf(constraint, term));
      int module = bundles.position(term.moduleCapacity());
      if (module >= 0 && raises(constraint, term) && bundles.fewest[module] > 1) {
        throw Message.format(
                "constraint %s can ask for modules of capacity %s on link %s, which would replace its bundle by a smaller one; that is not supported with %s",
                constraint.name(),
                Numbers.plain(term.moduleCapacity()),
                term.link(),
                Setting.UNIFORM_BUNDLES)
            .refusal();
      }
    }
    return super.restrictions(constraint, spend);
  }

  @Override
  double[] values(int link, Purchase purchase) {
    double[] values = new double[firstModule[link + 1] - firstModule[link]];
    for (int module = 0; module < purchase.counts.length; module++) {
      if (purchase.counts[module] > 0 && levelCount[link][module] > 0) {
        double beyond = purchase.counts[module] - bundles(link).fewest[module];
        int level = (int) Math.min(beyond, levelCount[link][module] - 1);
        values[firstLevel[link][module] + level - firstModule[link]] = 1;
        if (further(link, module) != NONE) {
          values[further(link, module) - firstModule[link]] = beyond - level;
        }
      }
    }
    return values;
  }
}
