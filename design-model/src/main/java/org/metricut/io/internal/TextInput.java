package org.metricut.io.internal;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;
import org.metricut.model.internal.Message;

/** The one place where a file's bytes become text. */
public final class TextInput {
  private static final int BUFFER = 1 << 16;
  private static final Message SAVE_AGAIN = Message.concat("save it as UTF-8");

  private interface Choice {
    Encoding of(Path file) throws IOException;
  }

  private TextInput() {}

  /**
   * Opens a file that belongs to no problem, such as a solution: UTF-8 or UTF-16 text, with or
   * without a byte-order mark, or else Windows-1252; or UTF-8 in gzip. The mark is skipped; line
   * ends are left as they are. A missing, empty, oversized or binary file is an {@link
   * InputException}, as are bytes that turn out not to decode.
   */
  public static BufferedReader open(Path file) {
    return Gzip.holds(file) ? Gzip.text(file) : open(file, Encoding::withoutDetection, SAVE_AGAIN);
  }

  /** As {@link #open(Path)}, for a file of a problem, which may be in any encoding. */
  public static BufferedReader open(Path file, Reading reading) {
    return open(file, reading.encodings()::of, Encodings.REMEDY);
  }

  /**
   * As {@link #open(Path)}, but follows an XML declaration of an encoding that the bytes cannot
   * tell. Editors change among the others and leave the declaration as it was, so there the bytes
   * decide.
   */
  public static BufferedReader openXml(Path file) {
    Choice declared =
        xml -> {
          Optional<Charset> charset = Encoding.declaredInXml(xml);
          return charset.isEmpty()
              ? Encoding.withoutDetection(xml)
              : new Encoding(charset.get(), 0);
        };
    return Gzip.holds(file) ? Gzip.text(file) : open(file, declared, SAVE_AGAIN);
  }

  /** As {@link #openXml(Path)}, for a file of a problem, which may be in any encoding. */
  public static BufferedReader openXml(Path file, Reading reading) {
    return open(file, reading.encodings()::ofXml, Encodings.REMEDY);
  }

  private static BufferedReader open(Path file, Choice choice, Message remedy) {
    requireReadable(file);
    try {
      Encoding encoding = choice.of(file);
      if (Files.size(file) == encoding.markLength()) {
        throw empty(file);
      }
      return new BufferedReader(new Decoded(file, encoding, remedy), BUFFER);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Refuses what is not a file, or is empty or past the size limit. */
  public static void requireReadable(Path file) {
    if (!Files.exists(file)) {
      throw new InputException(file + ": there is no such file; check the name");
    }
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; name a file in it");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": this is a pipe or a device; save the data to a file");
    }
    try {
      long size = Files.size(file);
      if (size == 0) {
        throw empty(file);
      }
      Limits.FILE_BYTES.check(size, file.toString());
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Composes accents, so that names which look alike are equal. */
  public static String compose(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** The error for a file that the system would not let us read. */
  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(file + ": cannot be read: " + AtomicFile.reason(cause), cause);
  }

  /** The error for a file that holds nothing, or only white space. */
  public static InputException empty(Path file) {
    return empty(file.toString());
  }

  static InputException empty(String file) {
    return new InputException(file + ": the file is empty; save or download it again");
  }

  /** Turns bytes that do not decode into an input error. */
  private static final class Decoded extends FilterReader {
    private final Path file;
    private final Charset charset;
    private final Message remedy;

    Decoded(Path file, Encoding encoding, Message remedy) throws IOException {
      super(new InputStreamReader(encoding.bytes(file), encoding.charset().newDecoder()));
      this.file = file;
      this.charset = encoding.charset();
      this.remedy = remedy;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      try {
        return in.read(into, offset, length);
      } catch (CharacterCodingException e) {
        throw Message.format(
                "%s: this is not valid %s; if the file is whole, %s", file, charset, remedy)
            .refusal(e);
      }
    }
  }
}
