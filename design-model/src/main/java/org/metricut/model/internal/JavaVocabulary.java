package org.metricut.model.internal;

import java.nio.charset.Charset;
import java.util.List;
import org.metricut.model.Model;

/** Names a setting as the call that makes it, with its value as Java source. */
final class JavaVocabulary implements Vocabulary {
  @Override
  public String of(Setting.Mention mention) {
    List<String> values = mention.values().stream().map(JavaVocabulary::source).toList();
    return mention.setting().javaName()
        + (values.isEmpty() ? "" : "(" + Vocabulary.anyOf(values) + ")");
  }

  @Override
  public String betweenSettings() {
    return " and ";
  }

  private static String source(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Number number) {
      return Numbers.plain(number.doubleValue());
    } else if (value instanceof Setting.Meaning said) {
      return quoted(said.name()) + ", " + quoted(said.meaning());
    } else if (value instanceof Model model) {
      return "Model.parse(" + quoted(model.code()) + ")";
    } else if (value instanceof Charset charset) {
      return "Charset.forName(" + quoted(charset.name()) + ")";
    }
    return quoted(value.toString());
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
