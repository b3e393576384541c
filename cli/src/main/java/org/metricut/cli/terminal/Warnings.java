package org.metricut.cli.terminal;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.metricut.io.internal.UnreadParts;
import org.metricut.model.InputException;
import org.metricut.model.Unread;
import org.metricut.model.internal.Message;
import org.metricut.report.internal.format.Figures;
import org.metricut.report.internal.format.JsonObject;
import org.metricut.report.internal.json.ResultJson;
import org.metricut.report.internal.words.Assumptions;

/** A run's doubts that could change its answer, what it did not read, and where each is shown. */
public final class Warnings {
  private final boolean strict;
  private final boolean readAll;
  private final Set<Unread> unread = new LinkedHashSet<>();
  private final Set<Message> all = new LinkedHashSet<>();
  private final Set<Message> onStandardError = new LinkedHashSet<>();
  private boolean onScreen;

  public Warnings(boolean strict, boolean readAll) {
    this.strict = strict;
    this.readAll = readAll;
  }

  public Warnings addUnread(Collection<Unread> parts) {
    unread.addAll(parts);
    return this;
  }

  /** What was not read, as one topic among the assumptions, or none. */
  public Map<String, String> unreadTopic() {
    return Assumptions.unread(unread());
  }

  public List<Unread> unread() {
    return List.copyOf(unread);
  }

  /** Starts the one object that a command prints under {@code --json}. */
  public JsonObject json(String command) {
    return ResultJson.start(command, list(), unread());
  }

  /** For a command that has no table of assumptions. */
  public Warnings printUnread(PrintWriter out) {
    unreadTopic().forEach((topic, parts) -> out.println(topic + ": " + parts));
    return this;
  }

  public Warnings add(String warning) {
    return add(Message.concat(warning));
  }

  public Warnings add(Message warning) {
    all.add(warning);
    return this;
  }

  public Warnings addAll(Collection<Message> warnings) {
    all.addAll(warnings);
    return this;
  }

  public List<String> list() {
    return all.stream().map(Flags::text).toList();
  }

  /**
   * Call it before anything is written. It ends a strict run that has any warning, and under {@code
   * --read-all} one that has left anything unread.
   *
   * @param toStandardError whether to list them there, as when no summary will
   */
  public Warnings enforce(boolean toStandardError) {
    if (strict || toStandardError || (readAll && !unread.isEmpty())) {
      all.stream().filter(onStandardError::add).map(Flags::text).forEach(StandardError::warning);
    }
    if (readAll && !unread.isEmpty()) {
      List<String> options = unread.stream().map(Unread::option).distinct().toList();
      throw UnreadParts.refusal(unread(), Message.join(" ", options));
    }
    if (strict && !all.isEmpty()) {
      throw new InputException(
          "--strict ends the run at %s; settle %s, or leave out --strict"
              .formatted(Figures.count(all.size(), "warning"), all.size() == 1 ? "it" : "them"));
    }
    return this;
  }

  /** As {@link #enforce}, before work that may be long: whoever watches need not wait for them. */
  public Warnings announce(OutputOptions output) {
    return announce(output, StandardStreams.errIsTerminal(), StandardStreams.outIsTerminal());
  }

  public Warnings announce(OutputOptions output, boolean errIsTerminal, boolean outIsTerminal) {
    // Only the live line comes between them and the summary, and it is wiped.
    onScreen = errIsTerminal && outIsTerminal && !output.verbose;
    return enforce(output.json || errIsTerminal);
  }

  /** Lists them in a summary, or points to them if they stand just above it. */
  public void print(PrintWriter out) {
    if (onScreen && !all.isEmpty() && onStandardError.containsAll(all)) {
      out.println(
          "Mind the " + (all.size() == 1 ? "warning" : all.size() + " warnings") + " above.");
    } else {
      list().forEach(warning -> out.println("Warning: " + StandardError.oneLine(warning)));
    }
  }
}
