package org.metricut.cli.commands;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metricut.io.internal.unit.RateUnit;
import org.metricut.io.internal.unit.Units;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.Protection;
import org.metricut.model.RoutingKind;
import org.metricut.report.internal.format.Figures;
import org.metricut.solver.Component;
import org.metricut.solver.Engine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values that picocli does not know, with messages that say what is expected. */
final class Words {
  private static final Pattern RATE = Pattern.compile("(\\d+(?:\\.\\d+)?(?:[eE]\\d{1,2})?) ?(.*)");

  private Words() {}

  /** A constant's name on the command line: in lower case, with hyphens. */
  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** An option's rate, such as 400G or 400000, in the unit of a network's capacities. */
  static double rate(String option, String text, Network network) {
    Matcher parts = RATE.matcher(text.strip());
    boolean matches = parts.matches();
    Optional<RateUnit> stated = RateUnit.parseShort(matches ? parts.group(2) : "");
    if (!matches || (stated.isEmpty() && !parts.group(2).isEmpty())) {
      throw new InputException("%s '%s' is not a rate such as 400G".formatted(option, text));
    }
    double value = Double.parseDouble(parts.group(1));
    Optional<RateUnit> own = RateUnit.parseShort(network.meta().getOrDefault(Units.RATE_KEY, ""));
    if (stated.isPresent() && own.isEmpty()) {
      throw new InputException(
          "%s '%s' has a unit, but the capacities have none; give theirs with --unit"
              .formatted(option, text));
    }
    return stated.map(unit -> unit.in(own.orElseThrow(), value)).orElse(value);
  }

  /** A decimal number. Java's own parser would also take "NaN", "0x1p3" and "2d". */
  static final class Decimal implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return decimal(text, text, "a number such as 1.5").doubleValue();
    }
  }

  /** A fraction, as {@code 0.8} or {@code 80%}. */
  static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      boolean percent = text.strip().endsWith("%");
      String digits = percent ? text.substring(0, text.lastIndexOf('%')) : text;
      return decimal(digits, text, "a fraction such as 0.8 or 80%")
          .scaleByPowerOfTen(percent ? -2 : 0)
          .doubleValue();
    }
  }

  /** A ceiling: the usable share of capacity. */
  static final class Ceiling implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double ceiling = new Fraction().convert(text);
      if (!(ceiling > 0 && ceiling <= 1)) {
        throw new TypeConversionException(
            "'" + text + "' is not above 0 and at most 100%; write it as 0.8 or 80%");
      }
      return ceiling;
    }
  }

  /** A rate of growth or discount. A bare 8 is more likely a slip than 800%. */
  static final class Rate implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double rate = new Fraction().convert(text);
      if (Math.abs(rate) >= 1 && !text.contains("%")) {
        throw new TypeConversionException(
            "'%s' would be %s%%; write a rate as 0.08 or 8%%, and one of 100%% or more with its sign"
                .formatted(text, Figures.amount(100 * rate)));
      }
      return rate;
    }
  }

  /** A spreadsheet program refuses a workbook under any other ending. */
  static final class WorkbookName implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      if (!text.toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
        throw new TypeConversionException("'" + text + "' does not end in .xlsx");
      }
      return Caller.path(text);
    }
  }

  /** A value of {@code --routing}. */
  static final class Routing implements ITypeConverter<RoutingKind> {
    @Override
    public RoutingKind convert(String text) {
      return constant(text, RoutingKind.values());
    }
  }

  /** A value of {@code --protection}. */
  static final class ProtectionKind implements ITypeConverter<Protection> {
    @Override
    public Protection convert(String text) {
      return constant(text, Protection.values());
    }
  }

  /** A value of {@code --engine}. Only a result can have none. */
  static final class EngineName implements ITypeConverter<Engine> {
    @Override
    public Engine convert(String text) {
      return constant(text, new Engine[] {Engine.AUTO, Engine.SCIP, Engine.OWN, Engine.PORTABLE});
    }
  }

  /** The name of a component. */
  static final class ComponentName implements ITypeConverter<Component> {
    @Override
    public Component convert(String text) {
      for (Component component : Component.values()) {
        if (component.label().equalsIgnoreCase(text.strip().replace('_', '-'))) {
          return component;
        }
      }
      throw new TypeConversionException(
          "'" + text + "' is not one of " + String.join(", ", new ComponentNames()));
    }
  }

  /** The names of all components. */
  static final class ComponentNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Component.values()).map(Component::label).iterator();
    }
  }

  private static <E extends Enum<E>> E constant(String text, E[] constants) {
    for (E constant : constants) {
      if (of(constant).equalsIgnoreCase(text.strip().replace('_', '-'))) {
        return constant;
      }
    }
    throw new TypeConversionException(
        "'%s' is not one of %s"
            .formatted(text, String.join(", ", Arrays.stream(constants).map(Words::of).toList())));
  }

  private static BigDecimal decimal(String digits, String text, String expected) {
    try {
      BigDecimal value = new BigDecimal(digits.strip());
      if (Double.isFinite(value.doubleValue())) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not " + expected);
    }
    throw new TypeConversionException("'" + text + "' is too large");
  }
}
