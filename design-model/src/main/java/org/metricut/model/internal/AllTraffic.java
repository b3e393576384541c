package org.metricut.model.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metricut.model.Demand;
import org.metricut.model.Problem;
import org.metricut.model.Scenario;
import org.metricut.model.TrafficMatrix;

/**
 * The matrices of all a problem's scenarios. Failures make theirs from {@link Problem#matrices},
 * and add to the name in the order of these constants.
 */
public final class AllTraffic {
  /** Only the protected shares, under the limits for failures. */
  public static final String PROTECTED = "@protected";

  /** The share of that which is carried during works. */
  public static final String WORKS = "@works";

  /** Divided among other exits. A number follows. */
  public static final String OTHER_EXITS = "@exits:";

  private static final Pattern ADDED =
      Pattern.compile("(%s)?(%s)?(%s[0-9]+)?$".formatted(PROTECTED, WORKS, OTHER_EXITS));

  private AllTraffic() {}

  /** Each once, in the order of the scenarios. */
  public static List<TrafficMatrix> matrices(Problem problem) {
    return matrices(problem.scenarios());
  }

  /** The same for some scenarios. */
  public static List<TrafficMatrix> matrices(List<Scenario> scenarios) {
    Map<String, TrafficMatrix> byName = new LinkedHashMap<>();
    scenarios.forEach(s -> byName.putIfAbsent(s.matrix().name(), s.matrix()));
    return List.copyOf(byName.values());
  }

  /** The demands of each of those. */
  public static Stream<Demand> demands(Problem problem) {
    return matrices(problem).stream().flatMap(matrix -> matrix.demands().stream());
  }

  /** The name of the matrix from which a failure's was made. */
  public static String origin(TrafficMatrix matrix) {
    return ADDED.matcher(matrix.name()).replaceFirst("");
  }
}
