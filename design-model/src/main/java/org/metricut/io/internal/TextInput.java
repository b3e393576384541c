package org.metricut.io.internal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;

/** The one place where a file's bytes become text. */
public final class TextInput {
  private static final int BUFFER = 1 << 16;

  private TextInput() {}

  /**
   * Opens UTF-8 or UTF-16 text, with or without a byte-order mark, or else Windows-1252. The mark
   * is skipped; line ends are left as they are. A missing, empty, oversized or binary file is an
   * {@link InputException}, as are bytes that turn out not to decode.
   */
  public static BufferedReader open(Path file) {
    requireReadable(file);
    try {
      Encoding encoding = Encoding.of(file);
      if (Files.size(file) == encoding.markLength()) {
        throw empty(file);
      }
      InputStream bytes = new BufferedInputStream(Files.newInputStream(file), BUFFER);
      bytes.skipNBytes(encoding.markLength());
      return new BufferedReader(new Decoded(file, bytes, encoding.charset()), BUFFER);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /**
   * As {@link #open}, but follows an XML declaration of an encoding that the bytes cannot tell.
   * Editors change among the others and leave the declaration as it was, so there the bytes decide.
   */
  public static BufferedReader openXml(Path file) {
    requireReadable(file);
    try {
      Optional<Charset> declared = Encoding.declaredInXml(file);
      return declared.isEmpty()
          ? open(file)
          : new BufferedReader(
              new Decoded(file, Files.newInputStream(file), declared.get()), BUFFER);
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
    return new InputException(file + ": the file is empty; save or download it again");
  }

  /** Turns bytes that do not decode into an input error. */
  private static final class Decoded extends FilterReader {
    private final Path file;
    private final Charset charset;

    Decoded(Path file, InputStream bytes, Charset charset) {
      super(new InputStreamReader(bytes, charset.newDecoder()));
      this.file = file;
      this.charset = charset;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      try {
        return in.read(into, offset, length);
      } catch (CharacterCodingException e) {
        throw new InputException(
            file + ": this is not valid " + charset + "; if the file is whole, save it as UTF-8",
            e);
      }
    }
  }
}
