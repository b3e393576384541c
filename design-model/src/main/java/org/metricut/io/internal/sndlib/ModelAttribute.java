package org.metricut.io.internal.sndlib;

import java.util.List;

/** The attributes of a model file. The first eight are in the order of the problem code. */
enum ModelAttribute {
  DEMAND_MODEL("demandModel", "DU", "DIRECTED", "UNDIRECTED"),
  LINK_MODEL("linkModel", "DBU", "DIRECTED", "BIDIRECTED", "UNDIRECTED"),
  LINK_CAPACITY_MODEL(
      "linkCapacityModel",
      "LSME",
      "LINEAR_LINK_CAPACITIES",
      "SINGLE_MODULAR_CAPACITIES",
      "MODULAR_LINK_CAPACITIES",
      "EXPLICIT_LINK_CAPACITIES"),
  FIXED_CHARGE_MODEL("fixedChargeModel", "YN", "YES", "NO"),
  // The last two values are one: native files use the first spelling, XML files the second.
  ROUTING_MODEL(
      "routingModel",
      "CISOEE",
      "CONTINUOUS",
      "INTEGER",
      "SINGLE_PATH",
      "OSPF_SINGLE_PATH",
      "OSPF_EQUAL_COST_MULTI_PATH",
      "OSPF_EQUAL_SPLIT_PATH"),
  ADMISSIBLE_PATH_MODEL("admissiblePathModel", "AE", "ALL_PATHS", "EXPLICIT_LIST"),
  HOP_LIMIT_MODEL("hopLimitModel", "YN", "INDIVIDUAL_HOP_LIMITS", "IGNORE_HOP_LIMITS"),
  SURVIVABILITY_MODEL(
      "survivabilityModel",
      "NPSU",
      "NO_SURVIVABILITY",
      "ONE_PLUS_ONE_PROTECTION",
      "SHARED_PATH_PROTECTION",
      "UNRESTRICTED_FLOW_RECONFIGURATION"),
  NODE_MODEL("nodeModel", "", "NO_NODE_HARDWARE"),
  OBJECTIVE_MODEL("objectiveModel", "", "MINIMIZE_TOTAL_COST");

  final String element;

  /** The code's letter for each value. Empty if the attribute is not in the code. */
  final String letters;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> choices;

  ModelAttribute(String element, String letters, String... choices) {
    this.element = element;
    this.letters = letters;
    this.choices = List.of(choices);
  }
}
