package org.metricut.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metricut.model.internal.Message;
import org.metricut.model.internal.Setting;

/**
 * Chooses the encodings of one problem's files, once for each.
 *
 * <p>A file that is plainly Unicode is read as that. All others share one encoding, so that a name
 * is spelt alike in each: the one that the user names, or else the guess for the first of them.
 */
final class Encodings {
  /** How the user settles an encoding. */
  static final Message REMEDY =
      Message.format("name its encoding with %s, or save it as UTF-8", Setting.ENCODING);

  /** With more than this fraction of a file's words in ordinary UTF-8, that is no accident. */
  private static final double BY_CHANCE = 0.02;

  private final Optional<Charset> named;
  private final Consumer<Message> notes;
  private final Consumer<Message> warnings;
  private final Map<Path, Encoding> chosen = new HashMap<>();
  private @Nullable Charset legacy;
  private @Nullable Path firstLegacyFile;

  Encodings(Optional<Charset> named, Consumer<Message> notes, Consumer<Message> warnings) {
    this.named = named;
    this.notes = notes;
    this.warnings = warnings;
  }

  /** Opens a file only to tell its format. ASCII comes out right, and nothing is refused. */
  static BufferedReader glance(Path file, Charset named) throws IOException {
    Encoding encoding = Encoding.evident(file).orElse(null);
    if (encoding == null) {
      encoding = new Encoding(isWide(file, named) ? named : UTF_8, 0);
    }
    return new BufferedReader(
        new InputStreamReader(encoding.bytes(file), encoding.charset()), 1 << 16);
  }

  /** The encoding that files which are not Unicode have been read in. */
  Optional<Charset> legacy() {
    return Optional.ofNullable(legacy);
  }

  Encoding of(Path file) throws IOException {
    Encoding encoding = chosen.get(file);
    if (encoding == null) {
      Optional<Encoding> evident = Encoding.evident(file);
      encoding = evident.isPresent() ? evident.get() : new Encoding(unmarked(file), 0);
      chosen.put(file, encoding);
    }
    return encoding;
  }

  /** As {@link #of}, but a declaration counts unless the user names an encoding. */
  Encoding ofXml(Path file) throws IOException {
    Optional<Charset> declared = Encoding.declaredInXml(file);
    if (declared.isPresent() && named.isEmpty() && !chosen.containsKey(file)) {
      chosen.put(file, new Encoding(declared.get(), 0));
      notes.accept(
          Message.format(
              "%s: read as %s, which it declares; if names look wrong, use %s",
              file, declared.get(), Setting.ENCODING));
    }
    return of(file);
  }

  private Charset unmarked(Path file) throws IOException {
    if (named.isPresent() && isWide(file, named.get())) {
      return named.get();
    }
    Utf8Scan scan = Utf8Scan.of(file);
    if (scan.isAscii()) {
      // ISO-2022-JP and its like spell everything in ASCII's bytes.
      return named.filter(Encodings::extendsAscii).orElse(UTF_8);
    }
    if (scan.isValid()) {
      return validUtf8(file);
    }
    return named.isPresent() ? asNamed(file, scan, named.get()) : guess(file, scan);
  }

  /** A few Chinese or Japanese names in a legacy encoding can be valid UTF-8 by chance. */
  private Charset validUtf8(Path file) throws IOException {
    Charset other = named.orElse(legacy);
    if (other == null || isUnicode(other)) {
      return UTF_8;
    }
    if (!isOneByte(other)) {
      RawWords words = RawWords.of(file);
      if (words.utf8Fraction() <= 0.5 && words.decodeIn(other)) {
        return use(
            file,
            other,
            named.isPresent()
                ? Message.format("as %s says", Setting.ENCODING)
                : Message.concat(likeFirst()));
      }
    }
    if (named.isPresent()) {
      notes.accept(
          Message.format(
              "%s: this file is UTF-8, so it is read as that in spite of %s",
              file, Setting.ENCODING.with(other)));
    }
    return UTF_8;
  }

  private Charset asNamed(Path file, Utf8Scan scan, Charset charset) throws IOException {
    if (isUnicode(charset)) {
      throw Message.format(
              "%s, line %s: this line is not %s, which %s names; %s",
              file, scan.firstBadLine(), charset, Setting.ENCODING, REMEDY)
          .refusal();
    }
    if (scan.isMixed() && isPartlyUtf8(RawWords.of(file), charset)) {
      warnings.accept(
          Message.format(
              "%s. All is read as %s, as %s says, so one name may count as two. Save the whole file as UTF-8",
              scan.mixture(file), charset, Setting.ENCODING));
    }
    return use(file, charset, Message.format("as %s says", Setting.ENCODING));
  }

  private Charset guess(Path file, Utf8Scan scan) throws IOException {
    RawWords words = RawWords.of(file);
    Charset charset = legacy != null ? legacy : CodePages.detect(words).orElse(CodePages.WESTERN);
    boolean western = charset.equals(CodePages.WESTERN);
    if (scan.isMixed() && ((western && words.lookWestern()) || isPartlyUtf8(words, charset))) {
      throw Message.format(
              "%s; save the whole file as UTF-8, or use %s if it is all in another encoding",
              scan.mixture(file), Setting.ENCODING)
          .refusal();
    }
    if (!words.decodeIn(charset)) {
      String fault =
          legacy == null
              ? "and its encoding could not be detected"
              : "nor " + charset + ", as which " + firstLegacyFile + " was read";
      throw Message.format(
              "%s, line %s: the text is not UTF-8, %s; %s",
              file, scan.firstBadLine(), fault, REMEDY)
          .refusal();
    }
    String how = western ? "which is assumed" : "which was detected";
    return use(file, charset, legacy == null ? how : likeFirst());
  }

  private String likeFirst() {
    return "like " + firstLegacyFile;
  }

  private Charset use(Path file, Charset charset, Object reason) {
    notes.accept(
        Message.format(
            "%s: the text is not Unicode, and is read as %s, %s%s",
            file,
            charset,
            reason,
            named.isPresent()
                ? Message.EMPTY
                : Message.format("; if names look wrong, use %s", Setting.ENCODING)));
    if (legacy == null) {
      legacy = charset;
      firstLegacyFile = file;
    }
    return charset;
  }

  /** Whole words of a one-byte encoding are next to never ordinary UTF-8. */
  private static boolean isPartlyUtf8(RawWords words, Charset charset) {
    return words.utf8Fraction() > (isOneByte(charset) ? 0 : BY_CHANCE);
  }

  private static boolean isOneByte(Charset charset) {
    return charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
  }

  /** Whether the file may be in a named UTF-16 or UTF-32, in which any line end has a zero byte. */
  private static boolean isWide(Path file, Charset named) throws IOException {
    return !extendsAscii(named) && new String(Encoding.head(file), ISO_8859_1).indexOf(0) >= 0;
  }

  private static boolean isUnicode(Charset charset) {
    return charset.name().contains("UTF-");
  }

  private static boolean extendsAscii(Charset charset) {
    return new String("a,1\n".getBytes(US_ASCII), charset).equals("a,1\n");
  }
}
