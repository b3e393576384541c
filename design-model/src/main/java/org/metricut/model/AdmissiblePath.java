package org.metricut.model;

import java.util.List;
import org.metricut.model.internal.Require;

/** A path that a demand may use, as link ids in order. */
public record AdmissiblePath(String id, List<String> links) {
  /** Refuses an empty path. */
  public AdmissiblePath {
    Require.id("path", id);
    links = List.copyOf(links);
    if (links.isEmpty()) {
      throw new InputException("path " + id + " has no links");
    }
  }
}
