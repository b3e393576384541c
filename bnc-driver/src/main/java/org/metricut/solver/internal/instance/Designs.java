package org.metricut.solver.internal.instance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metricut.model.CapacityModel;
import org.metricut.model.CapacityModule;
import org.metricut.model.Design;
import org.metricut.model.InputException;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.Names;

/** Converts between the solver's purchases and the model's designs. */
public final class Designs {
  /** How far a count may be from a whole number, or a side constraint from holding, relatively. */
  private static final double TOLERANCE = 5e-7;

  private Designs() {}

  /** The design of these purchases. */
  public static Design of(Instance instance, Offer[] offers) {
    Design.Builder design = Design.builder();
    for (int e = 0; e < instance.links; e++) {
      List<CapacityModule> modules = instance.menus[e].modules;
      for (int j = 0; j < modules.size(); j++) {
        design.buy(
            instance.problem.network().links().get(e).id(),
            modules.get(j).capacity(),
            offers[e].counts[j]);
      }
    }
    return design.build();
  }

  /** A design's purchases. Where the model does not allow them, the cheapest that are as large. */
  public static Offer[] offers(Instance instance, Design design) {
    requireKnownLinks(instance.problem.network(), design);
    Offer[] offers = new Offer[instance.links];
    boolean explicit = instance.problem.model().capacities() == CapacityModel.EXPLICIT;
    for (int e = 0; e < offers.length; e++) {
      Link link = instance.problem.network().links().get(e);
      LinkMenu menu = instance.menus[e];
      double[] counts =
          menu.modules.stream()
              .mapToDouble(module -> design.count(link.id(), module.capacity()))
              .toArray();
      boolean allowed =
          Arrays.stream(counts).filter(count -> count > 0).count()
                  == design.modules(link.id()).size()
              && (instance.linear
                  || Arrays.stream(counts).allMatch(count -> count == Math.rint(count)))
              && (!explicit || Arrays.stream(counts).sum() <= 1);
      offers[e] = allowed ? menu.of(counts) : instance.cover(e, design.capacity(link));
    }
    return offers;
  }

  /** Refuses a design made for another network. */
  public static void requireKnownLinks(Network network, Design design) {
    for (String id : design.links()) {
      if (network.linkIndex(id) < 0) {
        throw new InputException(
            "the design names "
                + Names.unknown("link", id, network.links().stream().map(Link::id).toList()));
      }
    }
  }

  /** The position of a term's module among those on sale for its link, or -1. */
  public static int module(LinkMenu menu, SideConstraint.Term term) {
    return IntStream.range(0, menu.modules.size())
        .filter(j -> menu.modules.get(j).capacity() == term.moduleCapacity())
        .findFirst()
        .orElse(-1);
  }

  /** Whether the purchases meet all the problem's side constraints. */
  public static boolean allowed(Instance instance, Offer[] offers) {
    for (SideConstraint constraint : instance.problem.constraints()) {
      double sum = 0;
      double size = 0;
      for (SideConstraint.Term term : constraint.terms()) {
        int link = instance.problem.network().linkIndex(term.link());
        int module = module(instance.menus[link], term);
        double value = module < 0 ? 0 : term.coefficient() * offers[link].counts[module];
        sum += value;
        size += Math.abs(value);
      }
      if (sum > constraint.upper() + TOLERANCE * size
          || sum < constraint.lower() - TOLERANCE * size) {
        return false;
      }
    }
    return true;
  }
}
