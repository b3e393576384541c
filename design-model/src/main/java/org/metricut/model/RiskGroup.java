package org.metricut.model;

import java.util.List;
import org.metricut.model.internal.Require;

/** Links that fail together, as when they share a duct. */
public record RiskGroup(String name, List<String> links) {
  /** Refuses a group without a name or without links. */
  public RiskGroup {
    Require.id("risk group", name);
    links = List.copyOf(links);
    if (links.isEmpty()) {
      throw new InputException("risk group " + name + " has no links");
    }
  }
}
