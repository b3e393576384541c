package org.metricut.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class WarningsOnScreenTest {
  @Test
  void aTerminalShowsThemBeforeTheSearchAndNotAgainRightAfter() {
    assertEquals("warning: a b|Mind the warning above.", shown(true, true));
    assertEquals("warning: a b|Warning: a b", shown(true, false));
    assertEquals("|Warning: a b", shown(false, true));
  }

  private static String shown(boolean errIsTerminal, boolean outIsTerminal) {
    StringWriter err = new StringWriter();
    StringWriter out = new StringWriter();
    StandardError.sendTo(new PrintWriter(err));
    new Warnings(false, false)
        .add("a\nb")
        .announce(new OutputOptions(), errIsTerminal, outIsTerminal)
        .print(new PrintWriter(out));
    return err.toString().strip() + "|" + out.toString().strip();
  }
}
