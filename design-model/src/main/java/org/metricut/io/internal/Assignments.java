package org.metricut.io.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Names;
import org.metricut.model.internal.Setting;

/**
 * What the user says that headers or sheets are, as that Peak is the demand. One that applies to
 * nothing is refused, since it was meant to change the answer.
 */
public final class Assignments {
  private final Setting setting;
  private final List<Assignment> meanings;
  private final Set<Assignment> applied = new HashSet<>();
  private final Set<String> seen = new LinkedHashSet<>();
  private final Map<Assignment, Set<String>> allowed = new HashMap<>();

  Assignments(Setting setting, List<Assignment> meanings) {
    this.setting = setting;
    this.meanings = meanings;
  }

  /** A name as the user typed it, and what it is said to be. */
  public record Assignment(String name, String meaning) {
    /** Whether the thing is to be left unread. */
    public boolean ignores() {
      return target().equalsIgnoreCase(ReadOptions.IGNORE);
    }

    /** The meaning without the table that it is limited to. */
    public String target() {
      String[] parts = parts();
      return parts[parts.length - 1];
    }

    /** The table that it is limited to, as in {@code links.ignore}; empty for all. */
    public String table() {
      String[] parts = parts();
      return parts.length == 2 ? tableKey(parts[0]) : "";
    }

    /** Whether both speak of the same name, in any case and spacing. */
    public boolean hasNameOf(Assignment other) {
      return loose(name).equals(loose(other.name));
    }

    private String[] parts() {
      return meaning.split("\\.(?=\\p{L})", 2);
    }
  }

  /** What is said of a name, in any case and spacing. Its remarks in brackets may be left out. */
  public Optional<Assignment> of(String name, List<String> siblings) {
    return all(name, siblings).stream().findFirst();
  }

  /** The same in one kind of table. What is said for that table alone comes first. */
  public Optional<Assignment> of(String name, List<String> siblings, String table) {
    return all(name, siblings).stream()
        .filter(said -> said.table().isEmpty() || said.table().equals(tableKey(table)))
        .min(Comparator.comparing(said -> said.table().isEmpty()));
  }

  /** Whether a name is to be left unread in a kind of table. That then counts as applied. */
  public boolean ignores(String name, List<String> siblings, String table) {
    Optional<Assignment> said = of(name, siblings, table).filter(Assignment::ignores);
    said.ifPresent(this::apply);
    return said.isPresent();
  }

  /** Lets what is said of a name pass, since another reading will apply it. */
  public void excuse(String name) {
    applied.addAll(all(name, List.of()));
  }

  /** The same for names that take some reading to find. */
  public void excuse(Supplier<Stream<String>> names) {
    if (!meanings.isEmpty()) {
      names.get().forEach(this::excuse);
    }
  }

  private List<Assignment> all(String name, List<String> siblings) {
    if (meanings.isEmpty() || name.isEmpty()) {
      return List.of();
    }
    List<Assignment> exact = typedAs(loose(name));
    String bare = loose(name.replaceAll("[(\\[].*", ""));
    List<Assignment> shortened = bare.equals(loose(name)) ? List.of() : typedAs(bare);
    return shortened.isEmpty() || siblings.stream().anyMatch(other -> loose(other).equals(bare))
        ? exact
        : Stream.concat(exact.stream(), shortened.stream()).toList();
  }

  private List<Assignment> typedAs(String loose) {
    return meanings.stream().filter(said -> loose(said.name()).equals(loose)).toList();
  }

  private static String loose(String name) {
    return TextInput.compose(name).replaceAll("[\\s\\p{Z}\\p{Cc}_]", "").toLowerCase(Locale.ROOT);
  }

  private static String tableKey(String table) {
    return loose(table).replace("-", "");
  }

  /** Records the names that a file has, and what they could be said to be. */
  public void offer(List<String> names, List<String> possible) {
    for (String name : meanings.isEmpty() ? List.<String>of() : names) {
      if (!name.isEmpty()) {
        seen.add(name);
      }
      all(name, names)
          .forEach(
              said -> allowed.computeIfAbsent(said, n -> new LinkedHashSet<>()).addAll(possible));
    }
  }

  /** Records that an assignment took effect. */
  public void apply(Assignment assignment) {
    meanings.stream()
        .filter(said -> said.hasNameOf(assignment) && said.meaning().equals(assignment.meaning()))
        .forEach(applied::add);
  }

  /** The fault of an assignment whose name was met, but whose meaning fitted nowhere. */
  public Optional<Message> misfit() {
    return meanings.stream()
        .filter(said -> !applied.contains(said) && allowed.containsKey(said))
        .findFirst()
        .map(
            said -> {
              Set<String> possible = allowed.getOrDefault(said, Set.of());
              return Message.format(
                  "%s: '%s' cannot be %s; use %s%s",
                  typed(said.name(), said.meaning()),
                  said.name(),
                  said.meaning(),
                  possible.isEmpty() ? "" : "one of " + String.join(", ", possible) + ", or ",
                  ReadOptions.IGNORE);
            });
  }

  /** Refuses the first assignment that took no effect. */
  public void requireApplied() {
    Optional<Message> misfit = misfit();
    if (misfit.isPresent()) {
      throw misfit.get().refusal();
    }
    meanings.forEach(
        said -> {
          String name = said.name();
          if (!applied.contains(said)) {
            String hint =
                Names.nearest(name, seen)
                    .map(near -> "did you mean '" + near + "'?")
                    .orElse(
                        seen.isEmpty()
                            ? "leave the option out"
                            : "there are " + Reading.some(List.copyOf(seen)));
            throw Message.format(
                    "%s: no %s that is read is named '%s'; %s",
                    typed(name, said.meaning()),
                    setting.name().toLowerCase(Locale.ROOT),
                    name,
                    hint)
                .refusal();
          }
        });
  }

  /** The setting that gives a header or a sheet a meaning. */
  public Message typed(String header, String meaning) {
    return setting.with(said(header, meaning));
  }

  /** The same as the command's option. */
  String shellOption(String name, String meaning) {
    return ShellOption.of(setting, said(name, meaning));
  }

  private static Setting.Meaning said(String name, String meaning) {
    return new Setting.Meaning(name.replaceAll("\\s*\\p{Cc}+\\s*", " "), meaning);
  }
}
