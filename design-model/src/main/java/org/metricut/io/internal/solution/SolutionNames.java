package org.metricut.io.internal.solution;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Token;
import org.metricut.model.Demand;
import org.metricut.model.Link;
import org.metricut.model.Network;
import org.metricut.model.Problem;
import org.metricut.model.internal.AllTraffic;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Provenance;

/** Finds the links, nodes or demands that a solution names, as the problem's own shared strings. */
public final class SolutionNames {
  private final String kind;
  private final String remedy;
  private final Map<String, String> known = new LinkedHashMap<>();
  private final Supplier<Map<String, String>> releasedNames;
  private final Function<List<String>, UnaryOperator<String>> spelling;
  private Map<String, Double> members = Map.of();
  private boolean lenient;
  private @Nullable UnaryOperator<String> translation;
  private @Nullable UnaryOperator<String> memberSpelling;
  private @Nullable UnaryOperator<String> fromRelease;

  private SolutionNames(
      String kind,
      String remedy,
      Supplier<Map<String, String>> releasedNames,
      Function<List<String>, UnaryOperator<String>> spelling) {
    this.kind = kind;
    this.remedy = remedy;
    this.releasedNames = releasedNames;
    this.spelling = spelling;
  }

  /**
   * The links of a network.
   *
   * @param spelling for a set of names, how the format's words translate into them
   */
  public static SolutionNames ofLinks(
      Network network, Function<List<String>, UnaryOperator<String>> spelling) {
    Supplier<Map<String, String>> released =
        () -> {
          Map<String, String> today =
              byName(
                  network.links().stream().map(Link::id),
                  new ReleasedNames(network)::link,
                  id -> id);
          // A bundle has a former name for each member.
          Provenance.of(network).formerNames().links().forEach(today::putIfAbsent);
          return today;
        };
    SolutionNames names =
        new SolutionNames("link", "give the network that the solution is for", released, spelling);
    network.links().stream().map(Link::id).forEach(id -> names.known.put(id, id));
    names.members = Provenance.of(network).formerNames().members();
    return names;
  }

  /** The nodes of a network, with a spelling as for {@link #ofLinks}. */
  public static SolutionNames ofNodes(
      Network network, Function<List<String>, UnaryOperator<String>> spelling) {
    SolutionNames names =
        new SolutionNames(
            "node",
            "give the network that the solution is for",
            Provenance.of(network).formerNames()::nodes,
            spelling);
    network.nodes().forEach(node -> names.known.put(node.id(), node.id()));
    return names;
  }

  /** The demands of all the matrices, with a spelling as for {@link #ofLinks}. */
  public static SolutionNames ofDemands(
      Problem problem, Function<List<String>, UnaryOperator<String>> spelling) {
    Supplier<Stream<Demand>> demands = () -> AllTraffic.demands(problem);
    Supplier<Map<String, String>> released =
        () -> byName(demands.get(), new ReleasedNames(problem.network())::demand, Demand::id);
    SolutionNames names =
        new SolutionNames(
            "demand", "give the traffic that the solution is for", released, spelling);
    demands.get().forEach(demand -> names.known.put(demand.id(), demand.id()));
    return names;
  }

  private static <T> Map<String, String> byName(
      Stream<T> items, Function<T, String> name, Function<T, String> id) {
    return items.collect(Collectors.toMap(name, id, (first, second) -> first, LinkedHashMap::new));
  }

  /** Has {@link #find} return an unknown name as it is, and not refuse it. */
  public void allowUnknown() {
    lenient = true;
  }

  /** The name that a word stands for: as it is, as the format spells it, or as it once was. */
  public String find(Token word) {
    String name = known.get(word.text());
    if (name == null) {
      if (translation == null) {
        translation = spelling.apply(List.copyOf(known.keySet()));
      }
      name = known.get(translation.apply(word.text()));
    }
    if (name == null) {
      name = known.get(fromRelease().apply(word.text()));
    }
    if (name == null && lenient) {
      return word.text();
    } else if (name == null) {
      throw word.error("found " + Names.unknown(kind, word.text(), known.keySet()) + "; " + remedy);
    }
    return name;
  }

  /**
   * Whether a word names a further member of a bundle. Earlier releases took that for a link of its
   * own, so their solutions list it beside the bundle's first member.
   */
  public boolean isMember(Token word) {
    String name = memberName(word);
    return members.containsKey(name) && !known.containsKey(name);
  }

  /** What is installed on the member of a bundle that a word names, if it names one. */
  public Optional<Double> memberCapacity(Token word) {
    return Optional.ofNullable(members.get(memberName(word)));
  }

  private String memberName(Token word) {
    if (memberSpelling == null) {
      memberSpelling = spelling.apply(List.copyOf(new TreeSet<>(members.keySet())));
    }
    return memberSpelling.apply(word.text());
  }

  private UnaryOperator<String> fromRelease() {
    if (fromRelease == null) {
      Map<String, String> today = releasedNames.get();
      UnaryOperator<String> spelt = spelling.apply(List.copyOf(today.keySet()));
      fromRelease = word -> today.getOrDefault(spelt.apply(word), word);
    }
    return fromRelease;
  }
}
