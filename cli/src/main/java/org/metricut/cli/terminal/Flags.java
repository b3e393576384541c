package org.metricut.cli.terminal;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.metricut.io.internal.ShellOption;
import org.metricut.model.Model;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Numbers;
import org.metricut.model.internal.Setting;
import org.metricut.model.internal.Vocabulary;

/** Words the settings in the library's messages as the command's options. */
public class Flags implements Vocabulary {
  public static final Vocabulary VOCABULARY = new Flags();

  Flags() {}

  public static String text(Message message) {
    return message.in(VOCABULARY);
  }

  /** The message of an exception. */
  public static String text(Throwable fault) {
    return text(Message.of(fault));
  }

  /** The messages of a list that the library has returned. */
  public static List<String> texts(List<String> returned) {
    return Message.behind(returned).stream().map(Flags::text).toList();
  }

  /** A listener that the library tells its messages in these words. */
  public static Consumer<String> listener(Consumer<String> texts) {
    final class Listener extends Flags implements Consumer<String> {
      @Override
      public void accept(String text) {
        texts.accept(text);
      }
    }
    return new Listener();
  }

  @Override
  public String of(Setting.Mention mention) {
    List<Object> values = mention.values();
    if (values.isEmpty()) {
      return name(mention.setting());
    } else if (values.get(0) instanceof Setting.Meaning said) {
      return ShellOption.of(mention.setting(), said);
    }
    return name(mention.setting())
        + " "
        + Vocabulary.anyOf(values.stream().map(Flags::value).toList());
  }

  @Override
  public String betweenSettings() {
    return " ";
  }

  private static String name(Setting setting) {
    return switch (setting) {
      case SURVIVE_EXITS -> "--survive exits";
      case SURVIVE_MAINTENANCE -> "--survive maintenance";
      case SOLVE, TUNE, ESTIMATE -> word(setting);
      case CHECK_DESIGN -> "check --design";
      case GENERATE_TRAFFIC -> "generate traffic";
      case LIST_METRICS -> "--csv";
      case NODE_COUNT -> "--nodes";
      case LINK_COUNT -> "--links";
      default -> "--" + word(setting);
    };
  }

  private static String value(Object value) {
    if (value instanceof Enum<?> constant) {
      return word(constant);
    } else if (value instanceof Number number) {
      return Numbers.plain(number.doubleValue());
    } else if (value instanceof Model model) {
      return model.code();
    }
    return value instanceof String ? "'" + value + "'" : value.toString();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
