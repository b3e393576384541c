package org.metricut.io.internal.graph;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metricut.io.internal.Reading;
import org.metricut.io.internal.TextInput;
import org.metricut.io.internal.graph.GmlScanner.Token;
import org.metricut.io.internal.table.CellText;
import org.metricut.model.InputException;
import org.metricut.model.Network;
import org.metricut.model.internal.Limits;

/** Reads GML: nested lists of keys and values, of which one is a graph of nodes and edges. */
public final class GmlReader {
  private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\w.:-]*");
  private static final Pattern BARE_VALUE =
      Pattern.compile("(?i)[+-]?([\\d.][\\w.,+-]*|inf|nan)|true|false");

  /** networkx puts this before the only item of a list. */
  private static final String LIST_START = "_networkx_list_start";

  private final Path file;
  private final GmlScanner in;
  private final Topology topology;
  private boolean sawGraph;

  private GmlReader(Path file, GmlScanner in, Reading reading) {
    this.file = file;
    this.in = in;
    topology = new Topology(file, reading);
  }

  /** Reads the file's one graph. */
  public static Network read(Path file, Reading reading) {
    try (Reader text = TextInput.open(file, reading)) {
      GmlReader reader = new GmlReader(file, new GmlScanner(file, text), reading);
      reader.readList(0, false, null, "");
      return reader.topology.build();
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  /** Reads keys and values up to the bracket that closes this depth, or the end at depth 0. */
  private void readList(int depth, boolean graph, @Nullable Element element, String prefix)
      throws IOException {
    if (depth > Limits.NESTING.most()) {
      throw in.error(Limits.NESTING.refusal(depth));
    }
    long opened = in.line();
    Token last = depth == 0 ? Token.END : Token.CLOSE;
    for (Token token = in.next(); token != last; token = in.next()) {
      if (token == Token.END) {
        throw truncated(opened);
      }
      String key = in.text();
      if (token != Token.WORD || !KEY.matcher(key).matches()) {
        throw in.error(
            CellText.quoted(key) + " stands where a key should; check the quotes and brackets");
      }
      Token value = in.next();
      if (value == Token.OPEN) {
        readNested(key.toLowerCase(Locale.ROOT), depth + 1, graph, element, prefix);
      } else if (value == Token.END) {
        throw truncated(opened);
      } else if (value != Token.STRING && !BARE_VALUE.matcher(in.text()).matches()) {
        // Taking the next key for the value would shift every pair after it.
        throw in.error(
            "%s is no value for %s; write a number, or text in quotes"
                .formatted(CellText.quoted(in.text()), CellText.quoted(key)));
      } else if (element != null) {
        if (!in.text().equals(LIST_START)) {
          element.set(prefix + key, in.text(), in.line());
        }
      } else if (graph && key.equalsIgnoreCase("directed")) {
        if (in.text().matches("(?i)1|true")) {
          topology.markDirected();
        }
      } else if (graph && !key.equalsIgnoreCase("multigraph")) {
        topology.graph().setDefault(key, in.text());
      }
    }
  }

  private void readNested(
      String key, int depth, boolean inGraph, @Nullable Element owner, String prefix)
      throws IOException {
    boolean part = key.equals("node") || key.equals("edge");
    if (depth == 1 && key.equals("graph")) {
      if (sawGraph) {
        throw in.error("a second graph starts here; keep one in a file");
      }
      sawGraph = true;
      readList(depth, true, null, "");
    } else if (part && !inGraph) {
      throw in.error("this " + key + " is not directly in the graph; check the brackets above it");
    } else if (part) {
      Element element = new Element(file, in.line());
      readList(depth, false, element, "");
      if (key.equals("node")) {
        topology.addNode(element);
      } else {
        topology.addEdge(element);
      }
    } else if (owner != null && !key.endsWith("graphics")) {
      readList(depth, false, owner, prefix + key + ".");
    } else {
      if (owner != null || inGraph) {
        Objects.requireNonNullElse(owner, topology.graph()).setDefault(prefix + key, "a list");
      }
      readList(depth, false, null, "");
    }
  }

  private InputException truncated(long opened) {
    return in.error(
        "the file ends inside the list from line " + opened + "; copy a truncated file again");
  }
}
