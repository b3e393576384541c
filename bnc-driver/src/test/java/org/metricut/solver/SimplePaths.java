package org.metricut.solver;

import java.util.ArrayList;
import java.util.List;
import org.metricut.model.Link;
import org.metricut.model.LinkModel;

/** Lists every path of a tiny network that repeats no node. */
final class SimplePaths {
  private SimplePaths() {}

  static List<List<String>> between(List<Link> links, LinkModel model, String from, String to) {
    List<List<String>> paths = new ArrayList<>();
    if (from.equals(to)) {
      paths.add(new ArrayList<>());
      return paths;
    }
    List<Link> onward =
        links.stream().filter(e -> !e.source().equals(from) && !e.target().equals(from)).toList();
    for (Link link : links) {
      boolean forward = link.source().equals(from);
      if (forward || (link.target().equals(from) && model != LinkModel.DIRECTED)) {
        String next = forward ? link.target() : link.source();
        for (List<String> rest : between(onward, model, next, to)) {
          rest.add(0, link.id());
          paths.add(rest);
        }
      }
    }
    return paths;
  }
}
