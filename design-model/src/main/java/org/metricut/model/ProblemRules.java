package org.metricut.model;

import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.SpendTerms;

/** What a problem must meet before anyone tries to solve it. */
final class ProblemRules {
  private ProblemRules() {}

  static void requireSupported(Model model) {
    if (model.routing() == Model.RoutingModel.OSPF_SINGLE_PATH
        || model.routing() == Model.RoutingModel.OSPF_EQUAL_COST_MULTI_PATH) {
      throw unsupported(
          model,
          model.routing() + " routing",
          Message.format(
              "C (continuous) as the fifth letter, with %s for shortest paths",
              Setting.ROUTING.with(RoutingKind.ECMP)));
    }
    if (!model.directedDemands() && model.links() != LinkModel.UNDIRECTED) {
      throw unsupported(
          model,
          "UNDIRECTED demands on " + model.links() + " links",
          "U-U, D-U, D-B or D-D as the first letters");
    }
  }

  static void requireSupported(Model model, RoutingKind routing) {
    if (routing == RoutingKind.ECMP && model.pathLists()) {
      throw unsupported(
          model,
          Message.format("listed paths under %s", Setting.ROUTING.with(RoutingKind.ECMP)),
          "A (all paths) as the sixth letter");
    }
  }

  private static InputException unsupported(Model model, Object what, Object remedy) {
    return Message.format(
            "model %s asks for %s, which is not supported; use %s", model.code(), what, remedy)
        .refusal();
  }

  static void requirePathLists(Network network, Model model, TrafficMatrix matrix) {
    for (Demand demand : matrix.demands()) {
      if (demand.admissiblePaths().isEmpty()) {
        throw new InputException(
            "model %s keeps to listed paths, but demand %s lists none; use A (all paths) as the sixth letter"
                .formatted(model.code(), demand.id()));
      }
      for (AdmissiblePath path : demand.admissiblePaths()) {
        if (!joins(network, model, path, demand.source(), demand.target())
            && (model.directedDemands()
                || !joins(network, model, path, demand.target(), demand.source()))) {
          throw new InputException(
              "path %s of demand %s does not lead from %s to %s over %s links"
                  .formatted(
                      path.id(), demand.id(), demand.source(), demand.target(), model.links()));
        }
      }
    }
  }

  private static boolean joins(
      Network network, Model model, AdmissiblePath path, String from, String to) {
    String node = from;
    for (String id : path.links()) {
      Link link = network.links().get(network.linkIndex(id));
      if (link.source().equals(node)) {
        node = link.target();
      } else if (link.target().equals(node) && model.links() != LinkModel.DIRECTED) {
        node = link.source();
      } else {
        return false;
      }
    }
    return node.equals(to);
  }

  static void requireKnownModules(Network network, SideConstraint constraint) {
    for (SideConstraint.Term term : SpendTerms.modules(constraint)) {
      Link link = network.requireLink("constraint", constraint.name(), term.link());
      if (link.modules().stream().noneMatch(module -> module.capacity() == term.moduleCapacity())) {
        throw new InputException(
            "constraint %s counts modules of capacity %s, which link %s does not list"
                .formatted(constraint.name(), Numbers.plain(term.moduleCapacity()), link.id()));
      }
    }
  }
}
