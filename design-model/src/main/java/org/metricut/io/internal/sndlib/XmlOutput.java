package org.metricut.io.internal.sndlib;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.metricut.model.internal.Numbers;

/**
 * Writes indented SNDlib XML, all in ASCII so that no reader can mistake its encoding. StAX's
 * writer neither indents nor keeps line breaks in text from being normalised.
 */
final class XmlOutput {
  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();

  XmlOutput(Writer out, String root) throws IOException {
    this.out = out;
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<" + root + " xmlns=\"http://sndlib.zib.de/" + root + "\" version=\"1.0\">\n");
    open.push(root);
  }

  /** Whether XML 1.0 has a way to write a character. */
  static boolean canHold(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < 0xD800)
        || (c >= 0xE000 && c <= 0xFFFD)
        || c >= 0x10000;
  }

  void start(String name) throws IOException {
    line("<" + name + ">");
    open.push(name);
  }

  void start(String name, String attribute, String value) throws IOException {
    line("<" + name + " " + attribute + "=\"" + escape(value) + "\">");
    open.push(name);
  }

  void end() throws IOException {
    line("</" + open.pop() + ">");
  }

  void text(String name, String text) throws IOException {
    line("<" + name + ">" + escape(text) + "</" + name + ">");
  }

  void number(String name, double value) throws IOException {
    text(name, Numbers.plain(value));
  }

  private void line(String markup) throws IOException {
    out.write(" ".repeat(open.size()));
    out.write(markup);
    out.write('\n');
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c < ' ' || c > '~' || "<>&\"".indexOf(c) >= 0) {
        escaped.append("&#").append(c).append(';');
      } else {
        escaped.append((char) c);
      }
    }
    return escaped.toString();
  }
}
