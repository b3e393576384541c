package org.metricut.io.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;

/**
 * Walks any XML that we read, element by element. It takes no DTD, and limits nesting and the
 * length of values. Errors give the line and column.
 */
public final class XmlScanner {
  private static final int PROLOG = 1 << 16;
  private static final String NO_DTD = "a DOCTYPE is not accepted; remove it";

  private final String name;
  private final XMLStreamReader xml;
  private final long skippedLines;
  private int depth;

  /** Starts inside the root element. The caller closes the text. */
  public XmlScanner(String name, BufferedReader text) throws IOException {
    this.name = name;
    skippedLines = skipBlanks(text);
    refuseDoctype(text);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count each &amp; against these, and with no DTD there are no other entities.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    try {
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    nextChild();
  }

  /** Skips and counts the blank lines that XML forbids before its declaration. */
  private long skipBlanks(BufferedReader text) throws IOException {
    long lines = 0;
    int c;
    do {
      text.mark(1);
      c = text.read();
      lines += c == '\n' ? 1 : 0;
    } while (Character.isWhitespace(c) || c == 0xFEFF);
    if (c < 0) {
      throw TextInput.empty(name);
    }
    text.reset();
    return lines;
  }

  /** Looks ahead of the JDK's parser, which prints to standard error on a broken DTD. */
  private void refuseDoctype(BufferedReader text) throws IOException {
    char[] head = new char[PROLOG];
    text.mark(PROLOG + 1);
    String prolog = new String(head, 0, Math.max(0, text.read(head)));
    text.reset();
    int at = prolog.indexOf('<');
    while (prolog.startsWith("<?", at) || prolog.startsWith("<!--", at)) {
      int end =
          prolog.startsWith("<?", at)
              ? prolog.indexOf("?>", at + 2)
              : prolog.indexOf("-->", at + 4);
      at = end < 0 ? -1 : prolog.indexOf('<', end);
    }
    if (prolog.startsWith("<!D", at)) {
      long line = 1 + skippedLines + prolog.chars().limit(at).filter(c -> c == '\n').count();
      throw new InputException(Token.place(name, line, at - prolog.lastIndexOf('\n', at)) + NO_DTD);
    }
  }

  /** Enters the open element's next child. If there is none, leaves the element. */
  public boolean nextChild() {
    return nextChildAfter(text -> {});
  }

  /** As {@link #nextChild()}, and hands over any text on the way that is not white space. */
  public boolean nextChildAfter(Consumer<String> strayText) {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      if (isText(event) && !xml.isWhiteSpace()) {
        strayText.accept(xml.getText());
      }
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** As {@link #nextChild()}, but passes over children of other names. */
  public boolean nextChild(String wanted) {
    while (nextChild()) {
      if (element().equals(wanted)) {
        return true;
      }
      skip();
    }
    return false;
  }

  /** The name of the element just entered, without its prefix. */
  public String element() {
    return xml.getLocalName();
  }

  /** An attribute of the element just entered, in any namespace; empty if it has none. */
  public String attribute(String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  /** An attribute of the element just entered, in any namespace and letter case. */
  public Optional<String> attributeInAnyCase(String attribute) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equalsIgnoreCase(attribute)) {
        return Optional.of(xml.getAttributeValue(i));
      }
    }
    return Optional.empty();
  }

  /** The attributes of the element just entered that are in no namespace, as xml:lang is. */
  public List<String> plainAttributes() {
    List<String> names = new ArrayList<>(xml.getAttributeCount());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String name = xml.getAttributeLocalName(i);
      if (Objects.requireNonNullElse(xml.getAttributePrefix(i), "").isEmpty()
          && !name.contains(":")
          && !name.equals("xmlns")) {
        names.add(name);
      }
    }
    return names;
  }

  /** Leaves the open element. */
  public void skip() {
    for (int outside = depth - 1; depth > outside; ) {
      next();
    }
  }

  /** Leaves the open element, and returns its text without that of its children. */
  public String text() {
    return text(() -> {});
  }

  /** As {@link #text()}, and runs an action at the start of each element inside. */
  public String text(Runnable onElement) {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        onElement.run();
      } else if (depth == own && isText(event)) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        check(Limits.LINE_LENGTH, text.length());
      }
    }
    return text.toString();
  }

  private static boolean isText(int event) {
    return event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
  }

  /** Reads to the end, so that a second document behind the first is refused. */
  public void finish() {
    int event = next();
    while (event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
  }

  /** The line reached. */
  public long line() {
    return line(xml.getLocation());
  }

  private long line(@Nullable Location location) {
    return skippedLines + (location == null ? 1 : Math.max(1, location.getLineNumber()));
  }

  private static long column(@Nullable Location location) {
    return location == null ? 1 : Math.max(1, location.getColumnNumber());
  }

  private String place(@Nullable Location location) {
    return Token.place(name, line(location), column(location));
  }

  /** Gives some text the place reached in the file. */
  public Token token(String text, Path file) {
    Location location = xml.getLocation();
    return new Token(text, file, line(location), column(location));
  }

  /** An error at the place reached. */
  public InputException error(String fault) {
    return new InputException(place(xml.getLocation()) + fault);
  }

  /** Refuses a count that has passed its limit here. */
  public void check(Limits limit, long count) {
    if (count > limit.most()) {
      throw error(limit.refusal(count));
    }
  }

  private int next() {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    if (event == XMLStreamConstants.DTD) {
      throw error(NO_DTD);
    } else if (event == XMLStreamConstants.START_ELEMENT) {
      check(Limits.NESTING, ++depth);
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  private InputException malformed(XMLStreamException e) {
    // The parser puts its own spelling of the place before the cause.
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "").strip();
    return new InputException(
        place(e.getLocation())
            + "the XML is malformed or cut short ("
            + cause
            + "); mend it or get a whole copy",
        e);
  }
}
