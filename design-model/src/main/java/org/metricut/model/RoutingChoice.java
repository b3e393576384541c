package org.metricut.model;

import org.jspecify.annotations.Nullable;
import org.metricut.model.Model.RoutingModel;
import org.metricut.model.Model.Survivability;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/** A routing and a protection that go together, and the model that names them as far as it can. */
record RoutingChoice(Model model, RoutingKind routing, Protection protection) {
  /** Takes what is stated, and the rest from the model; or throws {@link InputException}. */
  static RoutingChoice of(Model model, @Nullable RoutingKind kind, @Nullable Protection stated) {
    ProblemRules.requireSupported(model);
    Protection protection = stated == null ? protectionOf(model) : stated;
    RoutingKind routing =
        kind != null
            ? kind
            : stated == Protection.DEDICATED ? RoutingKind.SINGLE_PATH : routingOf(model);
    if (routing == RoutingKind.ECMP && protection != Protection.REROUTE) {
      throw Message.format(
              "%s protection is not supported under %s, where the metrics reroute all traffic; use %s",
              protection == Protection.SHARED ? "shared" : "dedicated 1+1",
              Setting.ROUTING.with(RoutingKind.ECMP),
              Setting.PROTECTION.with(Protection.REROUTE))
          .refusal();
    }
    if (protection == Protection.DEDICATED && routing != RoutingKind.SINGLE_PATH) {
      throw Message.format(
              "dedicated 1+1 protection needs one working path for each demand, but %s flows may be split; use %s",
              routing == RoutingKind.INTEGER ? "integer" : "splittable",
              kind == null
                  ? Message.format("S (single path) as the fifth letter of model %s", model.code())
                  : Setting.ROUTING.with(RoutingKind.SINGLE_PATH))
          .refusal();
    }
    ProblemRules.requireSupported(model, routing);
    return new RoutingChoice(naming(model, routing, protection), routing, protection);
  }

  private static RoutingKind routingOf(Model model) {
    return switch (model.routing()) {
      case INTEGER -> RoutingKind.INTEGER;
      case SINGLE_PATH -> RoutingKind.SINGLE_PATH;
      default -> RoutingKind.SPLITTABLE;
    };
  }

  private static Protection protectionOf(Model model) {
    return switch (model.survivability()) {
      case ONE_PLUS_ONE_PROTECTION -> Protection.DEDICATED;
      case SHARED_PATH_PROTECTION -> Protection.SHARED;
      case NO_SURVIVABILITY, UNRESTRICTED_FLOW_RECONFIGURATION -> Protection.REROUTE;
    };
  }

  /** Any last letter but N adds the failure of each link, which a disjoint pair survives anyway. */
  private static Model naming(Model model, RoutingKind routing, Protection protection) {
    boolean none = model.survivability() == Survivability.NO_SURVIVABILITY;
    return new Model(
        model.directedDemands(),
        model.links(),
        model.capacities(),
        model.fixedCharge(),
        switch (routing) {
          case SPLITTABLE, ECMP -> RoutingModel.CONTINUOUS;
          case INTEGER -> RoutingModel.INTEGER;
          case SINGLE_PATH -> RoutingModel.SINGLE_PATH;
        },
        model.pathLists(),
        model.hopLimits(),
        switch (protection) {
          case DEDICATED -> Survivability.ONE_PLUS_ONE_PROTECTION;
          case SHARED -> none ? model.survivability() : Survivability.SHARED_PATH_PROTECTION;
          case REROUTE ->
              none ? model.survivability() : Survivability.UNRESTRICTED_FLOW_RECONFIGURATION;
        });
  }
}
