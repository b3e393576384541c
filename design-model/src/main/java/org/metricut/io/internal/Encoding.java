package org.metricut.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metricut.model.InputException;

/** How a file's text is encoded, and how many bytes its byte-order mark takes. */
record Encoding(Charset charset, int markLength) {
  private static final int SAMPLE = 512;

  static Encoding of(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(SAMPLE);
    }
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, 3);
    } else if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4);
    } else if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4);
    } else if (startsWith(head, 0xFF, 0xFE)) {
      return new Encoding(UTF_16LE, 2);
    } else if (startsWith(head, 0xFE, 0xFF)) {
      return new Encoding(UTF_16BE, 2);
    } else if (startsWith(head, 0x1F, 0x8B) || startsWith(head, 'P', 'K', 3, 4)) {
      throw new InputException(file + ": this is a compressed file, not text; unpack it first");
    }
    // Digits and punctuation leave every other byte of UTF-16 zero.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > head.length / 8 && Math.min(zeros[0], zeros[1]) <= most / 8) {
      return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0);
    }
    return new Encoding(isUtf8(file) ? UTF_8 : Charset.forName("windows-1252"), 0);
  }

  /** The encoding that an XML declaration names, unless it is one that {@link #of} can tell. */
  static Optional<Charset> declaredInXml(Path file) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(SAMPLE), ISO_8859_1);
    }
    if (!head.startsWith("<?xml")) {
      return Optional.empty();
    }
    Matcher declared =
        Pattern.compile("[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)").matcher(head);
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Optional.of(Charset.forName(declared.group(1)))
            .filter(charset -> !charset.name().matches("UTF-.*|ISO-8859-1|windows-1252|US-ASCII"))
        : Optional.empty();
  }

  private static boolean startsWith(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= head.length || (head[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Looks at the whole file, because its only accent may be on the last line. */
  private static boolean isUtf8(Path file) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long line = 1;
    long firstBadLine = 0;
    boolean sawSequence = false;
    int pending = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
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
                file + ", line " + line + ": a zero byte; this is not text, or it is damaged");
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
    if (firstBadLine == 0 && pending > 0) {
      firstBadLine = line;
    }
    if (firstBadLine > 0 && sawSequence) {
      // Either reading would spell some names wrongly, and so split one node in two.
      throw new InputException(
          "%s, line %s: this line is not UTF-8, but other text is; save the whole file as UTF-8"
              .formatted(file, firstBadLine));
    }
    return firstBadLine == 0;
  }
}
