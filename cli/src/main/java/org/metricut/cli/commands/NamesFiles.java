package org.metricut.cli.commands;

import java.nio.file.Path;
import java.util.List;

/** A command that can tell, before it reads anything, which files it will read and write. */
public interface NamesFiles {
  /** The files and folders that its arguments name as inputs. */
  List<Path> namedInputs();

  /** The files that it may write. */
  List<Path> outputs();
}
