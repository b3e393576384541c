package org.metricut.graph.internal;

/**
 * An immutable multigraph in compressed sparse rows.
 *
 * <p>A link has one arc, or one in each direction. Each arc draws on a <em>resource</em>, which is
 * what has a capacity, a load and a length. A bidirected link e has the resources 2e (forward) and
 * 2e + 1; any other link has the one resource e. The arrays are shared for speed: never write them.
 */
public final class Graph {
  /** How a link's arcs map to resources. */
  public enum Kind {
    DIRECTED,
    BIDIRECTED,
    UNDIRECTED
  }

  public final Kind kind;
  public final int nodes;
  public final int links;
  public final int resources;

  /** The arcs out of node v are firstArc[v] up to, not including, firstArc[v + 1]. */
  public final int[] firstArc;

  public final int[] arcTail;
  public final int[] arcHead;
  public final int[] arcResource;
  public final int[] linkSource;
  public final int[] linkTarget;

  /** The arc of link e from its source is at 2e, and the one from its target, if any, at 2e + 1. */
  private final int[] linkArc;

  /** By node: whether paths may only start or end there. */
  public final boolean[] barred;

  /** Builds the graph whose link e joins source[e] to target[e]. */
  public Graph(Kind kind, int nodes, int[] source, int[] target) {
    this(kind, new boolean[nodes], source, target);
  }

  /** The same, with a flag for each node that says whether it is {@link #barred}. */
  public Graph(Kind kind, boolean[] barred, int[] source, int[] target) {
    this.kind = kind;
    this.barred = barred.clone();
    nodes = barred.length;
    links = source.length;
    resources = links * resourcesPerLink();
    linkSource = source.clone();
    linkTarget = target.clone();
    boolean twoWay = kind != Kind.DIRECTED;
    firstArc = new int[nodes + 1];
    for (int link = 0; link < links; link++) {
      firstArc[source[link] + 1]++;
      firstArc[target[link] + 1] += twoWay ? 1 : 0;
    }
    for (int node = 0; node < nodes; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    arcTail = new int[firstArc[nodes]];
    arcHead = new int[arcTail.length];
    arcResource = new int[arcTail.length];
    linkArc = new int[2 * links];
    int[] next = firstArc.clone();
    for (int link = 0; link < links; link++) {
      linkArc[2 * link] = next[source[link]];
      setArc(next[source[link]]++, source[link], target[link], resource(link, true));
      if (twoWay) {
        linkArc[2 * link + 1] = next[target[link]];
        setArc(next[target[link]]++, target[link], source[link], resource(link, false));
      }
    }
  }

  private void setArc(int arc, int tail, int head, int resource) {
    arcTail[arc] = tail;
    arcHead[arc] = head;
    arcResource[arc] = resource;
  }

  /** Two for bidirected links, else one. */
  public int resourcesPerLink() {
    return kind == Kind.BIDIRECTED ? 2 : 1;
  }

  /** The resource used by crossing a link from its source (forward) or from its target. */
  public int resource(int link, boolean forward) {
    return kind == Kind.BIDIRECTED ? 2 * link + (forward ? 0 : 1) : link;
  }

  /** The arc by which a path leaves a node over a resource. */
  public int arc(int tail, int resource) {
    int link = link(resource);
    return linkArc[2 * link + (linkSource[link] == tail ? 0 : 1)];
  }

  /** The link that a resource belongs to. */
  public int link(int resource) {
    return kind == Kind.BIDIRECTED ? resource >> 1 : resource;
  }
}
