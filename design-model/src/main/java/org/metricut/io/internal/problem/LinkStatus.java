package org.metricut.io.internal.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.metricut.io.internal.table.Header;

/** Whether a link is there, could be built, or is gone. */
enum LinkStatus {
  IN_SERVICE(
      "inservice active live up operational operating inoperation existing installed inuse production"
          + " inproduction prod lit working online current deployed commissioned built asbuilt enabled"
          + " running ok is inbetrieb aktiv enservice actif enservicio activo"),
  CANDIDATE(
      "candidate planned plan planning proposed proposal future option optional potential possible"
          + " prospective tobebuilt notbuilt unbuilt notyetbuilt geplant kandidat prevu planifie"),
  RETIRED(
      "retired decommissioned decomissioned decom decommed ceased removed outofservice notinservice oos"
          + " inactive deactivated disconnected cancelled canceled terminated dismantled abandoned disabled"
          + " shutdown obsolete deleted withdrawn discontinued stillgelegt ausserbetrieb horsservice");

  /** Words for a status. "State" and "estado" may also be a part of a country. */
  static final Set<String> HEADERS = Set.of("status", "statut", "lifecycle", "zustand");

  private static final Map<String, LinkStatus> BY_WORD = new HashMap<>();

  static {
    for (LinkStatus status : values()) {
      Stream.of(status.words.split(" ", -1)).forEach(word -> BY_WORD.put(word, status));
    }
  }

  private final String words;

  LinkStatus(String words) {
    this.words = words;
  }

  /** The status that a text names. A remark in brackets may contradict it, so it must have none. */
  static Optional<LinkStatus> parse(String text) {
    return Optional.ofNullable(
        BY_WORD.get(Header.key(text.replace("ß", "ss").replaceAll("[(\\[]", " "))));
  }

  /**
   * Whether a text names a status, and is too long to be a code such as Oklahoma's or Iceland's.
   */
  static boolean isSure(String text) {
    return parse(text).isPresent() && (text.length() > 2 || text.equalsIgnoreCase("up"));
  }

  /** Whether a text says that a link is not there. */
  static boolean isAbsence(String text) {
    return parse(text).filter(status -> status != IN_SERVICE).isPresent();
  }
}
