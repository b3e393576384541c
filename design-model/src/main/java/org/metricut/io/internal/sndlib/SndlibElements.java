package org.metricut.io.internal.sndlib;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Grammar;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.Token;
import org.metricut.io.internal.UnreadParts;
import org.metricut.io.internal.XmlScanner;
import org.metricut.model.internal.Names;

/**
 * Holds the elements of an XML file to SNDlib's rules. Namespaces and the letter case of names are
 * ignored. An element that the format lacks is refused, since a misspelt cost must not pass for
 * none.
 */
final class SndlibElements {
  /** The one attribute of each element of a network, where that is not an id. */
  private static final Map<String, String> ATTRIBUTES =
      Map.of("network", "version", "nodes", "coordinatesType");

  private final Path file;
  private final XmlScanner xml;
  private final Deque<OpenElement> open = new ArrayDeque<>();
  private final Map<String, Set<String>> otherAttributes = new LinkedHashMap<>();

  // Made once, since a file may have millions of elements.
  private final Consumer<String> refuseStrayText = this::refuseStrayText;
  private final Runnable refuseInnerElement = this::refuseInnerElement;

  private record OpenElement(Token name, List<String> children) {}

  private SndlibElements(Path file, BufferedReader reader) throws IOException {
    this.file = file;
    xml = new XmlScanner(file.toString(), reader);
  }

  static <T> T read(Path file, String root, Grammar<SndlibElements, T> grammar) {
    return read(file, TextInput::openXml, root, grammar);
  }

  static <T> T read(
      Path file,
      Function<Path, BufferedReader> opener,
      String root,
      Grammar<SndlibElements, T> grammar) {
    try (BufferedReader reader = opener.apply(file)) {
      SndlibElements elements = new SndlibElements(file, reader);
      elements.enterRoot(root);
      T result = grammar.parse(elements);
      elements.xml.finish();
      return result;
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private void enterRoot(String root) {
    enter();
    if (!name().is(root)) {
      throw name().error("this file holds " + name().quoted() + "; give an SNDlib " + root);
    }
    optionalAttribute("version").ifPresent(Versions::requireKnown);
  }

  /** Enters the open element's next child. If there is none, leaves the element. */
  boolean nextChild() {
    boolean found = xml.nextChildAfter(refuseStrayText);
    if (found) {
      enter();
    } else {
      open.pop();
    }
    return found;
  }

  private void enter() {
    for (String attribute : xml.plainAttributes()) {
      if (!attribute.equalsIgnoreCase(
          ATTRIBUTES.getOrDefault(xml.element().toLowerCase(Locale.ROOT), "id"))) {
        otherAttributes.computeIfAbsent(xml.element(), any -> new LinkedHashSet<>()).add(attribute);
      }
    }
    open.push(new OpenElement(xml.token(xml.element(), file), new ArrayList<>()));
  }

  private void refuseStrayText(String stray) {
    Token text = xml.token(clean(stray), file);
    if (!text.text().isEmpty()) {
      throw text.error("the text " + text.quoted() + " is outside any value; remove it");
    }
  }

  private void refuseInnerElement() {
    throw xml.error(name().quoted() + " holds an element; give it a plain value");
  }

  /** As {@link #nextChild}, in an element that holds any number of one kind of child. */
  boolean nextChild(String only) {
    boolean found = nextChild();
    if (found) {
      which(only);
    }
    return found;
  }

  /** The name of the open element, as the file spells it. */
  Token name() {
    return open.element().name();
  }

  /** Which of the names allowed here the element just entered has. */
  String which(String... allowed) {
    for (String name : allowed) {
      if (name().is(name)) {
        return name;
      }
    }
    throw name()
        .error(
            "found %s; the elements allowed here are %s"
                .formatted(
                    Names.unknown("element", name().text(), List.of(allowed)),
                    String.join(", ", allowed)));
  }

  /** As {@link #which}, where each name may occur once. */
  String whichOnce(String... allowed) {
    String name = which(allowed);
    OpenElement child = open.pop();
    List<String> siblings = open.element().children();
    open.push(child);
    if (siblings.contains(name)) {
      throw name().error("<" + name + "> is given twice; keep one");
    }
    siblings.add(name);
    return name;
  }

  /** The trimmed text of the element just entered, which is then left. */
  Token text() {
    String text = xml.text(refuseInnerElement);
    return open.pop().name().with(clean(text));
  }

  /** The texts of all children of the element just entered, which all have one name. */
  List<Token> texts(String child) {
    List<Token> texts = new ArrayList<>();
    while (nextChild(child)) {
      texts.add(text());
    }
    return texts;
  }

  /** The texts of two children of the element just entered, in the order of the arguments. */
  List<Token> pair(String first, String second) {
    Token parent = name();
    Token one = null;
    Token other = null;
    while (nextChild()) {
      if (whichOnce(first, second).equals(first)) {
        one = text();
      } else {
        other = text();
      }
    }
    return List.of(required(one, first, parent), required(other, second, parent));
  }

  static <T> T required(@Nullable T child, String name, Token parent) {
    if (child == null) {
      throw parent.error(parent.quoted() + " has no <" + name + ">; add one");
    }
    return child;
  }

  /** Reports the attributes so far that an SNDlib network does not have. */
  void leaveUnread(Reading reading) {
    otherAttributes.forEach(
        (element, names) ->
            reading
                .unread()
                .columns(new UnreadParts.Origin(file, element), element, List.copyOf(names)));
  }

  Optional<Token> optionalAttribute(String name) {
    return xml.attributeInAnyCase(name).map(value -> name().with(clean(value)));
  }

  Token attribute(String name) {
    return optionalAttribute(name)
        .filter(value -> !value.text().isEmpty())
        .orElseThrow(() -> name().error(name().quoted() + " has no " + name + "; add one"));
  }

  private static String clean(String text) {
    return TextInput.compose(text.replace('\u00a0', ' ').strip());
  }
}
