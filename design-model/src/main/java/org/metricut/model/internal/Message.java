package org.metricut.model.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metricut.model.InputException;

/**
 * An error, a warning, a note or a remedy, made of text and of the {@linkplain Setting settings}
 * that it is about. The settings stay apart from the text until a {@link Vocabulary} names them, so
 * no name from the input can be taken for one.
 *
 * <p>The public API deals in strings, which are in {@link Vocabulary#JAVA}. What hands such a
 * string out keeps the message behind it, for a caller with another vocabulary: see {@link
 * #refusal}, {@link #strings}, {@link #tell} and {@link Source}.
 *
 * <p>Build on a message with the methods here. Joining it to a string with {@code +} or {@code
 * formatted} would fix its vocabulary.
 */
public final class Message {
  public static final Message EMPTY = new Message(List.of());

  private static @Nullable Access access;

  /** Each a string, a {@link Setting.Mention} or a {@link Gap}. No two strings are adjacent. */
  private final List<Object> parts;

  private enum Gap {
    BETWEEN_SETTINGS
  }

  /** An object of the public API that keeps the message behind its text. */
  public interface Source {
    /** That message. */
    Message unworded();
  }

  /** How to reach a field that is not in {@link InputException}'s public API. */
  public interface Access {
    /** The message that it was given, if any. */
    @Nullable Message get(InputException fault);

    /** Gives it its message. */
    void set(InputException fault, Message message);
  }

  private Message(List<Object> parts) {
    this.parts = parts;
  }

  /** Fills each {@code %s}, which is the only placeholder, with a piece as in {@link #concat}. */
  public static Message format(String format, @Nullable Object... pieces) {
    String[] texts = format.split("%s", -1);
    if (texts.length != pieces.length + 1) {
      throw new IllegalStateException(pieces.length + " pieces do not fill: " + format);
    }
    List<@Nullable Object> all = new ArrayList<>(List.of(texts[0]));
    for (int i = 0; i < pieces.length; i++) {
      all.add(pieces[i]);
      all.add(texts[i + 1]);
    }
    return concat(all.toArray());
  }

  /** Puts messages, settings and anything else, as text, one after the other. */
  public static Message concat(@Nullable Object... pieces) {
    List<Object> parts = new ArrayList<>();
    for (Object piece : pieces) {
      if (piece instanceof Message message) {
        message.parts.forEach(part -> append(parts, part));
      } else {
        append(parts, piece instanceof Setting bare ? new Setting.Mention(bare, List.of()) : piece);
      }
    }
    return new Message(parts);
  }

  private static void append(List<Object> parts, @Nullable Object part) {
    int last = parts.size() - 1;
    if (part instanceof Setting.Mention || part instanceof Gap) {
      parts.add(part);
    } else if (last >= 0 && parts.get(last) instanceof String before) {
      parts.set(last, before + part);
    } else if (!"".equals(part)) {
      parts.add(String.valueOf(part));
    }
  }

  /** Puts a separator between pieces as in {@link #concat}. */
  public static Message join(Object separator, Collection<?> pieces) {
    List<Object> all = new ArrayList<>();
    pieces.forEach(piece -> all.addAll(all.isEmpty() ? List.of(piece) : List.of(separator, piece)));
    return concat(all.toArray());
  }

  /** Settings that are to be made together. */
  public static Message together(Collection<Message> settings) {
    return join(Gap.BETWEEN_SETTINGS, settings);
  }

  /** The text in a vocabulary. */
  public String in(Vocabulary vocabulary) {
    return parts.stream()
        .map(
            part ->
                part instanceof Setting.Mention mention
                    ? vocabulary.of(mention)
                    : part instanceof Gap ? vocabulary.betweenSettings() : part.toString())
        .collect(Collectors.joining());
  }

  /** An exception with this message, which {@link #of(Throwable)} finds again. */
  public InputException refusal() {
    InputException fault = new InputException(toString());
    Objects.requireNonNull(access).set(fault, this);
    return fault;
  }

  /** The same, with the fault behind it. */
  public InputException refusal(Throwable cause) {
    InputException fault = refusal();
    fault.initCause(cause);
    return fault;
  }

  /** The message of any exception. */
  public static Message of(Throwable fault) {
    Message kept =
        fault instanceof InputException input ? Objects.requireNonNull(access).get(input) : null;
    return kept != null ? kept : concat(fault.getMessage());
  }

  /** Called by {@link InputException} as it is loaded, and so before any exists. */
  public static void grant(Access granted) {
    access = granted;
  }

  /** An immutable list of their texts, in which {@link #behind} finds them again. */
  public static List<String> strings(Collection<Message> messages) {
    return new Strings(List.copyOf(messages));
  }

  /** The messages of a list that the API has returned. Any other list is taken as plain text. */
  public static List<Message> behind(List<String> texts) {
    return texts instanceof Strings kept
        ? kept.messages
        : texts.stream().map(text -> concat(text)).toList();
  }

  /**
   * Gives a listener the text, in the listener's own vocabulary if it is a {@link Vocabulary} too.
   */
  public void tell(Consumer<String> listener) {
    listener.accept(in(listener instanceof Vocabulary own ? own : Vocabulary.JAVA));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message message && parts.equals(message.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  /** The text for a caller of the Java API. */
  @Override
  public String toString() {
    return in(Vocabulary.JAVA);
  }

  private static final class Strings extends AbstractList<String> {
    private final List<Message> messages;

    Strings(List<Message> messages) {
      this.messages = messages;
    }

    @Override
    public String get(int index) {
      return messages.get(index).toString();
    }

    @Override
    public int size() {
      return messages.size();
    }
  }
}
