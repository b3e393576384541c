package org.metricut.cli.pipe;

import com.sun.jna.LastErrorException;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Standard output, taken for the answers alone. Whatever else writes there, be it native code or a
 * JVM that crashes, then reaches standard error. Java has no calls for that.
 */
final class AnswerStream extends OutputStream {
  private static final int OUT = 1;
  private static final int ERR = 2;

  // These are the same on Linux and macOS.
  private static final int EINTR = 4;
  private static final short POLLOUT = 4;
  private static final short POLLERR_OR_POLLHUP = 8 | 16;

  private final int descriptor;

  private AnswerStream() {
    descriptor = Libc.dup(OUT);
    Libc.dup2(ERR, OUT);
  }

  /** Where the system's calls are not to be had, only Java's own printing is turned away. */
  static OutputStream take() {
    System.setOut(System.err);
    try {
      return Platform.isWindows() ? new FileOutputStream(FileDescriptor.out) : new AnswerStream();
    } catch (LinkageError | LastErrorException unavailable) {
      return new FileOutputStream(FileDescriptor.out);
    }
  }

  /** Whether the reading end has been closed. */
  boolean isAbandoned() {
    // A struct pollfd: the descriptor, the events to look for, and those found.
    try (Memory poll = new Memory(8)) {
      poll.setInt(0, descriptor);
      poll.setShort(4, POLLOUT);
      return Libc.poll(poll, new NativeLong(1), 0) > 0
          && (poll.getShort(6) & POLLERR_OR_POLLHUP) != 0;
    }
  }

  @Override
  public void write(int single) throws IOException {
    write(new byte[] {(byte) single});
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    try (Memory copy = new Memory(Math.max(1, count))) {
      copy.write(0, bytes, from, count);
      long done = 0;
      while (done < count) {
        done += writeSome(copy.share(done), count - done);
      }
    }
  }

  private long writeSome(Pointer bytes, long count) throws IOException {
    try {
      return Libc.write(descriptor, bytes, new NativeLong(count)).longValue();
    } catch (LastErrorException e) {
      if (e.getErrorCode() == EINTR) {
        return 0;
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  private static final class Libc {
    static {
      Native.register(Libc.class, Platform.C_LIBRARY_NAME);
    }

    static native int dup(int descriptor) throws LastErrorException;

    static native int dup2(int descriptor, int replaced);

    static native int poll(Pointer descriptors, NativeLong count, int milliseconds);

    static native NativeLong write(int descriptor, Pointer bytes, NativeLong count)
        throws LastErrorException;
  }
}
