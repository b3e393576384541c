package org.metricut.io.internal;

import java.util.Locale;
import org.metricut.model.Unread;
import org.metricut.model.internal.Setting;

/**
 * The command's option for a column or a sheet, as it is typed into a shell. No message uses it. It
 * is in the library because {@link Unread#option} promises it.
 */
public final class ShellOption {
  private ShellOption() {}

  /** That of {@link Setting#COLUMN} or {@link Setting#SHEET}. */
  public static String of(Setting setting, Setting.Meaning said) {
    String value = said.name() + "=" + said.meaning();
    return "--%s '%s'"
        .formatted(setting.name().toLowerCase(Locale.ROOT), value.replace("'", "'\\''"));
  }
}
