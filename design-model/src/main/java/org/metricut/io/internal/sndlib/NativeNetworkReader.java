package org.metricut.io.internal.sndlib;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.metricut.io.internal.Token;
import org.metricut.model.Link;
import org.metricut.model.internal.Names;

/** The grammar of a native network. */
final class NativeNetworkReader {
  private static final List<String> REQUIRED = List.of("NODES", "LINKS", "DEMANDS");
  private static final List<String> SECTIONS =
      List.of("META", "NODES", "LINKS", "DEMANDS", "ADMISSIBLE_PATHS");

  private final NativeScanner in;
  private final NetworkDraft draft = new NetworkDraft();

  NativeNetworkReader(NativeScanner in) {
    this.in = in;
  }

  NetworkDraft read() throws IOException {
    Set<String> seen = new HashSet<>();
    while (!in.atEnd()) {
      Token keyword = in.word("a section such as NODES");
      String section = keyword.text().toUpperCase(Locale.ROOT).replace('-', '_');
      if (!SECTIONS.contains(section)) {
        throw keyword.error(
            "found %s; a network's sections are %s"
                .formatted(
                    Names.unknown("section", keyword.text(), SECTIONS),
                    String.join(", ", SECTIONS)));
      }
      seen.add(section);
      in.expect('(', "after " + section);
      while (in.listGoesOn()) {
        switch (section) {
          case "META" -> draft.meta(in.key("a key such as unit"), in.restOfLine());
          case "NODES" -> node();
          case "LINKS" -> link();
          case "DEMANDS" -> demand();
          default -> paths();
        }
      }
    }
    for (String section : REQUIRED) {
      if (!seen.contains(section)) {
        throw in.error(
            "the file ends without a %s section; get a whole copy, or add an empty one: %s ( )"
                .formatted(section, section));
      }
    }
    return draft;
  }

  private void node() throws IOException {
    Token id = in.word("a node's id");
    List<Token> at = List.of();
    if (!in.atLineEnd() && in.accept('(') && !in.accept(')')) {
      // The comment at the top of SNDlib's own files shows a comma between the two.
      Token x = in.field("the node's x");
      boolean comma = x.text().endsWith(",");
      at =
          List.of(
              comma ? x.with(x.text().substring(0, x.text().length() - 1)) : x,
              in.field("the node's y"));
      in.expect(')', "after the node's x and y");
    }
    in.endRecord("a node's id, which has no spaces, and its ( x y )");
    draft.node(id, at);
  }

  private void link() throws IOException {
    Token id = in.word("a link's id");
    in.expect('(', "before the link's two nodes");
    Token source = in.field("the link's first node");
    Token target = in.field("the link's second node");
    in.expect(')', "after the link's two nodes");
    Link.Builder link =
        Link.builder(id.text(), source.text(), target.text())
            .installedCapacity(amount("the link's pre-installed capacity"))
            .installedCost(amount("the cost of the link's pre-installed capacity"))
            .routingCost(amount("the link's routing cost"))
            .setupCost(amount("the link's setup cost"));
    in.expect('(', "before the link's modules, even if it has none");
    NetworkDraft.Catalogue catalogue = new NetworkDraft.Catalogue();
    while (in.listGoesOn()) {
      Token capacity = in.word("a module's capacity or ')'");
      catalogue.add(capacity, in.word("the module's cost, after its capacity"));
    }
    in.endRecord("a link's modules");
    draft.link(id, source, target, link, catalogue);
  }

  private double amount(String what) throws IOException {
    return in.field(what).nonNegative(what);
  }

  private void demand() throws IOException {
    Token id = in.word("a demand's id");
    in.expect('(', "before the demand's two nodes");
    Token source = in.field("the demand's source");
    Token target = in.field("the demand's target");
    in.expect(')', "after the demand's two nodes");
    Token unit = in.field("the demand's routing unit");
    Token value = in.field("the demand's value");
    Token hops = in.field("the demand's hop limit or UNLIMITED");
    in.endRecord("a demand's routing unit, value and hop limit");
    draft.demand(id, source, target, unit, value, hops);
  }

  private void paths() throws IOException {
    Token demand = in.word("a demand's id");
    in.expect('(', "before the demand's paths");
    while (in.listGoesOn()) {
      draft.path(demand, in.word("a path's id"), pathLinks(in));
    }
  }

  static List<Token> pathLinks(NativeScanner in) throws IOException {
    in.expect('(', "before the path's links");
    List<Token> links = new ArrayList<>();
    while (in.listGoesOn()) {
      links.add(in.word("a link's id or ')'"));
    }
    return links;
  }
}
