package org.metricut.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metricut.model.Link;
import org.metricut.model.Network;

/** What some checks found, one sentence for each kind of thing. */
final class Findings {
  private static final int MOST_LISTED = 8;

  private final List<Message> found = new ArrayList<>();

  void add(String sentence) {
    add(Message.concat(sentence));
  }

  void add(Message sentence) {
    found.add(sentence);
  }

  /** Names the first few culprits, if there are any. */
  void add(String what, Stream<String> culprits) {
    List<String> names = culprits.toList();
    if (!names.isEmpty()) {
      add(what + ": " + Names.some(names, MOST_LISTED));
    }
  }

  void addLinks(String what, Network network, Predicate<Link> test) {
    add(what, network.links().stream().filter(test).map(Link::id));
  }

  List<Message> list() {
    return List.copyOf(found);
  }
}
