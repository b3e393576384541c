package org.metricut.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.metricut.io.internal.UniqueNames;
import org.metricut.model.Design;
import org.metricut.model.Link;
import org.metricut.model.LinkMetric;
import org.metricut.model.Node;
import org.metricut.model.Problem;

/**
 * Writes the keys of a solution that hold its design: the final network, and each period's part.
 */
record JsonDesignWriter(JsonGenerator out, Problem problem) {
  /** Whether the first version of the format can hold a design. */
  static boolean isPlain(Design design) {
    return design.metrics().isEmpty()
        && design.cards().isEmpty()
        && design.retired().isEmpty()
        && design.periods().isEmpty();
  }

  void write(Design design) throws IOException {
    writeOrder(design);
    if (design.periods().isEmpty()) {
      return;
    }
    UniqueNames names = new UniqueNames();
    out.writeArrayFieldStart("periods");
    for (int p = 0; p < design.periods().size(); p++) {
      out.writeStartObject();
      out.writeStringField(
          "name",
          names.claim(
              p < problem.periods().size()
                  ? problem.periods().get(p).name()
                  : String.valueOf(p + 1)));
      writeOrder(design.periods().get(p));
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private void writeOrder(Design order) throws IOException {
    out.writeArrayFieldStart("links");
    for (Link link : problem.network().links()) {
      if (order.links().contains(link.id())
          || order.metrics().containsKey(link.id())
          || order.retired().contains(link.id())) {
        writeLink(link.id(), order);
      }
    }
    out.writeEndArray();
    if (!order.cards().isEmpty()) {
      out.writeArrayFieldStart("cards");
      for (Node node : problem.network().nodes()) {
        writeCards(node.id(), order.cards().getOrDefault(node.id(), Map.of()));
      }
      out.writeEndArray();
    }
  }

  private void writeLink(String link, Design order) throws IOException {
    out.writeStartObject();
    out.writeStringField("id", link);
    LinkMetric metric = order.metrics().get(link);
    if (metric != null) {
      out.writeNumberField("metric", metric.forward());
      out.writeNumberField("reverseMetric", metric.reverse());
    }
    if (order.retired().contains(link)) {
      out.writeBooleanField("retired", true);
    }
    out.writeArrayFieldStart("modules");
    for (Map.Entry<Double, Double> module : order.modules(link).entrySet()) {
      out.writeStartObject();
      JsonSolutionWriter.number(out, "capacity", module.getKey());
      JsonSolutionWriter.number(out, "count", module.getValue());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private void writeCards(String node, Map<String, Integer> cards) throws IOException {
    for (Map.Entry<String, Integer> card : cards.entrySet()) {
      out.writeStartObject();
      out.writeStringField("node", node);
      out.writeStringField("name", card.getKey());
      out.writeNumberField("count", card.getValue());
      out.writeEndObject();
    }
  }
}
