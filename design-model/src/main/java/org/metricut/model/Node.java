package org.metricut.model;

import java.util.Optional;
import org.metricut.model.internal.Require;

/** A site where links meet and traffic starts or ends. */
public record Node(String id, Optional<Coordinates> coordinates) {
  /** Refuses an empty id. */
  public Node {
    Require.id("node", id);
  }

  /** A node without coordinates. */
  public static Node of(String id) {
    return new Node(id, Optional.empty());
  }

  /** A node at longitude x and latitude y. */
  public static Node at(String id, double x, double y) {
    return new Node(id, Optional.of(new Coordinates(x, y)));
  }
}
