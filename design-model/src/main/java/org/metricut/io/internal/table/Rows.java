package org.metricut.io.internal.table;

import org.jspecify.annotations.Nullable;

/** The rows of a sheet below some header, in order. */
interface Rows extends AutoCloseable {
  /** The next row, or null at the end. */
  @Nullable Row next();

  /** Whether the file ends in the last row given, with no line end. */
  default boolean endsAbruptly() {
    return false;
  }

  @Override
  default void close() {}
}
