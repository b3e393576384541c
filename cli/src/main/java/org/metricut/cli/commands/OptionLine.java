package org.metricut.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metricut.model.InputException;

/**
 * A line of an options file: an option, and the words of its value.
 *
 * <p>Quotes work as in a shell, so that the advice in a message can be pasted. But an apostrophe
 * inside a word and the backslashes of a Windows path stand for themselves.
 *
 * @param place the file and the line's number
 * @param text the line without its comment
 */
record OptionLine(String place, String text, String name, List<String> words) {
  private static final String OPENING = "'\"‘“„";
  private static final List<String> CLOSING = List.of("'", "\"", "’", "”", "“”");

  /** Empty for a blank line or a comment. */
  static Optional<OptionLine> of(String place, String raw) {
    String line = raw.replace('\u00a0', ' ').strip();
    if (line.isEmpty() || line.startsWith("#")) {
      return Optional.empty();
    }
    String name = line.split("[\\s=]", 2)[0];
    int at = line.length() - line.substring(name.length()).replaceFirst("^\\s*=?\\s*", "").length();
    List<String> words = new ArrayList<>();
    while (at < line.length() && line.charAt(at) != '#') {
      if (line.startsWith("--", at)) {
        throw new InputException(place + ": this line has several options; give each its own line");
      }
      StringBuilder word = new StringBuilder();
      at = readWord(place, line, at, word);
      words.add(word.toString());
      while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
        at++;
      }
    }
    return Optional.of(new OptionLine(place, line.substring(0, at).strip(), name, words));
  }

  /** Returns where the word ends. */
  private static int readWord(String place, String line, int from, StringBuilder word) {
    int at = from;
    boolean mayQuote = true;
    while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
      int quote = mayQuote ? OPENING.indexOf(line.charAt(at)) : -1;
      if (quote >= 0) {
        while (++at < line.length() && CLOSING.get(quote).indexOf(line.charAt(at)) < 0) {
          word.append(line.charAt(at));
        }
        if (at++ == line.length()) {
          throw new InputException(place + ": a quote is not closed; close it, or remove it");
        }
      } else if (mayQuote && line.startsWith("\\'", at)) {
        word.append('\'');
        at += 2;
      } else {
        mayQuote = line.charAt(at) == '=';
        word.append(line.charAt(at++));
      }
    }
    return at;
  }

  /** The words as one value. */
  String value() {
    return String.join(" ", words);
  }

  InputException error(String fault) {
    return new InputException(place + ": " + fault);
  }
}
