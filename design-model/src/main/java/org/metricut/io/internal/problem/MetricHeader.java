package org.metricut.io.internal.problem;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metricut.io.internal.unit.Heading;

/**
 * What a header says about IGP metrics. Unlike in other headers, the order of its words counts:
 * "Metric A-B" is not "Metric B-A".
 *
 * @param protocol "ospf" or "isis" if it names one, else empty
 * @param stem its letters and digits, without those that give a direction
 */
record MetricHeader(Kind kind, Direction direction, String protocol, String stem) {
  private static final int LONGEST = 200;
  private static final Pattern OTHER_THAN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern METRIC = Pattern.compile("metric|metrik|metrique");
  private static final Pattern COST = Pattern.compile("cost|weight|kosten|cout");
  private static final Pattern PROTOCOL = Pattern.compile("ospf|isis");

  /** The words for the metric, and those that leave their meaning alone. */
  private static final Pattern KNOWN =
      Pattern.compile(
          METRIC
              + "|"
              + COST
              + "|igp|ospf(v[23])?|isis|ipv4|l(evel)?[12]|wide"
              + "|link|edge|interface|routing|current|configured|value");

  /** Money, shares, and an arrow that turns "A B" round. */
  private static final Pattern STRANGE_SIGN = Pattern.compile("[\\p{Sc}%←⇐⟵]|<(?!.*>)");

  private static final String A = "(end|side|site|node)?(a|src|source|local)(end|side|site|node)?";
  private static final String B =
      "(end|side|site|node)?(b|z|dst|dest|destination|target|remote)(end|side|site|node)?";
  private static final Pattern FORWARD =
      Pattern.compile("((from)?" + A + "((to|2)?" + B + ")?|forward|fwd|fw)(direction)?");
  private static final Pattern REVERSE =
      Pattern.compile(
          "((from)?" + B + "((to|2)?" + A + ")?|reversed?|rev|return|back(ward)?|bwd)(direction)?");

  /** A direction at either end of a header of any other kind, as in "weight_ba". */
  private static final Pattern LOOSE_DIRECTION =
      Pattern.compile(
          "^(?:(reverse|rev|return|back|[bz](?:to)?a)|forward|fwd|a(?:to)?[bz])"
              + "|(?:(reverse|rev|return|back|[bz](?:to)?a)|forward|fwd|a(?:to)?[bz])$");

  /** Headers that name no IGP, but beside a metric are likely to be that of the way back. */
  private static final Pattern WAY_BACK =
      Pattern.compile(
          "reverse|rmetric|metricr|(%2$s)(%1$s)|(%1$s)(%2$s)"
              .formatted(
                  "cost|weight",
                  "reversed?|rev|return|back|opposite|remote|neighbou?r|peer|farend|[bz](to)?a"));

  private static final Set<String> METRIC_WORDS = Set.of("metric", "metrics", "metrik", "metrique");

  /** Words for a metric that does not decide today's shortest paths, or for no metric at all. */
  private static final Set<String> OTHER_METRICS =
      Set.of(
          ("te traffic engineering admin rsvp sr flex algo delay latency rtt ms us bgp med eigrp"
                  + " rip ipv multicast old previous new proposed planned default min max type"
                  + " style unit units performance quality")
              .split(" ", -1));

  /** How sure it is that the column holds the IGP metric. */
  enum Kind {
    METRIC,
    /** It speaks of a metric, in words that are not all understood. */
    UNCLEAR,
    OTHER
  }

  enum Direction {
    UNSTATED,
    FORWARD,
    REVERSE;

    /** The direction that these letters give and nothing else; none are {@link #UNSTATED}. */
    static Optional<Direction> named(String letters) {
      if (letters.isEmpty()) {
        return Optional.of(UNSTATED);
      } else if (MetricHeader.FORWARD.matcher(letters).matches()) {
        return Optional.of(FORWARD);
      }
      return Optional.of(REVERSE).filter(any -> MetricHeader.REVERSE.matcher(letters).matches());
    }

    Direction opposite() {
      return this == UNSTATED ? this : this == FORWARD ? REVERSE : FORWARD;
    }
  }

  static MetricHeader of(Heading heading) {
    String text = heading.text().length() > LONGEST ? "" : heading.text();
    // What stands in brackets counts: "Metric (TE)" is no IGP metric.
    String key =
        OTHER_THAN_WORDS
            .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    Matcher named = PROTOCOL.matcher(key);
    String protocol = named.find() ? named.group() : "";
    boolean igpCost = (!protocol.isEmpty() || key.contains("igp")) && COST.matcher(key).find();
    if ((igpCost || METRIC.matcher(key).find()) && !STRANGE_SIGN.matcher(text).find()) {
      String rest = KNOWN.matcher(key).replaceAll("");
      String stem = String.join("", KNOWN.matcher(key).results().map(r -> r.group()).toList());
      if (rest.isEmpty() || rest.equals("s")) {
        return new MetricHeader(Kind.METRIC, Direction.UNSTATED, protocol, stem);
      } else if (FORWARD.matcher(rest).matches()) {
        return new MetricHeader(Kind.METRIC, Direction.FORWARD, protocol, stem);
      } else if (REVERSE.matcher(rest).matches()) {
        return new MetricHeader(Kind.METRIC, Direction.REVERSE, protocol, stem);
      }
    }
    boolean unclear = (igpCost || heading.hasAny(METRIC_WORDS)) && !heading.hasAny(OTHER_METRICS);
    Kind kind = unclear || WAY_BACK.matcher(key).matches() ? Kind.UNCLEAR : Kind.OTHER;
    Matcher loose = LOOSE_DIRECTION.matcher(key);
    if (!loose.find()) {
      return new MetricHeader(kind, Direction.UNSTATED, protocol, key);
    }
    boolean reverse = loose.group(1) != null || loose.group(2) != null;
    return new MetricHeader(
        kind, reverse ? Direction.REVERSE : Direction.FORWARD, protocol, loose.replaceFirst(""));
  }

  static boolean hasStrangeSign(String header) {
    return STRANGE_SIGN.matcher(header).find();
  }

  /** Whether the two may be metrics of one protocol. */
  boolean goesWith(MetricHeader other) {
    return protocol.isEmpty() || other.protocol.isEmpty() || protocol.equals(other.protocol);
  }

  /** Whether this looks like the other direction of a column, as "Cost B-A" of "OSPF cost". */
  boolean mirrors(MetricHeader forward) {
    return direction != Direction.UNSTATED
        && direction != forward.direction
        && (direction == Direction.REVERSE || forward.direction == Direction.REVERSE)
        && stem.length() > 1
        && forward.stem.contains(stem);
  }
}
