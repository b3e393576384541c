package org.metricut.io.internal.unit;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A header taken apart into its words and the units that it states.
 *
 * <p>Among the words, each unit is replaced by a mark such as {@link #RATE}, so {@code Price
 * (EUR/km)} has the words {@code price}, {@code <perkm>} and {@code <money>}.
 */
public final class Heading {
  /** Stands for a unit of rate. */
  public static final String RATE = "<rate>";

  /** Stands for a currency. */
  public static final String MONEY = "<money>";

  /** Stands for a unit of length. */
  public static final String LENGTH = "<km>";

  /** Stands for "per" and a unit of length. */
  public static final String PER_LENGTH = "<perkm>";

  /** Stands for "per" and a unit of rate. */
  public static final String PER_RATE = "<perrate>";

  private static final int LONGEST = 200;
  static final String PER = "(?:/|(?<!\\p{L})(?i:per)|(?<=\\p{Ll})Per)[ _-]?";
  private static final Pattern PER_WORD =
      Pattern.compile(PER + "(?:([1-9]\\d{0,2}[,. ]000|[1-9]\\d{0,5})[ _-]?)?(\\p{L}+)");
  private static final Set<String> BYTES =
      Set.of(
          "kb",
          "mb",
          "gb",
          "tb",
          "pb",
          "mib",
          "gib",
          "tib",
          "bytes",
          "octets",
          "gigabytes",
          "terabytes");
  private static final Set<String> BEFORE_A_UNIT = Set.of("in", "of", "en", "currency");
  private static final Pattern RATE_TEXT =
      Pattern.compile(
          "(?<per>"
              + PER
              + ")?(?<count>(?<![\\p{L}\\d])(?!(?:19|20)\\d\\d)[x×]?\\d[\\d.,]* ?)?"
              + "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))(?<unit>"
              + RateUnit.SPELLING
              + ")(?!\\p{L})");
  private static final Pattern GLUED_RATE =
      Pattern.compile("(?i)(?<=\\p{L}{3})(?:in)?([kmgt](?:bps|bits?|bitpersec))$");
  private static final Pattern GLUED_MONEY =
      Pattern.compile("(?i)(?<=cost|price)(?=(in)?k?(eur|usd|gbp|chf)$)");
  private static final Pattern CAMEL_HUMP =
      Pattern.compile(
          "(?<=\\p{Ll}{2})(?=\\p{Lu})(?!Ex\\b|E\\b)|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})");
  private static final Pattern TOKEN =
      Pattern.compile("[\\p{L}\\p{M}]+|\\p{N}+|[\\p{Sc}%#()\\[\\]]");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private final String text;
  private final List<String> words = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private Optional<RateUnit> rate = Optional.empty();
  private Optional<RateUnit> perRate = Optional.empty();
  private Optional<MoneyUnit> money = Optional.empty();
  private Optional<LengthUnit> length = Optional.empty();
  private Optional<Double> perLength = Optional.empty();
  private Optional<String> rivalPerLength = Optional.empty();
  private boolean bareBits;
  private boolean moneyInPassing;

  /** A word such as M, which is mega, million or metres as the column requires. */
  private String prefix = "";

  private record Token(String text, boolean bracketed) {}

  private Heading(String text) {
    this.text = text;
    if (text.length() <= LONGEST) {
      readTokens(
          tokens(withoutPerLength(withoutRates(Normalizer.normalize(text, Normalizer.Form.NFKC)))));
    }
  }

  /** Takes any text apart. */
  public static Heading of(String text) {
    return new Heading(text);
  }

  private String withoutRates(String all) {
    StringBuilder rest = new StringBuilder(all);
    Matcher found = RATE_TEXT.matcher(all);
    while (found.find()) {
      if (takeRate(found)) {
        Matcher divisor = PER_WORD.matcher(all.substring(found.end()).stripLeading());
        if (bareBits && divisor.lookingAt()) {
          remarks.add(divisor.group(2).toLowerCase(Locale.ROOT));
        }
        rest.replace(found.start(), found.end(), " ".repeat(found.end() - found.start()));
      }
    }
    Matcher glued = GLUED_RATE.matcher(rest);
    if (rate.isEmpty() && glued.find() && RateUnit.parse(glued.group(1)).isPresent()) {
      rate = RateUnit.parse(glued.group(1));
      words.add(RATE);
      return rest.substring(0, glued.start());
    }
    return rest.toString();
  }

  private boolean takeRate(Matcher found) {
    Optional<RateUnit> unit = RateUnit.parse(found.group("unit"));
    if (unit.isEmpty()) {
      return false;
    }
    if (found.group("count") != null
        || (found.group("per") == null && rate.isPresent() && !rate.equals(unit))) {
      // Values may count steps of 100 Mbps, and of two units only one can be right.
      remarks.add(found.group().strip());
      words.add(found.group().strip());
    } else if (found.group("per") != null) {
      perRate = unit;
      words.add(PER_RATE);
    } else {
      rate = unit;
      words.add(RATE);
      bareBits = RateUnit.mayBeVolume(found.group("unit"));
    }
    return true;
  }

  private String withoutPerLength(String all) {
    StringBuilder rest = new StringBuilder(all);
    Matcher per = PER_WORD.matcher(all);
    while (per.find()) {
      int count = per.group(1) == null ? 1 : Integer.parseInt(per.group(1).replaceAll("\\D", ""));
      Optional<Double> km = LengthUnit.parse(per.group(2)).map(unit -> unit.toKm(count));
      if (km.isEmpty()) {
        continue;
      }
      if (perLength.isEmpty()) {
        perLength = km;
        words.add(PER_LENGTH);
      } else if (!perLength.equals(km)) {
        rivalPerLength = Optional.of(per.group());
      }
      rest.replace(per.start(), per.end(), " ".repeat(per.end() - per.start()));
    }
    return rest.toString();
  }

  private static List<Token> tokens(String all) {
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    Matcher token =
        TOKEN.matcher(
            CAMEL_HUMP.matcher(GLUED_MONEY.matcher(all).replaceFirst(" ")).replaceAll(" "));
    while (token.find()) {
      switch (token.group()) {
        case "(", "[" -> depth++;
        case ")", "]" -> depth = Math.max(0, depth - 1);
        default -> tokens.add(new Token(token.group(), depth > 0));
      }
    }
    return tokens;
  }

  private void readTokens(List<Token> tokens) {
    int at = 0;
    while (at < tokens.size()) {
      int taken = takeMoney(tokens, at);
      if (taken == 0) {
        readWord(tokens.get(at), at > 0 && at == tokens.size() - 1);
      }
      at += Math.max(1, taken);
    }
  }

  /** Takes the longest run of tokens that names a currency, and returns its length. */
  private int takeMoney(List<Token> tokens, int from) {
    for (int to = Math.min(tokens.size(), from + 4); to > from; to--) {
      String run =
          tokens.subList(from, to).stream().map(Token::text).collect(Collectors.joining(" "));
      Optional<MoneyUnit> named = MoneyUnit.parse(run).filter(unit -> !unit.currency().isEmpty());
      if (money.isPresent() && money.equals(named)) {
        // A row of units may repeat what the header says.
        return to - from;
      } else if (money.isEmpty() && named.isPresent()) {
        money = named;
        moneyInPassing =
            run.matches("\\p{L}+")
                && !run.matches("\\p{Lu}{3}")
                && money.get().digits() == 0
                && !tokens.get(from).bracketed()
                && !(from > 0
                    && BEFORE_A_UNIT.contains(tokens.get(from - 1).text().toLowerCase(Locale.ROOT)))
                && to < tokens.size()
                && Character.isLetter(tokens.get(to).text().charAt(0));
        words.add(MONEY);
        return to - from;
      }
    }
    return 0;
  }

  private void readWord(Token token, boolean last) {
    String word = token.text();
    boolean scale = RateUnit.parseShort(word).isPresent() || MoneyUnit.parse(word).isPresent();
    if (scale && prefix.isEmpty() && (token.bracketed() || last || word.length() > 2)) {
      prefix = word;
    } else if (word.length() > 1
        && LengthUnit.parse(word).filter(unit -> length.orElse(unit) == unit).isPresent()) {
      length = LengthUnit.parse(word);
      words.add(LENGTH);
    } else {
      String plain =
          ACCENTS
              .matcher(Normalizer.normalize(word, Normalizer.Form.NFKD))
              .replaceAll("")
              .toLowerCase(Locale.ROOT);
      words.add(plain);
      if (token.bracketed()) {
        remarks.add(plain);
      }
    }
  }

  /** The header as it was written. */
  public String text() {
    return text;
  }

  /**
   * Its words in lower case and without accents, those in brackets too, and the marks of its units.
   */
  public List<String> words() {
    return Collections.unmodifiableList(words);
  }

  /** Whether it has any of these words. */
  public boolean hasAny(Set<String> some) {
    return words.stream().anyMatch(some::contains);
  }

  /** What it has in brackets that is no unit, and any scale that does not go with the measure. */
  public List<String> remarks(Measure measure) {
    boolean understood =
        switch (measure) {
          case RATE -> rate.isEmpty() && rate().isPresent();
          case MONEY ->
              MoneyUnit.parse(prefix)
                      .filter(unit -> money.orElse(unit).agreesWith(unit))
                      .isPresent()
                  && money.map(MoneyUnit::digits).orElse(0) == 0;
          case LENGTH -> length.isEmpty() && length().isPresent();
          case COUNT, TEXT, TIME -> false;
        };
    return prefix.isEmpty() || understood
        ? List.copyOf(remarks)
        : Stream.concat(remarks.stream(), Stream.of(prefix)).toList();
  }

  /** Its unit, if it heads rates. */
  public Optional<RateUnit> rate() {
    return rate.or(() -> RateUnit.parseShort(prefix));
  }

  /** Its unit, if it heads costs. */
  public Optional<MoneyUnit> money() {
    Optional<MoneyUnit> scale = MoneyUnit.parse(prefix);
    return money.isEmpty() || scale.isEmpty() || money.get().digits() > 0
        ? money.or(() -> scale)
        : Optional.of(new MoneyUnit(money.get().currency(), scale.get().digits()));
  }

  /** Its unit, if it heads lengths. */
  public Optional<LengthUnit> length() {
    return length.or(() -> LengthUnit.parse(prefix));
  }

  /** Whether it names a currency as a title does that gives a unit, and not as "Euro backbone". */
  public boolean givesCurrency() {
    return money.isPresent() && !moneyInPassing;
  }

  /** The word for a number of bytes, such as TB, if it has one in place of a rate. */
  public Optional<String> bytes() {
    return words.stream().filter(word -> rate.isEmpty() && BYTES.contains(word)).findFirst();
  }

  /** Whether its unit is a number of bits or bytes, with nothing to say that it is per second. */
  public boolean mayBeVolume() {
    return bareBits || bytes().isPresent();
  }

  /** The length that a price is for, in km. */
  public Optional<Double> perLength() {
    return perLength;
  }

  /** A second length that a price is said to be for, as in {@code cost_per_km (EUR/mile)}. */
  public Optional<String> rivalPerLength() {
    return rivalPerLength;
  }

  /** The rate that a price is for. */
  public Optional<RateUnit> perRate() {
    return perRate;
  }
}
