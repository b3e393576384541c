package org.metricut.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Why traffic does not fit. */
public interface Infeasibility {
  /** The name of the scenario that cannot be carried. Empty if side constraints are the cause. */
  Optional<String> scenario();

  /** The ids of the demands without any allowed path. Empty if the cause is too little capacity. */
  List<String> demandsCutOff();

  /** The links that are too small together, with their weights, which are all 1 for a plain cut. */
  Map<String, Double> links();

  /** The weighted traffic that must cross those links. */
  double traffic();

  /** Their weighted usable capacity. */
  double capacity();

  /**
   * All of this in a few sentences, with the remedies that were seen to work. The first call tries
   * them, which can take a few seconds.
   */
  String message();
}
