package org.metricut.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.metricut.model.InputException;

/** Writes a file beside its target and moves it into place, so a failure leaves the old one. */
public final class AtomicFile implements AutoCloseable {
  private final Path target;
  private final Path destination;
  private final Path draft;

  /** Writes a file's text. It may close the writer, but need not. */
  @FunctionalInterface
  public interface Body {
    /** Writes all of the text. */
    void writeTo(Writer out) throws IOException;
  }

  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile(Path target) throws IOException {
    this.target = target;
    // A symbolic link stays one: the file behind it is replaced.
    destination = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = destination.resolveSibling(".metricut-" + unique + ".tmp");
  }

  /** Writes UTF-8 text. Any failure of the file system is an {@link InputException}. */
  public static void write(Path target, Body body) {
    try (AtomicFile file = prepare(target, body)) {
      file.commit();
    }
  }

  /** The same for bytes. */
  public static void write(Path target, byte[] bytes) {
    try (AtomicFile file = draft(target, out -> out.write(bytes))) {
      file.commit();
    }
  }

  /** Writes text, compressed with gzip if the name ends in {@code .gz}. */
  public static void writeAsNamed(Path target, Body body) {
    try (AtomicFile file = prepare(target, Gzip.isNamedFor(target), body)) {
      file.commit();
    }
  }

  /** Writes the text but leaves the target alone until {@link #commit}, for sets of files. */
  public static AtomicFile prepare(Path target, Body body) {
    return prepare(target, false, body);
  }

  private static AtomicFile prepare(Path target, boolean packed, Body body) {
    return draft(
        target,
        bytes -> {
          try (Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(packed ? Gzip.packing(bytes) : bytes, UTF_8), 1 << 16)) {
            body.writeTo(out);
          }
        });
  }

  private static AtomicFile draft(Path target, Bytes body) {
    requireFilePlace(target);
    try {
      AtomicFile file = new AtomicFile(target);
      boolean written = false;
      try {
        file.writeDraft(body);
        written = true;
      } finally {
        if (!written) {
          file.close();
        }
      }
      return file;
    } catch (IOException e) {
      throw unwritable(target, e);
    } catch (UncheckedIOException e) {
      throw unwritable(target, new IOException(e.getMessage(), e));
    }
  }

  /** Refuses a target that cannot be written, or that is one of the inputs under any name. */
  public static void requireWritable(Path target, Collection<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
          throw new InputException(
              target + ": writing here would overwrite the input " + input + "; use another name");
        }
      }
    } catch (IOException e) {
      throw unwritable(target, e);
    }
    prepare(target, out -> {}).close();
  }

  /** Moves the text into place. */
  public void commit() {
    try {
      Files.move(draft, destination, ATOMIC_MOVE);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  /** Discards the text, unless it was committed. */
  @Override
  public void close() {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  private void writeDraft(Bytes body) throws IOException {
    // Not a channel, which an interrupt would close just as the best design is being saved.
    try (OutputStream out = create()) {
      body.writeTo(out);
    }
    try (RandomAccessFile written = new RandomAccessFile(draft.toFile(), "rw")) {
      written.getFD().sync();
    }
    PosixFileAttributeView old =
        Files.getFileAttributeView(destination, PosixFileAttributeView.class);
    if (old != null && Files.exists(destination)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  private OutputStream create() throws IOException {
    return new FileOutputStream(Files.createFile(draft).toFile());
  }

  private static void requireFilePlace(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new InputException(target + ": this is a folder; name a file to write");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(target + ": there is no folder " + folder + "; create it first");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new InputException(target + ": this is a pipe or a device; name a file to write");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new InputException(target + ": the file is read-only; use another name");
    }
    if (String.valueOf(target.getFileName()).getBytes(UTF_8).length > 255) {
      throw new InputException(target + ": the name is too long; use a shorter one");
    }
  }

  /** The error for a file that the system would not let us write. */
  public static InputException unwritable(Path target, IOException cause) {
    return new InputException(target + ": cannot be written: " + reason(cause), cause);
  }

  /** The system's own messages for the commonest faults are nothing but the path. */
  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getReason();
    }
    return String.valueOf(e.getMessage());
  }
}
