package org.metricut.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.metricut.model.InputException;

/**
 * How far a file's bytes are UTF-8.
 *
 * @param firstBadLine the first line that is not, or 0
 * @param sawSequence whether any bytes form a character beyond ASCII
 */
record Utf8Scan(long firstBadLine, boolean sawSequence) {
  /** Looks at the whole file, because its only accent may be on the last line. */
  static Utf8Scan of(Path file) throws IOException {
    byte[] buffer = new byte[1 << 16];
    ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.nativeOrder());
    long line = 1;
    long firstBadLine = 0;
    boolean sawSequence = false;
    int pending = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (pending == 0 && i + Long.BYTES <= count && isPlain(words.getLong(i))) {
            i += Long.BYTES - 1;
            continue;
          }
          int b = buffer[i] & 0xFF;
          if (pending == 0 && b > '\n' && b < 0x80) {
            continue;
          }
          boolean continuation = (b & 0xC0) == 0x80;
          if (pending > 0 && continuation) {
            sawSequence |= --pending == 0;
            continue;
          }
          if (b == 0) {
            throw new InputException(
                "%s, line %s: a zero byte; this is not text, or it is damaged. We read %s"
                    .formatted(file, line, FileKind.READABLE));
          }
          boolean lead = b >= 0xC2 && b <= 0xF4;
          if (firstBadLine == 0 && (pending > 0 || (b >= 0x80 && !lead))) {
            firstBadLine = line;
          }
          pending = !lead ? 0 : b < 0xE0 ? 1 : b < 0xF0 ? 2 : 3;
          line += b == '\n' ? 1 : 0;
        }
      }
    }
    return new Utf8Scan(firstBadLine == 0 && pending > 0 ? line : firstBadLine, sawSequence);
  }

  /** Whether all eight bytes are ASCII above the line feed. Any other sets a top bit here. */
  private static boolean isPlain(long bytes) {
    return (((bytes - 0x0B0B_0B0B_0B0B_0B0BL) | bytes) & 0x8080_8080_8080_8080L) == 0;
  }

  boolean isValid() {
    return firstBadLine == 0;
  }

  boolean isAscii() {
    return isValid() && !sawSequence;
  }

  /** Either reading of such a file may spell some names wrongly, and so split one node in two. */
  boolean isMixed() {
    return !isValid() && sawSequence;
  }

  /** The start of a message about a mixed file. */
  String mixture(Path file) {
    return file + ", line " + firstBadLine + ": this line is not UTF-8, but other text is";
  }
}
