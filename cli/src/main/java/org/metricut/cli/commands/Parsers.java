package org.metricut.cli.commands;

import java.util.List;
import picocli.CommandLine;

/** Knows all commands. A parser holds the values that it has read, so each serves only once. */
@FunctionalInterface
public interface Parsers {
  /** A new parser that can read these arguments. Without any, it has all commands. */
  CommandLine parserFor(List<String> args);
}
