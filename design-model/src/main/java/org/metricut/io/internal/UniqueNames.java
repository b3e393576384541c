package org.metricut.io.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from each other. */
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  /** Claims a name as it is, and says whether it was free. */
  public boolean reserve(String name) {
    return taken.add(name);
  }

  /** Claims the name, or else the first free one of name_2, name_3 and so on. */
  public String claim(String wish) {
    String name = wish;
    while (!taken.add(name)) {
      name = wish + "_" + (lastNumber.merge(wish, 1, Integer::sum) + 1);
    }
    return name;
  }
}
