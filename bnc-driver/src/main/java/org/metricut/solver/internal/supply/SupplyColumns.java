package org.metricut.solver.internal.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metricut.model.LineCard;
import org.metricut.model.SideConstraint;
import org.metricut.model.internal.SpendTerms;
import org.metricut.solver.internal.instance.Instance;

/**
 * A supply's part of the master problem, whose variables are the master's first. They are those of
 * the {@linkplain LinkColumns links}, modules first, and then a count of each card at each node, up
 * to each period. What is bought stays, modules need ports, and cards need slots.
 */
public final class SupplyColumns {
  /** Stands for a variable or a link that is not there. */
  public static final int NONE = -1;

  private final Instance instance;
  private final LinkColumns links;
  private final Sites sites;
  private final List<Variable> variables;
  private final List<Restriction> shared = new ArrayList<>();
  private final List<Ports> ports = new ArrayList<>();
  private final Optional<DecisionColumns> decisions;

  /** By node, period and card; NONE where the node has no use for it. */
  private final int[][][] cardVariable;

  /**
   * A variable from 0 up.
   *
   * @param link the link that it belongs to, or {@link #NONE}
   * @param size what one unit stands for: an amount of capacity, load or cost
   */
  public record Variable(int link, double size, double cost, double upper, boolean integer) {}

  /**
   * The constraint least ≤ Σ coefficient·variable ≤ least + range, with coefficients by variable.
   */
  public record Restriction(Map<Integer, Double> terms, double least, double range) {
    /** One with no upper bound. */
    public static Restriction atLeast(double least, Map<Integer, Double> terms) {
      return new Restriction(terms, least, Double.POSITIVE_INFINITY);
    }
  }

  /** A binary that says that a bundle has just so many new members, or for the last, at least. */
  public record Level(int variable, int members) {}

  /**
   * A node's ports of one speed in one period.
   *
   * @param cards the variables of the cards that add to them
   * @param mostPorts on any one of those cards
   * @param bundles for each link that can take them, its levels in rising order
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Ports(int free, int[] cards, int mostPorts, List<List<Level>> bundles) {}

  /** Some variables, and what each of a link's schedules alone needs them to add up to. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Implied(Map<Integer, Double> terms, double[] bySchedule) {}

  SupplyColumns(Supply supply) {
    instance = supply.instance;
    links =
        instance.problem.uniformBundles() ? new BundleColumns(supply) : new ModuleColumns(supply);
    sites = new Sites(supply);
    variables = new ArrayList<>(links.variables);
    for (int e = 0; e < instance.lastPeriod(); e++) {
      shared.addAll(links.staying(e, e + instance.graph.links));
    }
    cardVariable = new int[instance.graph.nodes][instance.periods][sites.cards.size()];
    for (int node = 0; node < cardVariable.length; node++) {
      for (int period = 0; period < instance.periods; period++) {
        Arrays.fill(cardVariable[node][period], NONE);
        for (int speed = 0; speed < sites.speeds.length; speed++) {
          describePorts(node, period, speed);
        }
      }
      describeSlots(node);
    }
    decisions =
        supply instanceof PlanSupply plan
            ? Optional.of(new DecisionColumns(plan, links, variables, shared))
            : Optional.empty();
  }

  private void describePorts(int node, int period, int speed) {
    int free = sites.free[node][speed];
    if (free == Sites.UNLIMITED) {
      return;
    }
    Map<Integer, Double> room = new HashMap<>();
    List<List<Level>> bundles = new ArrayList<>();
    for (int link : sites.linksAt[node]) {
      int e = period * instance.graph.links + link;
      for (int module = 0; module < sites.speedOf[link].length; module++) {
        if (sites.speedOf[link][module] == speed) {
          links.count(e, module).forEach((j, members) -> room.put(j, -members));
          bundles.add(links.levels(e, module));
        }
      }
    }
    double most = 0;
    for (Map.Entry<Integer, Double> term : room.entrySet()) {
      most -= term.getValue() * variables.get(term.getKey()).upper();
    }
    if (most <= free) {
      return;
    }
    int[] cards = sites.cardsOf[speed];
    for (int card : cards) {
      room.put(addCard(node, period, card, most - free), (double) sites.cards.get(card).ports());
    }
    shared.add(Restriction.atLeast(-free, room));
    bundles.removeIf(List::isEmpty);
    if (cards.length > 0 && !bundles.isEmpty()) {
      ports.add(
          new Ports(
              free,
              Arrays.stream(cards).map(card -> cardVariable[node][period][card]).toArray(),
              sites.mostPorts(speed),
              bundles));
    }
  }

  private int addCard(int node, int period, int card, double mostPorts) {
    LineCard sold = sites.cards.get(card);
    int j = variables.size();
    double cost = PlanSupply.weight(instance, period) * sold.cost();
    double most = Math.min(sites.slots[node], Math.ceil(mostPorts / sold.ports()));
    variables.add(new Variable(NONE, 1, cost, most, true));
    cardVariable[node][period][card] = j;
    if (period > 0) {
      shared.add(
          Restriction.atLeast(0, Map.of(j, 1.0, cardVariable[node][period - 1][card], -1.0)));
    }
    return j;
  }

  private void describeSlots(int node) {
    Map<Integer, Double> taken = new HashMap<>();
    for (int j : cardVariable[node][instance.periods - 1]) {
      if (j != NONE) {
        taken.put(j, -1.0);
      }
    }
    if (taken.size() > 1 && Double.isFinite(sites.slots[node])) {
      shared.add(Restriction.atLeast(-sites.slots[node], taken));
    }
  }

  /** The variables, in order. */
  public List<Variable> variables() {
    return variables;
  }

  /** Link e's module variables are those from firstModule[e] up to firstModule[e + 1]. */
  public int[] firstModule() {
    return links.firstModule;
  }

  /** By link: the variable that says that it is opened, where that has a cost, or {@link #NONE}. */
  public int[] open() {
    return links.open;
  }

  /** The constraints among one link's variables. */
  public List<Restriction> restrictions(int link) {
    return links.restrictions(link);
  }

  /** The constraints that tie links or periods together. */
  public List<Restriction> shared() {
    return shared;
  }

  /**
   * What schedules of one of the graph's links imply: cards at its ends, changes of a kept plan,
   * and under budgets the least that it owns before the last period.
   */
  public List<Implied> implied(int link, List<Purchase[]> schedules) {
    List<Implied> all = cardNeeds(link, schedules);
    decisions.ifPresent(own -> all.addAll(own.changes(link, schedules)));
    for (int p = 0; p < instance.periods - 1 && instance.budgetsAreRows; p++) {
      for (int j = 0; j < sites.speedOf[link].length; j++) {
        double[] least = new double[schedules.size()];
        for (int s = 0; s < least.length; s++) {
          least[s] = schedules.get(s)[p].counts[j];
        }
        all.add(new Implied(links.count(p * instance.graph.links + link, j), least));
      }
    }
    return all;
  }

  private List<Implied> cardNeeds(int link, List<Purchase[]> schedules) {
    List<Implied> needs = new ArrayList<>();
    for (int node : new int[] {instance.graph.linkSource[link], instance.graph.linkTarget[link]}) {
      for (int module = 0; module < sites.speedOf[link].length; module++) {
        int speed = sites.speedOf[link][module];
        for (int period = 0; period < instance.periods && speed != Sites.UNLIMITED; period++) {
          int[] own = cardVariable[node][period];
          int[] cards =
              Arrays.stream(sites.cardsOf[speed]).map(c -> own[c]).filter(j -> j != NONE).toArray();
          double[] least = new double[schedules.size()];
          for (int s = 0; s < least.length && cards.length > 0; s++) {
            double lacking = schedules.get(s)[period].counts[module] - sites.free[node][speed];
            least[s] = Math.max(0, Math.ceil(lacking / sites.mostPorts(speed)));
          }
          if (Arrays.stream(least).anyMatch(count -> count > 0)) {
            Map<Integer, Double> terms = new LinkedHashMap<>();
            Arrays.stream(cards).forEach(j -> terms.put(j, 1.0));
            needs.add(new Implied(terms, least));
          }
        }
      }
    }
    return needs;
  }

  /** The binary just before a variable that must be 1 for it to be positive, or {@link #NONE}. */
  public int gate(int variable) {
    return links.gate(variable);
  }

  /** The ports that bundles take, where cards can add to them. */
  public List<Ports> ports() {
    return ports;
  }

  /** A user's constraint, with one restriction for each finite side. */
  public List<Restriction> restrictions(SideConstraint constraint) {
    return links.restrictions(
        constraint,
        SpendTerms.anyIn(constraint)
            ? spend(new SpendLimit(links.supply.spendWeights(constraint), 0))
            : Map.of());
  }

  /** What the variables count in a limit on spending. */
  public Map<Integer, Double> spend(SpendLimit limit) {
    Map<Integer, Double> terms = new HashMap<>();
    for (int e = 0; e < instance.links; e++) {
      double weight = limit.ofOwning(e / instance.graph.links);
      links.price(e).forEach((j, price) -> terms.put(j, weight * price));
    }
    for (int[][] byPeriod : cardVariable) {
      for (int p = 0; p < byPeriod.length; p++) {
        for (int card = 0; card < byPeriod[p].length; card++) {
          terms.put(byPeriod[p][card], limit.ofOwning(p) * sites.cards.get(card).cost());
        }
      }
    }
    terms.remove(NONE);
    return terms;
  }

  /** The values that stand for a design. */
  public double[] values(Purchase[] purchases) {
    double[] values = Arrays.copyOf(links.values(purchases), variables.size());
    for (int node = 0; node < cardVariable.length && instance.equipment.countsPorts(); node++) {
      int[][] bought = sites.fit(node, purchases).cards();
      for (int period = 0; period < instance.periods; period++) {
        for (int card = 0; card < sites.cards.size(); card++) {
          if (cardVariable[node][period][card] != NONE) {
            double before = period == 0 ? 0 : values[cardVariable[node][period - 1][card]];
            values[cardVariable[node][period][card]] = before + bought[period][card];
          }
        }
      }
    }
    decisions.ifPresent(own -> own.setValues(purchases, values));
    return values;
  }

  /** The values of one link's module variables that stand for a purchase. */
  public double[] values(int link, Purchase purchase) {
    return links.values(link, purchase);
  }

  /** The design that values stand for, with any fractions of modules left as they are. */
  public Purchase[] purchases(double[] values) {
    Purchase[] purchases = links.purchases(values);
    if (links.supply.mayBuyEarly) {
      int[][][] chosen = new int[cardVariable.length][instance.periods][sites.cards.size()];
      for (int node = 0; node < chosen.length; node++) {
        for (int card = 0; card < sites.cards.size(); card++) {
          for (int p = 0, before = 0; p < instance.periods; p++) {
            int j = cardVariable[node][p][card];
            chosen[node][p][card] =
                j == NONE ? 0 : Math.max(0, (int) Math.rint(values[j]) - before);
            before += chosen[node][p][card];
          }
        }
      }
      sites.remember(chosen, purchases);
    }
    return purchases;
  }
}
