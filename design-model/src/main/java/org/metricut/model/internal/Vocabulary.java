package org.metricut.model.internal;

import java.util.List;

/** How the settings in a {@link Message} are named to one kind of user. */
public interface Vocabulary {
  /** As the calls of the Java API, such as {@code Problem.Builder.routing(ECMP)}. */
  Vocabulary JAVA = new JavaVocabulary();

  /** A setting, with its values if it has any. */
  String of(Setting.Mention mention);

  /** What stands between settings that are to be made together. */
  String betweenSettings();

  /** Says "a", "a or b", or "a, b or c". */
  static String anyOf(List<String> values) {
    int last = values.size() - 1;
    return (last > 0 ? String.join(", ", values.subList(0, last)) + " or " : "") + values.get(last);
  }
}
