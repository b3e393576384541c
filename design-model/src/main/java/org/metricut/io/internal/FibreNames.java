package org.metricut.io.internal;

import java.util.Optional;
import java.util.Set;
import org.metricut.model.internal.Message;

/**
 * What is known of the fibres before the links are read.
 *
 * @param ids those in the table of fibres; none if there is no such table
 * @param settingAside the setting that leaves that table unread, if its sheet was only guessed
 * @param vouched whether the tables' version says that a column {@code fibres} names fibres
 */
public record FibreNames(Set<String> ids, Optional<Message> settingAside, boolean vouched) {
  /** Nothing is known. */
  public static final FibreNames NONE = new FibreNames(Set.of(), Optional.empty(), false);
}
