package org.metricut.cli.pipe;

import java.nio.file.Path;
import java.util.List;

/** What a line of the input asks for. An id is held as JSON text, since it is only echoed. */
sealed interface Request {
  /** That of the request, or of the one to cancel. */
  String id();

  /** A command, whose relative paths start in the folder. */
  record Run(String id, List<String> args, Path folder) implements Request {}

  /** The list of commands and their options. */
  record Describe(String id) implements Request {}

  /** A stop for the requests with this id. */
  record Cancel(String id) implements Request {}

  /** A line that is no request. Its id is null unless it could be read before the fault. */
  record Malformed(String id, String fault) implements Request {}
}
