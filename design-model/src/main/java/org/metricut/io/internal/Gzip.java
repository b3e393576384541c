package org.metricut.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.metricut.model.InputException;
import org.metricut.model.internal.Limits;

/** UTF-8 text in gzip's format, for solutions, whose paths can fill hundreds of megabytes. */
public final class Gzip {
  private static final int BUFFER = 1 << 16;

  /** Higher levels take several times as long, and gain little on lists of paths. */
  private static final int LEVEL = 3;

  private Gzip() {}

  /** Whether a file to be written is named for it. */
  public static boolean isNamedFor(Path file) {
    return FileKind.ending(file).equals("gz");
  }

  /** Whether a file starts as one in that format does, whatever its name. */
  public static boolean holds(Path file) {
    TextInput.requireReadable(file);
    try {
      byte[] head = Encoding.head(file);
      return head.length >= 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  static OutputStream packing(OutputStream out) throws IOException {
    return new Packing(new BufferedOutputStream(out, BUFFER));
  }

  /**
   * The text, without any byte-order mark. Damage is an {@link InputException} when it is reached.
   */
  static BufferedReader text(Path file) {
    try {
      InputStream bytes = Files.newInputStream(file);
      try {
        BufferedReader text = new BufferedReader(new Unpacking(file, bytes), BUFFER);
        text.mark(1);
        if (text.read() != 0xFEFF) {
          text.reset();
        }
        return text;
      } catch (IOException | RuntimeException e) {
        bytes.close();
        throw e;
      }
    } catch (ZipException | EOFException e) {
      throw damaged(file, e);
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private static InputException damaged(Path file, IOException cause) {
    return new InputException(
        file + ": this compressed file is damaged or cut short; get a whole copy", cause);
  }

  private static final class Packing extends GZIPOutputStream {
    Packing(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(LEVEL);
    }
  }

  private static final class Unpacking extends FilterReader {
    private final Path file;
    private long characters;

    Unpacking(Path file, InputStream bytes) throws IOException {
      super(new InputStreamReader(new GZIPInputStream(bytes, BUFFER), UTF_8.newDecoder()));
      this.file = file;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      try {
        int count = in.read(into, offset, length);
        characters += Math.max(0, count);
        Limits.FILE_BYTES.check(characters, file + ", unpacked");
        return count;
      } catch (ZipException | EOFException e) {
        throw damaged(file, e);
      } catch (CharacterCodingException e) {
        throw new InputException(
            file + ": this compressed file is damaged, or not UTF-8; unpack it first", e);
      }
    }
  }
}
