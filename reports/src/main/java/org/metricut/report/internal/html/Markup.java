package org.metricut.report.internal.html;

import java.util.List;
import java.util.stream.Collectors;
import org.metricut.report.internal.lists.Listing;

/** Writes text into the parts of a report that no script draws. */
final class Markup {
  /** A longer text, such as a router's host name, may break anywhere in its cell. */
  private static final int LONGEST_UNBROKEN = 16;

  private Markup() {}

  /** Text that can be taken for neither markup nor a placeholder. */
  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("{", "&#123;");
  }

  /** An element that holds only text. Its start tag may have attributes. */
  static String element(String start, String text) {
    return "<%s>%s</%s>".formatted(start, escaped(text), start.split(" ", 2)[0]);
  }

  static String items(List<String> texts) {
    return texts.stream().map(text -> element("li", text)).collect(Collectors.joining("\n"));
  }

  static String table(Listing list) {
    StringBuilder html = new StringBuilder("<table><thead><tr>");
    list.columns().forEach(column -> html.append(element("th" + style(column), column.heading())));
    html.append("</tr></thead><tbody>\n");
    for (Listing.Row row : list.rows()) {
      html.append("<tr>");
      for (int c = 0; c < list.columns().size(); c++) {
        String text = list.text(row, c);
        String own = style(list.columns().get(c));
        String style = own.isEmpty() && text.length() > LONGEST_UNBROKEN ? " class=\"wraps\"" : own;
        html.append(element("td" + style, text));
      }
      html.append("</tr>\n");
    }
    return html.append("</tbody></table>").toString();
  }

  private static String style(Listing.Column column) {
    return column.kind().isNumber() ? " class=\"number\"" : "";
  }
}
