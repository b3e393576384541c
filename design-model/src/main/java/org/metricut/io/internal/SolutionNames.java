package org.metricut.io.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.TrafficMatrix;
import org.metricut.model.internal.Names;

/** Finds the links or demands that a solution names, as the problem's own shared strings. */
public final class SolutionNames {
  private final String kind;
  private final String remedy;
  private final Map<String, String> known = new LinkedHashMap<>();

  private SolutionNames(String kind, String remedy) {
    this.kind = kind;
    this.remedy = remedy;
  }

  /** The links of a network. */
  public static SolutionNames ofLinks(Network network) {
    SolutionNames names = new SolutionNames("link", "give the network that the solution is for");
    network.links().stream().map(Link::id).forEach(id -> names.known.put(id, id));
    return names;
  }

  /** The demands of all the matrices. */
  public static SolutionNames ofDemands(List<TrafficMatrix> matrices) {
    SolutionNames names = new SolutionNames("demand", "give the traffic that the solution is for");
    matrices.forEach(matrix -> matrix.demands().forEach(d -> names.known.put(d.id(), d.id())));
    return names;
  }

  /** Every name, in the problem's order. */
  public Set<String> all() {
    return known.keySet();
  }

  /** The name that a word stands for, as it is or else after the format's own translation. */
  public String find(Token word, UnaryOperator<String> translation) {
    String name = known.get(word.text());
    if (name == null) {
      name = known.get(translation.apply(word.text()));
    }
    if (name == null) {
      throw word.error("found " + Names.unknown(kind, word.text(), all()) + "; " + remedy);
    }
    return name;
  }
}
