package org.metricut.report.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.UnitLabels;
import org.metricut.report.internal.lists.MeasuredLists;
import org.metricut.report.internal.result.MeasuredLoads;
import org.metricut.report.internal.words.MeasuredWords;

/** The part of a report that holds measured against simulated load: a plot and a table. */
final class MeasuredSection {
  /** The plot's square, in the units of its view box. */
  private static final int LEFT = 70;

  private static final int BOTTOM = 350;
  private static final int SIDE = 340;

  private static final int MOST_TICKS = 6;

  private MeasuredSection() {}

  static String of(MeasuredLoads loads, List<String> sentences) {
    StringBuilder html = new StringBuilder("<section id=\"measured-section\">");
    html.append(Markup.element("h2", MeasuredWords.TITLE))
        .append(Markup.element("p", String.join(" ", sentences)));
    if (!loads.contradictions().isEmpty()) {
      html.append("<div id=\"contradictions\"><h2>Measurements that contradict the others</h2><ul>")
          .append(Markup.items(MeasuredWords.contradictions(loads)))
          .append("</ul></div>");
    }
    if (loads.comparison().isPresent()) {
      html.append("<div id=\"measured\">")
          .append(plot(loads))
          .append("<div class=\"scroll long\">")
          .append(Markup.table(MeasuredLists.loads(loads, Integer.MAX_VALUE)))
          .append("</div></div>");
    }
    return html.append("</section>").toString();
  }

  /**
   * A load in doubt sets no scale, since one in another unit would press the rest into a corner.
   */
  private static String plot(MeasuredLoads loads) {
    List<MeasuredLoads.Direction> points =
        loads.directions().stream().filter(way -> way.measured().isPresent()).toList();
    double largest =
        points.stream()
            .mapToDouble(way -> Math.max(way.load(), way.doubted() ? 0 : way.measured().orElse(0)))
            .max()
            .orElse(0);
    if (largest == 0) {
      return "";
    }
    double power = Math.pow(10, Math.floor(Math.log10(largest / MOST_TICKS)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(factor -> factor * power)
            .filter(size -> size * MOST_TICKS >= largest)
            .findFirst()
            .orElse(10 * power);
    int ticks = (int) Math.ceil(largest / step);
    UnitLabels units = UnitLabels.of(loads.problem().network());
    return "<figure><svg viewBox=\"0 0 430 392\" role=\"img\" aria-label=\"Simulated against measured load. The table holds the same figures.\">"
        + axes(step, ticks, units.rate().isEmpty() ? "" : " (" + units.rate() + ")")
        + points.stream().map(way -> point(way, step * ticks)).collect(Collectors.joining("\n"))
        + "</svg><figcaption class=\"muted\">Each point is one direction of a link. On the diagonal, the two agree."
        + (points.stream().anyMatch(MeasuredLoads.Direction::doubted)
            ? " Rings are loads in doubt; those off the scale stand at its edge."
            : "")
        + "</figcaption></figure>";
  }

  private static String axes(double step, int ticks, String unit) {
    StringBuilder svg = new StringBuilder();
    for (int tick = 0; tick <= ticks; tick++) {
      int along = SIDE * tick / ticks;
      String label = Figures.load(step * tick);
      svg.append(
              "<path class=\"grid\" d=\"M%s %sh%sM%s %sv-%s\"/>"
                  .formatted(LEFT, BOTTOM - along, SIDE, LEFT + along, BOTTOM, SIDE))
          .append(text(LEFT + along, BOTTOM + 16, "middle", label))
          .append(text(LEFT - 6, BOTTOM - along + 4, "end", label));
    }
    return svg.append(
            "<path class=\"diagonal\" d=\"M%s %sl%s -%s\"/>".formatted(LEFT, BOTTOM, SIDE, SIDE))
        .append(text(LEFT + SIDE / 2, BOTTOM + 36, "middle", "Measured" + unit))
        .append("<g transform=\"rotate(-90)\">")
        .append(text(SIDE / 2 - BOTTOM, 12, "middle", "Simulated" + unit))
        .append("</g>")
        .toString();
  }

  private static String text(int x, int y, String anchor, String text) {
    return Markup.element(
        "text x=\"%s\" y=\"%s\" text-anchor=\"%s\"".formatted(x, y, anchor), text);
  }

  private static String point(MeasuredLoads.Direction way, double top) {
    double measured = way.measured().orElseThrow();
    return String.format(
        Locale.ROOT,
        "<circle%s cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\">%s</circle>",
        way.doubted() ? " class=\"doubted\"" : "",
        LEFT + SIDE * Math.min(1, measured / top),
        BOTTOM - SIDE * way.load() / top,
        Markup.element(
            "title",
            "%s from %s: measured %s, simulated %s"
                .formatted(
                    way.link(), way.from(), Figures.load(measured), Figures.load(way.load()))));
  }
}
