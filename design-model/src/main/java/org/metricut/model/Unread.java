package org.metricut.model;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A column, an attribute, a sheet or a folder's file that was neither read nor set to {@code
 * ignore}. Any answer takes for granted that it does not matter.
 *
 * @param file the file that holds it
 * @param table the name of the sheet, or of the file without its ending; in a file with several
 *     lists, the list, such as {@code nodes} or {@code edges}
 * @param column its header, or {@code column 5} if it has none; empty for a whole sheet or file
 * @param option the command's option that sets it, and nothing that is read, to {@code ignore}
 */
public record Unread(Path file, String table, Optional<String> column, String option) {}
