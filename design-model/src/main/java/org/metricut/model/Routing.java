package org.metricut.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.FlowsBySource;

/**
 * The paths of each demand in one scenario. A failure leaves most demands where they are, so a
 * routing may hold just its changes to a base routing.
 */
public final class Routing {
  private final Optional<Routing> base;
  private final Map<String, List<PathFlow>> entries;

  private Routing(Optional<Routing> base, Map<String, List<PathFlow>> entries) {
    this.base = base;
    // The solver's own cannot be changed, and the verifier must see what else they offer.
    this.entries =
        entries instanceof FlowsBySource ? entries : Collections.unmodifiableMap(entries);
  }

  /** Starts a routing that routes nothing. */
  public static Builder builder() {
    return new Builder(Optional.empty());
  }

  /** Starts a routing that agrees with the base wherever it says nothing itself. */
  public static Builder basedOn(Routing base) {
    return new Builder(Optional.of(base));
  }

  /**
   * A routing whose changes to a base are read from a map, which is not copied. So the map may make
   * its paths on request, as the solver's do. It must always give the same, and be safe on any
   * thread.
   */
  public static Routing viewOf(Routing base, Map<String, List<PathFlow>> changes) {
    return new Routing(Optional.of(base), changes);
  }

  /** The paths of a demand, its own or else the base's. Empty if it is not routed. */
  public List<PathFlow> paths(String demand) {
    List<PathFlow> paths = entries.get(demand);
    if (paths != null) {
      return paths;
    }
    return base.isPresent() ? base.get().paths(demand) : List.of();
  }

  /** The routing that this one changes, if any. */
  public Optional<Routing> base() {
    return base;
  }

  /** What this routing says itself, by demand id. An empty list takes a demand out of the base. */
  public Map<String, List<PathFlow>> entries() {
    return entries;
  }

  private Map<String, List<PathFlow>> flattened() {
    Map<String, List<PathFlow>> all = base.map(Routing::flattened).orElseGet(HashMap::new);
    all.putAll(entries);
    all.values().removeIf(List::isEmpty);
    return all;
  }

  /** Two routings are equal if they give each demand the same paths, with or without a base. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Routing routing && flattened().equals(routing.flattened());
  }

  @Override
  public int hashCode() {
    return flattened().hashCode();
  }

  @Override
  public String toString() {
    return "Routing" + flattened();
  }

  /** Collects the demands' paths. */
  public static final class Builder {
    private final Optional<Routing> base;
    private final Map<String, List<PathFlow>> entries = new LinkedHashMap<>();

    private Builder(Optional<Routing> base) {
      this.base = base;
    }

    /** Sets all the paths of a demand. */
    public Builder route(String demand, List<PathFlow> paths) {
      entries.put(demand, List.copyOf(paths));
      return this;
    }

    /** Returns the routing. */
    public Routing build() {
      return new Routing(base, new LinkedHashMap<>(entries));
    }
  }
}
