package org.metricut.flow;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cost of a unit of flow on each link, in either direction. It may differ by commodity. */
public final class LinkCosts {
  /** The distinct price lists, so that commodities with equal costs can share their trees. */
  private final List<double[]> tariffs;

  /** Null when there is one tariff for any number of commodities. */
  private final int @Nullable [] tariffOf;

  private LinkCosts(List<double[]> tariffs, int @Nullable [] tariffOf) {
    this.tariffs = tariffs;
    this.tariffOf = tariffOf;
  }

  /** The same costs, by link, for every commodity. */
  public static LinkCosts of(double... byLink) {
    return new LinkCosts(List.of(Arguments.amounts(byLink, "the cost of link")), null);
  }

  /** Costs indexed by commodity and then by link. Commodities may share an array. */
  public static LinkCosts byCommodity(double[][] costs) {
    List<double[]> tariffs = new ArrayList<>();
    Map<DoubleArrayList, Integer> known = new HashMap<>();
    int[] tariffOf = new int[costs.length];
    for (int commodity = 0; commodity < costs.length; commodity++) {
      if (commodity > 0 && costs[commodity] == costs[commodity - 1]) {
        tariffOf[commodity] = tariffOf[commodity - 1];
        continue;
      }
      double[] tariff =
          Arguments.amounts(costs[commodity], "the cost to commodity " + commodity + " of link");
      tariffOf[commodity] =
          known.computeIfAbsent(DoubleArrayList.wrap(tariff), unused -> tariffs.size());
      if (tariffOf[commodity] == tariffs.size()) {
        tariffs.add(tariff);
      }
    }
    return new LinkCosts(tariffs, tariffOf);
  }

  /** What a commodity pays for a unit of flow on a link. */
  public double cost(int commodity, int link) {
    return tariffs.get(tariffOf(commodity))[link];
  }

  int tariffOf(int commodity) {
    return tariffOf == null ? 0 : tariffOf[commodity];
  }

  double[] tariff(int number) {
    return tariffs.get(number);
  }

  void requireFits(FlowNetwork network) {
    if (tariffOf != null) {
      Arguments.count(
          tariffOf.length, network.commodities().size(), "rows of costs", "commodities");
    }
    for (double[] tariff : tariffs) {
      Arguments.count(tariff.length, network.links().size(), "costs", "links");
    }
  }
}
