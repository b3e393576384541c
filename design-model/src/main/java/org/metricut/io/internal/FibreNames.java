package org.metricut.io.internal;

import java.util.Optional;
import java.util.Set;
import org.metricut.model.internal.Message;

/**
 * What is known of the fibres before the links are read.
 *
 * @param ids those in the table of fibres; none if there is no such table
 * @param settingAside the setting that leaves that table unread, unless the user named it
 * @param guessed whether its sheet has only a word for fibres in its name
 * @param fault why a table that the user did not name is left unread
 * @param vouched whether the tables' version says that a column {@code fibres} names fibres
 */
public record FibreNames(
    Set<String> ids,
    Optional<Message> settingAside,
    boolean guessed,
    Optional<Message> fault,
    boolean vouched) {
  /** Nothing is known. */
  public static final FibreNames NONE =
      new FibreNames(Set.of(), Optional.empty(), false, Optional.empty(), false);

  /** Only the tables' version is known. */
  public static final FibreNames VOUCHED =
      new FibreNames(Set.of(), Optional.empty(), false, Optional.empty(), true);

  /** Whether the user named a table of fibres. */
  public boolean areNamed() {
    return !ids.isEmpty() && settingAside.isEmpty();
  }
}
