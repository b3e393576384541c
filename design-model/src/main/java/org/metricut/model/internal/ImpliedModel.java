package org.metricut.model.internal;

import java.util.Locale;
import java.util.Optional;
import org.metricut.model.Model;

/** The model that goes with a network's format, which none of the formats we write can hold. */
public final class ImpliedModel {
  private ImpliedModel() {}

  /** What is lost by writing a network that is meant for this model, and how to make up for it. */
  public static Optional<Message> loss(Model model) {
    if (model.equals(Model.DEFAULT)) {
      return Optional.empty();
    }
    String links = model.links().name().toLowerCase(Locale.ROOT);
    return Optional.of(
        model.equals(Model.DEFAULT.withLinks(model.links()))
            ? Message.format(
                "The target cannot say that its links are %s: use %s with it",
                links, Setting.LINKS.with(model.links()))
            : Message.format(
                "The target cannot hold the network's model: use %s with it",
                Setting.MODEL.with(model)));
  }
}
